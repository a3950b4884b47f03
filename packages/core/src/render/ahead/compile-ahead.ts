import { availableParallelism } from 'node:os';
import type { Source } from '../../load/source.ts';
import { createDebug } from '../../utils/debug.ts';
import type { CompileJob, TranslatorOptions } from './protocol.ts';
import { ThreadPool } from './thread-pool.ts';

const debug = createDebug('threads');

/** A thread pays for itself only with this many pages to go. */
const MIN_PAGES_LEFT = 150;
const PAGES_FOR_EACH_THREAD = 400;
/** The main thread does the rest of each page's work, and could not keep up with more. */
const MAX_THREADS = 4;
/** Once this many pages have had to be compiled, it is plain that no cache has the others. */
const MIN_CACHE_MISSES = 3;
const BATCH_SIZE = 32;
/** With a lead of more jobs than this, the results would pile up in memory. */
const MAX_LEAD = 96;

function threadCountFor(pagesLeft: number): number {
  if (pagesLeft < MIN_PAGES_LEFT) return 0;
  const spareCores = availableParallelism() - 1;
  return Math.min(Math.ceil(pagesLeft / PAGES_FOR_EACH_THREAD), spareCores, MAX_THREADS);
}

/** Has other threads compile one engine's pages just ahead of the main thread. */
export class CompileAhead {
  readonly #files: readonly string[];
  readonly #readSource: (file: string) => Source;
  readonly #indexesByFile: Map<string, number>;
  #cacheMisses = 0;
  #resultsTaken = 0;
  /** The first job that has not been sent. */
  #nextIndex = 0;
  #pool: ThreadPool | undefined;

  /** `files` are in the order that they will be rendered in. */
  constructor(files: readonly string[], readSource: (file: string) => Source) {
    this.#files = files;
    this.#readSource = readSource;
    this.#indexesByFile = new Map(files.map((file, index) => [file, index]));
  }

  /** What the engine's translator makes of a page, if that is ready. */
  take(source: Source, options: TranslatorOptions): string | undefined {
    const index = this.#indexesByFile.get(source.file);
    if (index === undefined) return undefined;

    this.#cacheMisses++;
    if (this.#cacheMisses === MIN_CACHE_MISSES) {
      this.#pool = new ThreadPool(options, threadCountFor(this.#files.length - index));
    }
    if (!this.#pool?.size) return undefined;

    this.#sendJobsAfter(index, this.#pool);
    const result = this.#pool.take(index);
    if (result !== undefined) this.#resultsTaken++;
    return result;
  }

  close(): void {
    const threads = this.#pool?.size ?? 0;
    debug?.(`${threads} threads compiled ${this.#resultsTaken} of ${this.#files.length} pages`);
    this.#pool?.close();
  }

  #sendJobsAfter(currentIndex: number, pool: ThreadPool): void {
    const end = Math.min(currentIndex + MAX_LEAD, this.#files.length);
    this.#nextIndex = Math.max(this.#nextIndex, currentIndex + 1);
    for (; this.#nextIndex < end; this.#nextIndex += BATCH_SIZE) {
      const files = this.#files.slice(this.#nextIndex, this.#nextIndex + BATCH_SIZE);
      try {
        pool.send([this.#nextIndex, files.map((file) => this.#jobOf(file))]);
      } catch {
        // A file that cannot be read is reported at its own page.
      }
    }
  }

  #jobOf(file: string): CompileJob {
    const { id, body } = this.#readSource(file);
    return { id, file, body };
  }
}
