// Tells which file wrote each value of a page: from the sources where they are clear, and
// otherwise from a tracing render.
import { Problem, throwAll } from '../../errors/problem.ts';
import { withoutQueryAndHash } from '../../markup/urls.ts';
import type { Project } from '../../project.ts';
import type { Origin } from '../../render/marks.ts';
import type { RenderedPage } from '../../render/renderer.ts';
import type { Computation } from '../../tracking/computation.ts';
import { createDebug } from '../../utils/debug.ts';
import { lazyFunction } from '../../utils/lazy-function.ts';
import { type AssetCallsByToken, findAssetCall } from '../asset-tokens.ts';
import { mayHaveEqualTags } from './compared.ts';
import { ContentGuesser } from './content-guess.ts';
import { containsLiteral } from './literals.ts';
import { type Namesake, NamesakeJudge } from './namesakes.ts';
import { type OriginsContext, PathGuesser } from './path-guesser.ts';
import { offsetOf, type Origins, type ScannedPage } from './values.ts';

const originsByTrace = lazyFunction(() => import('./by-trace.ts'), 'originsByTrace');

export type { OriginsContext };

const debug = createDebug('render');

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
    context: OriginsContext,
    computation: Computation,
    input: OriginsInput,
    page: ScannedPage,
  ) {
    this.#project = context.project;
    this.#input = input;
    this.#page = page;
    if (input.rendered.sources.length === 1) {
      this.#doubtRepeatedLinks(context, computation);
      return;
    }

    this.#guessContents();
    this.#guessPaths(new PathGuesser(context, computation, input.rendered));
  }

  get needsTrace(): boolean {
    return this.#doubt !== undefined;
  }

  /** Throws for a namesake that the trace cannot account for either. */
  async find(): Promise<{ origins: Origins; warnings: Problem[] }> {
    if (!this.needsTrace) return { origins: this.#guessed, warnings: [] };

    const { rendered, output } = this.#input;
    debug?.(`${output} is rendered once more, to tell which file wrote ${this.#doubt}`);
    const equals = this.#namesakes.filter((it) => mayHaveEqualTags(it, rendered.template));
    const trace = await rendered.trace(equals.length > 0);
    const carried = trace
      ? await originsByTrace(this.#project, trace, this.#page, this.#input, this.#namesakes)
      : { origins: this.#guessed, doubtful: new Set<number>(), sorted: [] };
    const chosen = trace?.mayHaveChosen ? equals.map(({ reference }) => offsetOf(reference)) : [];
    const evidence = { ...carried, trace, sorted: [...carried.sorted, ...chosen] };

    const judge = new NamesakeJudge(this.#project.host.root, rendered, evidence);
    judge.judge(this.#namesakes);
    throwAll(judge.errors);
    return { origins: judge.origins, warnings: judge.warnings };
  }

  /** A lone template may both write a page's URL out and compute it. Only one gets the base. */
  #doubtRepeatedLinks({ links }: OriginsContext, computation: Computation): void {
    const { template, html } = this.#input.rendered;
    if (this.#project.host.base === '/' || html === template.body) return;
    const seen = new Set<string>();
    for (const { url, role } of this.#page.scan.references) {
      if (role !== 'link') continue;
      const path = withoutQueryAndHash(url);
      const isRepeated = seen.has(path);
      seen.add(path);
      if (!isRepeated || links.outputAt(computation, path) === undefined) continue;
      if (containsLiteral(template, path)) this.#doubt ??= `"${url}"`;
    }
  }

  #guessContents(): void {
    const { markup, scan } = this.#page;
    const { rendered, transformsStyles } = this.#input;
    const styles = transformsStyles ? scan.styles.filter(({ attribute }) => !attribute) : [];
    const tags = [...scan.blocks, ...styles].map(({ tag }) => tag);
    if (tags.length === 0) return;

    const guesser = new ContentGuesser(rendered.sources, markup);
    for (const tag of tags) {
      const guess = guesser.guess(tag);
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
      if (namesakes) this.#namesakes.push({ reference, ...namesakes });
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
}
