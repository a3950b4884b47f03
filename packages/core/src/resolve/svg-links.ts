// An SVG moves to the assets folder or into a page, so the files that it names must move with it.
import { isUtf8 } from 'node:buffer';
import { placeAt, Problem, toProblem } from '../errors/problem.ts';
import { decodeLoosely } from '../formats/decode.ts';
import { fileReferrer } from '../lookup/referrer.ts';
import { readMarkup } from '../markup/tags.ts';
import { isExternal } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import { type Reference, scanSvgFile } from '../scan/references.ts';
import type { Computation } from '../tracking/computation.ts';
import { basename, extension } from '../utils/paths.ts';
import { assetRequest, type ResolveRequest } from './request.ts';
import type { ResolvedUrl, SvgLinks, Target } from './target.ts';

interface SvgContext {
  project: Project;
  resolve(request: ResolveRequest): Promise<ResolvedUrl | undefined>;
}

interface ScannedSvg {
  text: string;
  references: Reference[];
  isUtf8: boolean;
}

/** A quick test, which spares most icons a parse. */
const MAY_NAME_FILE =
  /(?:(?:href|src|srcset|poster)\s*=|url\()\s*(?:["']|&quot;)?(?![#"'\s]|&quot;|data:)|@import/i;

export function scanSvg(
  { graph, files }: Project,
  parent: Computation,
  file: string,
): ScannedSvg | undefined {
  return graph.memo(parent, `svg-references:${file}`, (computation) => {
    const bytes = files.bytes(computation, file);
    const text = decodeLoosely(bytes);
    if (!MAY_NAME_FILE.test(text)) return undefined;
    const references = scanSvgFile(readMarkup(text, [])).filter(({ url }) => !isExternal(url));
    return { text, references, isUtf8: isUtf8(bytes) };
  });
}

function svgFileOf(target: Target): string | undefined {
  const isFile = target.kind === 'file' && extension(target.file) === '.svg';
  const isEmbedded = target.kind === 'svg' || target.kind === 'sprite';
  return isFile || isEmbedded ? target.file : undefined;
}

/** Follows the references of one SVG, and of the SVGs that it names. */
class SvgFollower {
  readonly #context: SvgContext;
  readonly #request: ResolveRequest;
  readonly #open = new Set<string>();
  readonly #done = new Map<string, SvgLinks | undefined>();

  constructor(context: SvgContext, request: ResolveRequest) {
    this.#context = context;
    this.#request = request;
  }

  async follow(resolved: ResolvedUrl): Promise<ResolvedUrl> {
    const file = svgFileOf(resolved.target);
    if (!file) return resolved;
    if (!this.#done.has(file)) {
      this.#open.add(file);
      this.#done.set(file, await this.#linksOf(file, resolved.target.kind !== 'file'));
      this.#open.delete(file);
    }
    const links = this.#done.get(file);
    return links ? { ...resolved, target: Object.assign({ links }, resolved.target) } : resolved;
  }

  async #linksOf(file: string, isEmbedded: boolean): Promise<SvgLinks | undefined> {
    const svg = scanSvg(this.#context.project, this.#request.computation, file);
    if (!svg) return undefined;
    const urls: SvgLinks['urls'] = [];
    for (const reference of svg.references) {
      // An embedded copy has no scripts, and nothing from before the root tag.
      if (isEmbedded && (!reference.tag || reference.tag.name === 'script')) continue;
      const resolved = await this.#resolve(file, svg, reference);
      if (resolved) urls.push({ reference, resolved });
    }
    return urls.length > 0 ? { text: svg.text, urls } : undefined;
  }

  async #resolve(
    file: string,
    svg: ScannedSvg,
    reference: Reference,
  ): Promise<ResolvedUrl | undefined> {
    const { computation, warn } = this.#request;
    const { url, role, start } = reference;
    const referrer = fileReferrer(file, () => placeAt({ file, text: svg.text }, start));
    function leave(reason: string, hint: string): undefined {
      warn(new Problem(`"${url}" is left as it is: ${reason}.`, { place: referrer.place(), hint }));
    }

    const request = {
      ...assetRequest({ url, referrer, computation, warn }),
      role,
      isOptional: true,
    };
    const resolved = await this.#context.resolve(request).catch((error: unknown) => {
      throw toProblem(error, referrer.place());
    });
    if (!resolved) return undefined;
    if (!svg.isUtf8) return leave('the SVG is not in UTF-8', 'Save it as UTF-8.');

    const linkedSvg = svgFileOf(resolved.target);
    const hash = resolved.suffix.replace(/^[^#]*/, '');
    if (linkedSvg === file && hash) return { target: { kind: 'verbatim', url: hash }, suffix: '' };
    // A file's name holds the hash of its content, so two files cannot hold each other's names.
    if (linkedSvg && this.#open.has(linkedSvg)) {
      return leave('it leads back to this SVG', 'Move these SVGs to the public folder.');
    }
    const hasUrl = resolved.target.kind !== 'classic' && resolved.target.kind !== 'iife';
    return hasUrl ? this.follow(resolved) : undefined;
  }
}

/** As an image, an SVG loads no other file wherever it is. As a document it would. */
function warnOfLinksInDataUrl(
  { project }: SvgContext,
  { role, computation, referrer, warn }: ResolveRequest,
  file: string,
): void {
  if (role !== 'document' || extension(file) !== '.svg') return;
  const [reference] = scanSvg(project, computation, file)?.references ?? [];
  if (!reference) return;
  const reason = `${basename(file)} becomes a data URL, from which "${reference.url}" leads nowhere.`;
  const hint = 'Add "?no-inline" to its path, or embed it with <img src="…?embed">.';
  warn(new Problem(reason, { place: referrer.place(), hint }));
}

/** Resolves a reference of a page. If it names an SVG, the target has that file's own links. */
export async function resolveWithSvgLinks(
  context: SvgContext,
  request: ResolveRequest,
): Promise<ResolvedUrl | undefined> {
  const resolved = await context.resolve(request);
  if (resolved?.target.kind === 'data') {
    warnOfLinksInDataUrl(context, request, resolved.target.file);
  }
  if (!resolved || !svgFileOf(resolved.target)) return resolved;
  return new SvgFollower(context, request).follow(resolved);
}
