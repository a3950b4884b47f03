// Tells which file wrote each value of a page: from the sources where they are clear, and
// otherwise from a tracing render.
import { placeAt, Problem, throwAll } from '../../errors/problem.ts';
import { bodyOf } from '../../markup/tags.ts';
import type { Project } from '../../project.ts';
import type { Origin } from '../../render/marks.ts';
import type { RenderedPage } from '../../render/renderer.ts';
import type { Trace } from '../../render/tracing/trace.ts';
import type { Reference } from '../../scan/references.ts';
import type { Computation } from '../../tracking/computation.ts';
import { createDebug } from '../../utils/debug.ts';
import { relative } from '../../utils/paths.ts';
import { type AssetCallsByToken, findAssetCall } from '../asset-tokens.ts';
import type { Resolver } from '../resolver.ts';
import { carryOrigins } from './carry.ts';
import { guessContent } from './content-guess.ts';
import { containsLiteral } from './literals.ts';
import { PathGuesser } from './path-guesser.ts';
import { offsetOf, type Origins, type ScannedPage } from './values.ts';

const debug = createDebug('render');

const TEMPLATES_DIFFER = 'A second render, to tell which file wrote it, gave another page.';
const HOOK_DIFFERS =
  'A hook has removed or copied such tags, so the one that is used may be wrong.';

const MARK_LOST = "A helper hides which file wrote it, so it is taken to be this file's.";

/** A path that names different files from the folders of a page's sources. */
interface Namesake {
  reference: Reference;
  files: readonly string[];
  origin: Origin;
}

export interface OriginsInput {
  rendered: RenderedPage;
  assetCalls: AssetCallsByToken;
  output: string;
  /** Plugins will be given the plain `style` elements, each as a file beside its template. */
  transformsStyles: boolean;
}

export class PageOrigins {
  readonly #project: Project;
  readonly #input: OriginsInput;
  readonly #page: ScannedPage;
  readonly #guessed = new Map<number, Origin>();
  readonly #namesakes: Namesake[] = [];
  /** The first value that the sources cannot account for. */
  #doubt: string | undefined;

  constructor(
    resolver: Resolver,
    computation: Computation,
    input: OriginsInput,
    page: ScannedPage,
  ) {
    this.#project = resolver.project;
    this.#input = input;
    this.#page = page;
    if (input.rendered.sources.length === 1) return;

    this.#guessContents();
    this.#guessPaths(new PathGuesser(resolver, computation, input.rendered));
  }

  get needsTrace(): boolean {
    return this.#doubt !== undefined;
  }

  /** Throws for a namesake that the trace cannot account for either. */
  async find(): Promise<{ origins: Origins; warnings: Problem[] }> {
    if (!this.needsTrace) return { origins: this.#guessed, warnings: [] };

    const { rendered, output } = this.#input;
    debug?.(`${output} is rendered once more, to tell which file wrote ${this.#doubt}`);
    const trace = await rendered.trace();
    if (!trace) {
      throwAll(this.#namesakes.map((namesake) => this.#problemOf(namesake, TEMPLATES_DIFFER)));
      return { origins: this.#guessed, warnings: [] };
    }

    const context = { renderedHtml: rendered.html, output };
    const { origins, doubtful } = carryOrigins(this.#project, trace, this.#page, context);
    const unknown = this.#namesakes.filter(({ reference }) => doubtful.has(offsetOf(reference)));
    if (trace.html !== rendered.html) {
      throwAll(unknown.map((namesake) => this.#problemOf(namesake, TEMPLATES_DIFFER)));
    }
    const warnings = unknown.map((namesake) => this.#problemOf(namesake, HOOK_DIFFERS));

    const completed = new Map(origins);
    for (const namesake of this.#namesakes) {
      const offset = offsetOf(namesake.reference);
      if (origins.has(offset) || !this.#hasLostMark(namesake, trace)) continue;
      completed.set(offset, namesake.origin);
      warnings.push(this.#problemOf(namesake, MARK_LOST));
    }
    return { origins: completed, warnings };
  }

  /** A helper that caches HTML gives the trace the first render's text, which has no marks. */
  #hasLostMark({ reference, origin }: Namesake, trace: Trace): boolean {
    const { source, start, end } = origin;
    if (this.#input.rendered.template.text.includes(source.text.slice(start, end))) return false;
    if (!containsLiteral(source, reference.url)) return false;
    return ![...trace.origins.values()].some((traced) => traced.source === source);
  }

  #guessContents(): void {
    const { markup, scan } = this.#page;
    const { rendered, transformsStyles } = this.#input;
    const styles = transformsStyles ? scan.styles.filter(({ attribute }) => !attribute) : [];
    for (const { tag } of [...scan.blocks, ...styles]) {
      const guess = guessContent(tag.name, bodyOf(markup, tag), rendered.sources);
      if (guess.isUnsure) this.#doubt ??= `a <${tag.name}>`;
      if (guess.origin && guess.origin.source !== rendered.template) {
        this.#guessed.set(tag.end, guess.origin);
      }
    }
  }

  #guessPaths(guesser: PathGuesser): void {
    const { markup, scan } = this.#page;
    for (const reference of scan.references) {
      const { url, start, end } = reference;
      if (findAssetCall(this.#input.assetCalls, url)) continue;

      const { origin, isUnsure, namesakes } = guesser.guess(
        reference,
        markup.html.slice(start, end),
      );
      const agrees = !origin || this.#addGuess(offsetOf(reference), origin);
      if (isUnsure || !agrees) this.#doubt ??= `"${url}"`;
      if (origin && namesakes) this.#namesakes.push({ reference, files: namesakes, origin });
    }
  }

  /** A value may hold several paths, as a `srcset` does. Gives false if their guesses differ. */
  #addGuess(offset: number, origin: Origin): boolean {
    const earlier = this.#guessed.get(offset) ?? origin;
    if (earlier.source !== origin.source) return false;
    const start = Math.min(earlier.start, origin.start);
    const end = Math.max(earlier.end, origin.end);
    this.#guessed.set(offset, { ...origin, start, end });
    return true;
  }

  #problemOf({ reference, files, origin }: Namesake, why: string): Problem {
    const choices = files.map((file) => relative(this.#project.host.root, file));
    const problem = new Problem(`"${reference.url}" could be ${choices.join(' or ')}. ${why}`, {
      place: placeAt(origin.source, origin.start),
      hint: 'Wrap the path in asset() where it is written, or give the files different names.',
    });
    return Object.assign(problem, { page: this.#input.rendered.template.file });
  }
}
