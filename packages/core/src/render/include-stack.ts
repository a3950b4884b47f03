import { type Place, placeOf } from '../errors/problem.ts';
import type { Source } from '../load/source.ts';
import {
  findPlaceOfName,
  likelyIncludeName,
  MAX_DEPTH,
  nestingProblem,
} from './include-problems.ts';

interface EnterOptions {
  /** Where the include is written. */
  place?: (() => Place) | undefined;
  /** The include is expanded at compile time, so no condition can end a recursion. */
  isStatic?: boolean;
}

/** The files that are being rendered. It stops endless includes, and places errors. */
export class IncludeStack {
  /** The id of each file that was entered as the templates ran, in order. */
  readonly history: string[] = [];
  readonly #template: Source;
  readonly #sources: ReadonlyMap<string, Source>;
  readonly #root: string;
  /** The outermost comes first. */
  readonly #files: Source[] = [];
  /** Those of the files that are being expanded at compile time. */
  readonly #staticFiles = new Set<Source>();

  /** `sources` are all the files that have taken part so far. */
  constructor(template: Source, sources: ReadonlyMap<string, Source>, root: string) {
    this.#template = template;
    this.#sources = sources;
    this.#root = root;
  }

  /** The file that is being rendered. */
  get current(): Source {
    return this.#files.at(-1) ?? this.#template;
  }

  /** A stack that goes on from the current file, with a history of its own. */
  branch(sources: ReadonlyMap<string, Source>): IncludeStack {
    const branch = new IncludeStack(this.#template, sources, this.#root);
    branch.#files.push(...this.#files);
    return branch;
  }

  /** Where some text stands, looking first in the files that are being rendered. */
  placeOf(text: string, first = this.current): Place {
    const sources = [first, ...this.#files.toReversed(), ...this.#sources.values()];
    const place = findPlaceOfName(text, sources);
    return place ?? { file: first.file, text: first.text, line: 1 };
  }

  /** Makes a file `current` until the returned function is called. Finite recursion is allowed. */
  enter(source: Source, { place: getPlace, isStatic = false }: EnterOptions = {}): () => void {
    const files = this.#files;
    const depth = files.length;
    const isEndless = isStatic && this.#staticFiles.has(source);
    if (isEndless || depth > MAX_DEPTH) {
      const name = likelyIncludeName(source);
      const place = getPlace?.() ?? placeOf(name, [this.current]) ?? this.placeOf(name);
      throw nestingProblem(files, source, { root: this.#root, place, isStatic });
    }

    files.push(source);
    if (isStatic) this.#staticFiles.add(source);
    else this.history.push(source.id);
    return () => {
      if (isStatic) this.#staticFiles.delete(source);
      files.splice(depth);
    };
  }

  /** If `work` throws, `source` stays the current file, so that `engineProblem` can name it. */
  within<T>(source: Source, work: () => T): T {
    const leave = this.enter(source);
    const result = work();
    leave();
    return result;
  }
}
