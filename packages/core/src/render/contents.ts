// The `content` of a page in `pages`: its HTML with no layout, for other pages to show.
import { Problem } from '../errors/problem.ts';
import type { CatalogView } from '../find/catalog.ts';
import type { SitePage } from '../find/pages.ts';
import type { Source } from '../load/source.ts';
import type { Computation } from '../tracking/computation.ts';
import { cached } from '../utils/collections.ts';
import type { Scope } from './scope.ts';
import { restartAfter } from './user-calls.ts';

export interface Content {
  /** Its references are tokens, as the results of `asset()` are. */
  html: string;
  /** The files that wrote its inline scripts and styles, if it has any. */
  blockSources: readonly Source[];
}

type MakeContent = (computation: Computation, page: SitePage) => Promise<Content>;

/** Makes each page's content when it is first read, and keeps it until its inputs change. */
export class Contents {
  readonly #catalog: CatalogView;
  readonly #make: MakeContent;
  readonly #finished = new WeakMap<Promise<Content>, Content>();
  /** By output, for each content that is being made: the contents that it has read too early. */
  readonly #waits = new Map<string, Set<string>>();

  constructor(catalog: CatalogView, make: MakeContent) {
    this.#catalog = catalog;
    this.#make = make;
  }

  /** Gives an empty string for a content that is not ready, and has the page rendered again. */
  read(scope: Scope, output: string): string | undefined {
    const page = this.#catalog.current.byOutput.get(output);
    if (!page) return undefined;
    const making = scope.project.graph.memo(scope.computation, `content:${output}`, (computation) =>
      this.#start(computation, page),
    );
    const content = this.#finished.get(making);
    if (content) {
      for (const source of content.blockSources) scope.sources.set(source.id, source);
      scope.readContents ??= new Set();
      scope.readContents.add(output);
      return content.html;
    }

    const waiting = this.#waitFor(scope, output, making);
    // A function of the user's might keep an empty string for good.
    if (scope.tape.isInsideCall) restartAfter(scope, waiting);
    scope.awaitedContents.push(waiting);
    return '';
  }

  async #start(computation: Computation, page: SitePage): Promise<Content> {
    // The render that asked is still running.
    await Promise.resolve();
    try {
      return await this.#make(computation, page);
    } finally {
      this.#waits.delete(page.output);
    }
  }

  #waitFor(scope: Scope, output: string, making: Promise<Content>): Promise<unknown> {
    const reader = scope.settings.contentOf;
    const way = reader === undefined ? undefined : this.#wayBetween(output, reader, new Set());
    if (reader !== undefined && !way) cached(this.#waits, reader, () => new Set()).add(output);

    const waiting = way
      ? Promise.reject(this.#circleProblem(scope, [reader!, ...way]))
      : making.then((content) => this.#finished.set(making, content));
    // It is awaited only when the render ends, which may take a while.
    waiting.catch(() => {});
    return waiting;
  }

  /** The contents from `start` to `end`, each of which waits for the next. */
  #wayBetween(start: string, end: string, seen: Set<string>): string[] | undefined {
    if (start === end) return [end];
    if (seen.has(start)) return undefined;
    seen.add(start);
    for (const next of this.#waits.get(start) ?? []) {
      const way = this.#wayBetween(next, end, seen);
      if (way) return [start, ...way];
    }
    return undefined;
  }

  #circleProblem({ stack }: Scope, outputs: readonly string[]): Problem {
    const sources = outputs.map((output) => this.#catalog.current.byOutput.get(output)?.source);
    return new Problem(`Circular content: ${sources.join(' -> ')}.`, {
      place: stack.placeOf('.content'),
      hint: 'Read the content only of pages that do not show this one, and leave this one out.',
    });
  }
}
