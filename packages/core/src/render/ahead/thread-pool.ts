import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from 'node:worker_threads';
import { createDebug } from '../../utils/debug.ts';
import type { CompileWorkerData, JobBatch, JobResult, TranslatorOptions } from './protocol.ts';

const debug = createDebug('threads');

interface Thread {
  worker: Worker;
  port: MessagePort;
}

/**
 * Threads that run one translator. Nothing waits for them, and the main thread does whatever they
 * have not delivered in time. So a thread that dies, or runs out of memory, costs only time.
 */
export class ThreadPool {
  /** The one that has waited longest for a batch comes first. */
  readonly #threads = new Set<Thread>();
  readonly #position = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  /** By the index of the job. A `Map` would keep taken results alive until a full collection. */
  readonly #results: (string | undefined)[] = [];

  constructor(options: TranslatorOptions, size: number) {
    try {
      while (this.#threads.size < size) this.#threads.add(this.#startThread(options));
    } catch (error) {
      // Settings that hold a function cannot be sent to a thread.
      debug?.(`${options.engine}: a thread could not start: ${String(error)}`);
    }
  }

  /** How many threads are running. */
  get size(): number {
    return this.#threads.size;
  }

  send(batch: JobBatch): void {
    const [thread] = this.#threads;
    if (!thread) return;
    thread.port.postMessage(batch);
    this.#threads.delete(thread);
    this.#threads.add(thread);
  }

  /** Tells the threads that the main one is at job `index`, and gives its result if it is ready. */
  take(index: number): string | undefined {
    Atomics.store(this.#position, 0, index);
    if (this.#results[index] === undefined) {
      for (const { port } of this.#threads) this.#receiveResults(port, index);
    }
    const result = this.#results[index];
    this.#results[index] = undefined;
    return result;
  }

  close(): void {
    for (const thread of this.#threads) this.#stopThread(thread);
  }

  #startThread(options: TranslatorOptions): Thread {
    const { port1: port, port2: workerPort } = new MessageChannel();
    const position = this.#position;
    const workerData: CompileWorkerData = { ...options, position, port: workerPort };
    const entry = new URL('./worker.js', import.meta.url);
    const worker = new Worker(entry, { workerData, transferList: [workerPort] });
    const thread = { worker, port };
    worker.on('error', (error) => debug?.(`${options.engine}: a thread failed: ${String(error)}`));
    worker.on('exit', () => this.#stopThread(thread));
    worker.unref();
    return thread;
  }

  #stopThread(thread: Thread): void {
    this.#threads.delete(thread);
    void thread.worker.terminate();
    thread.port.close();
  }

  /** Results for the jobs before `currentIndex` have come too late, and are dropped. */
  #receiveResults(port: MessagePort, currentIndex: number): void {
    while (true) {
      const received = receiveMessageOnPort(port);
      if (!received) return;
      const [index, translated] = received.message as JobResult;
      if (index >= currentIndex) this.#results[index] = translated;
    }
  }
}
