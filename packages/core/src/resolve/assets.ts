import { isUtf8 } from 'node:buffer';
import { Problem } from '../errors/problem.ts';
import type { Bundler } from '../host.ts';
import { dataUrl } from '../markup/urls.ts';
import { shouldInline } from '../options/resolve.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { mimeType } from '../utils/file-types.ts';
import { basename, extension } from '../utils/paths.ts';
import { type Images, parseImageQuery } from './images.ts';
import type { ParsedUrl } from './parse-url.ts';
import type { AssetUsage } from './request.ts';
import { parseSvg } from './svg.ts';
import type { ResolvedUrl, Target } from './target.ts';

export function encodeFile({ graph, files }: Project, parent: Computation, file: string): string {
  return graph.memo(parent, `data-url:${file}`, (computation) => {
    const bytes = files.bytes(computation, file);
    return dataUrl(
      mimeType(file),
      extension(file) === '.svg' && isUtf8(bytes) ? bytes.toString() : bytes,
    );
  });
}

/** Whether the options make an asset a data URL. `sizeOf` is the file that would be inlined. */
export function inlinesAsset(
  { options, host, files }: Project,
  computation: Computation,
  file: string,
  sizeOf = file,
): boolean {
  const size = (): number => files.size(computation, sizeOf);
  const rule = options.inline.assets;
  return rule === undefined
    ? (host.inlinesAsset?.(file, size()) ?? false)
    : shouldInline(rule, [file], size);
}

function wantsDataUrl(
  project: Project,
  computation: Computation,
  file: string,
  made: string,
  request: ParsedUrl,
  { role }: AssetUsage,
): boolean {
  if (request.inline !== undefined) return request.inline;
  if (project.host.isDevServer) return false;
  const rule = project.options.inline.assets;
  const isBySize = rule === undefined || typeof rule === 'number';
  // Browsers refuse a data URL as a sprite or a link's target, and crawlers as a social image.
  const isSuited =
    role === 'asset'
      ? !(isBySize && request.hash)
      : !isBySize && (role === 'icon' || role === 'any');
  return isSuited && inlinesAsset(project, computation, file, made);
}

function asSvg(
  project: Project,
  computation: Computation,
  file: string,
  request: ParsedUrl,
  use: AssetUsage,
): Target | undefined {
  const { graph, files, host, options } = project;
  const isSvg = extension(file) === '.svg';
  if (request.embed && !isSvg) {
    throw new Problem(`Only an SVG can be embedded, and ${basename(file)} is not one.`, {
      hint: 'Use "?inline" for a data URL.',
    });
  }
  if (request.embed && !use.canEmbed && use.role !== 'sprite') {
    throw new Problem('"?embed" works only in the src of an <img>.', {
      hint: 'Use "?inline" for a data URL.',
    });
  }
  if (!isSvg) return undefined;
  const isSprite =
    use.role === 'sprite' && (request.inline ?? (options.selfContained && !host.isDevServer));
  const byOption = use.isImg && request.inline === undefined && !request.hash;
  if (
    !isSprite &&
    !request.embed &&
    !(byOption && shouldInline(options.inline.svg, [file], () => files.size(computation, file)))
  ) {
    return undefined;
  }
  const svg = graph.memo(computation, `svg:${file}`, (own) =>
    parseSvg(files.text(own, file), file, host.root),
  );
  return { kind: isSprite ? 'sprite' : 'svg', svg };
}

/** What becomes of a file that is neither a style sheet nor a script. `bundler` is missing for a public one. */
export async function resolveAsset(
  { project, images, bundler }: { project: Project; images: Images; bundler?: Bundler | undefined },
  computation: Computation,
  file: string,
  request: ParsedUrl,
  use: AssetUsage,
): Promise<ResolvedUrl> {
  const { hash, inline } = request;
  let { query } = request;
  // An edit of the file must reach the page.
  project.files.dependOn(computation, file);
  const svg = asSvg(project, computation, file, request, use);
  if (svg) return { target: svg, suffix: hash };

  const pluginUrl = await bundler?.loadAssetUrl(file + query);
  if (pluginUrl) {
    return { target: { kind: 'plugin', id: file + query, url: pluginUrl }, suffix: hash };
  }

  let made = file;
  const wanted = bundler && parseImageQuery(file, query);
  if (wanted) {
    if (wanted.widths.length > 1 && !use.canExpand) {
      throw new Problem(
        'Several widths can be asked for only in a srcset, with no descriptor after them.',
      );
    }
    const variants = await images.variants(computation, file, wanted);
    query = wanted.rest;
    if (wanted.widths.length > 1) {
      return {
        target: { kind: 'candidates', images: variants, source: file },
        suffix: query + hash,
      };
    }
    made = variants[0]!.file;
  }
  if (wantsDataUrl(project, computation, file, made, request, use)) {
    return {
      target: { kind: 'data', url: encodeFile(project, computation, made), file },
      suffix: hash,
      inline,
    };
  }
  return { target: { kind: 'file', file: made, source: file }, suffix: query + hash };
}
