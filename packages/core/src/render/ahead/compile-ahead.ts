import { availableParallelism } from 'node:os';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Source } from '../../load/source.ts';
import type { WorkOrder } from './protocol.ts';

/** A thread pays for itself only with this many pages to go, and once it is plain that no cache has them. */
const [LEAST_PAGES, LEAST_MISSES] = [150, 3];

interface Thread extends Pick<WorkOrder, 'port' | 'position'> {
  worker: Worker;
  /** By index: what has arrived and is not taken yet. */
  results: Map<number, string>;
}

function startWorker(order: Omit<WorkOrder, 'port' | 'position'>): Thread {
  const { port1, port2 } = new MessageChannel();
  const position = new Int32Array(new SharedArrayBuffer(4));
  const workerData: WorkOrder = { ...order, position, port: port2 };
  const worker = new Worker(new URL('./worker.js', import.meta.url), {
    workerData,
    transferList: [port2],
  });
  // Whatever the thread does not deliver is compiled here.
  worker.on('error', () => {}).unref();
  return { worker, position, port: port1, results: new Map<number, string>() };
}

/** Has a second thread compile one engine's pages just ahead of the main one, which never waits for it. */
export class CompileAhead {
  readonly #files: readonly string[];
  readonly #read: (file: string) => Source;
  readonly #indexes: Map<string, number>;
  #misses = 0;
  #thread: Thread | undefined;

  /** `files` are in the order that they will be rendered in. */
  constructor(files: readonly string[], read: (file: string) => Source) {
    this.#files = files;
    this.#read = read;
    this.#indexes = new Map(files.map((file, index) => [file, index]));
  }

  /** What the engine's translator makes of a page, if that is ready. */
  take(source: Source, order: Pick<WorkOrder, 'engine' | 'root' | 'settings'>): string | undefined {
    const index = this.#indexes.get(source.file);
    if (index === undefined) return undefined;
    if (
      ++this.#misses === LEAST_MISSES &&
      this.#files.length - index >= LEAST_PAGES &&
      availableParallelism() > 1
    ) {
      try {
        this.#thread = startWorker({
          ...order,
          jobs: this.#files.map(this.#read).map(({ id, file, body }) => ({ id, file, body })),
        });
      } catch {
        // Settings that hold a function cannot be sent to a thread.
      }
    }
    if (!this.#thread) return undefined;
    const { position, port, results } = this.#thread;
    Atomics.store(position, 0, index);
    for (
      let received = receiveMessageOnPort(port);
      received;
      received = receiveMessageOnPort(port)
    ) {
      const [at, result] = received.message as [number, string];
      if (at >= index) results.set(at, result);
    }
    const result = results.get(index);
    results.delete(index);
    return result;
  }

  close(): void {
    void this.#thread?.worker.terminate();
    this.#thread?.port.close();
  }
}
