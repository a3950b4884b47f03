import { obug } from './libraries.ts';

type Topic = 'render' | 'lookup' | 'cache' | 'threads' | 'time';
type Log = (message: string) => void;

/** Gives nothing unless `DEBUG` names the topic, so that `debug?.(…)` builds no message. */
export function createDebug(topic: Topic): Log | undefined {
  if (!process.env.DEBUG) return undefined;
  const log = obug().createDebug(`pagewright:${topic}`);
  return log.enabled ? (message) => log('%s', message) : undefined;
}

const debugTime = createDebug('time');

/** Adds up the time that each stage takes, for the debug log. */
export class StageTimer {
  readonly #totals = new Map<string, number>();

  /** Starts timing a stage, until the returned function is called. */
  start(stage: string): () => void {
    const startedAt = performance.now();
    return () => {
      const total = this.#totals.get(stage) ?? 0;
      this.#totals.set(stage, total + performance.now() - startedAt);
    };
  }

  measure<T>(stage: string, work: () => Promise<T>): Promise<T> {
    if (!debugTime) return work();
    const stop = this.start(stage);
    return work().finally(stop);
  }

  /** Logs the totals so far, and starts again from zero. */
  log(subject: string): void {
    for (const [stage, total] of this.#totals) {
      debugTime?.(`${subject}: ${stage} took ${total.toFixed(1)} ms`);
    }
    this.#totals.clear();
  }
}
