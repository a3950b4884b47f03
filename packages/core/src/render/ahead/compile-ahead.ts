import { availableParallelism } from 'node:os';
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from 'node:worker_threads';
import type { Source } from '../../load/source.ts';
import type { CompileWorkerData, CompileJob, JobResult, TranslatorOptions } from './protocol.ts';

/** A thread pays for itself only with this many pages to go. */
const MIN_PAGES_LEFT = 150;
/** Once this many pages have had to be compiled, it is plain that no cache has the others. */
const MIN_CACHE_MISSES = 3;

/** The main thread's end of one worker. */
class CompileThread {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #position = new Int32Array(new SharedArrayBuffer(4));
  /** By the index of the job: the results that have arrived and are not taken yet. */
  readonly #results = new Map<number, string>();

  constructor(options: TranslatorOptions, jobs: readonly CompileJob[]) {
    const { port1: mainPort, port2: workerPort } = new MessageChannel();
    const workerData: CompileWorkerData = {
      ...options,
      jobs,
      position: this.#position,
      port: workerPort,
    };
    const entry = new URL('./worker.js', import.meta.url);
    this.#port = mainPort;
    this.#worker = new Worker(entry, { workerData, transferList: [workerPort] });
    // A failure does no harm: the main thread compiles whatever the worker does not deliver.
    this.#worker.on('error', () => {});
    this.#worker.unref();
  }

  /** Tells the worker that the main thread is at job `index`, and gives its result if ready. */
  take(index: number): string | undefined {
    Atomics.store(this.#position, 0, index);
    this.#receiveResults(index);
    const result = this.#results.get(index);
    this.#results.delete(index);
    return result;
  }

  close(): void {
    void this.#worker.terminate();
    this.#port.close();
  }

  /** Results for the jobs before `currentIndex` have come too late, and are dropped. */
  #receiveResults(currentIndex: number): void {
    while (true) {
      const received = receiveMessageOnPort(this.#port);
      if (!received) return;
      const [index, translated] = received.message as JobResult;
      if (index >= currentIndex) this.#results.set(index, translated);
    }
  }
}

/**
 * Has a second thread compile one engine's pages just ahead of the main thread, which never waits
 * for it.
 */
export class CompileAhead {
  readonly #files: readonly string[];
  readonly #readSource: (file: string) => Source;
  readonly #indexesByFile: Map<string, number>;
  #cacheMisses = 0;
  #thread: CompileThread | undefined;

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
    const isTimeToDecide = this.#cacheMisses === MIN_CACHE_MISSES;
    if (isTimeToDecide && this.#isThreadWorthwhile(index)) this.#startThread(options);
    return this.#thread?.take(index);
  }

  close(): void {
    this.#thread?.close();
  }

  #isThreadWorthwhile(currentIndex: number): boolean {
    const pagesLeft = this.#files.length - currentIndex;
    return pagesLeft >= MIN_PAGES_LEFT && availableParallelism() > 1;
  }

  #startThread(options: TranslatorOptions): void {
    try {
      const sources = this.#files.map(this.#readSource);
      const jobs = sources.map(({ id, file, body }) => ({ id, file, body }));
      this.#thread = new CompileThread(options, jobs);
    } catch {
      // Settings that hold a function cannot be sent to a thread.
    }
  }
}
