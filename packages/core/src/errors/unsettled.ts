import { Problem } from './problem.ts';

interface Wait {
  description: string;
  warn: (message: string) => void;
  fail: (problem: Problem) => void;
  /** Counted in ticks of the timer, so that a busy thread is not blamed on the user's code. */
  seconds: number;
}

const SECONDS_BEFORE_WARNING = 10;
/** One stuck function may have been called for each of a thousand pages. */
const MAX_WARNINGS_AT_ONCE = 5;
const HINT = 'Make sure that every promise in it is resolved or rejected.';

/** The oldest first. */
const waits = new Set<Wait>();
let timer: NodeJS.Timeout | undefined;

function startWatching(): void {
  timer = setInterval(tick, 1000).unref();
  process.on('beforeExit', failNewest);
}

function stopWatching(): void {
  clearInterval(timer);
  timer = undefined;
  process.off('beforeExit', failNewest);
}

function tick(): void {
  if (waits.size === 0) return stopWatching();
  for (const wait of waits) wait.seconds++;
  const overdue = [...waits].filter(({ seconds }) => seconds === SECONDS_BEFORE_WARNING);
  for (const { warn, description } of overdue.slice(0, MAX_WARNINGS_AT_ONCE)) {
    warn(`${description} has not finished after ${SECONDS_BEFORE_WARNING} seconds. ${HINT}`);
  }
}

/** Nothing is left that could settle a promise. The older waits may be waiting for the newest. */
function failNewest(): void {
  const wait = [...waits].at(-1);
  if (!wait) return;
  waits.delete(wait);
  const message = `${wait.description} never finished.`;
  // Rollup ends a build at this event too, with an error of its own that names only the plugin.
  wait.warn(message);
  wait.fail(new Problem(message, { hint: HINT }));
  // Node emits the event again only if the loop has had more work.
  setImmediate(() => {});
}

/**
 * Settles as `promise` does. Warns if that takes long, and rejects if Node would otherwise exit in
 * silence. `description` starts a sentence: `The "done" hook`.
 */
export function watchSettling<T>(
  warn: (message: string) => void,
  description: string,
  promise: PromiseLike<T>,
): Promise<T> {
  if (!timer) startWatching();
  return new Promise((resolve, reject) => {
    const wait = { description, warn, fail: reject, seconds: 0 };
    waits.add(wait);
    const settling = Promise.resolve(promise).finally(() => waits.delete(wait));
    settling.then(resolve, reject);
  });
}
