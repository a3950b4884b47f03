import type { Host } from '@pagewright/core';

/** Work that is done sooner than this shows no progress. */
const DELAY_MS = 500;
const REDRAW_INTERVAL_MS = 80;
const CLEAR_LINE = '\r\u001B[K';

/** A line on a terminal that rewrites itself, with a count for each task that is under way. */
export function progressLine(isEnabled: () => boolean): NonNullable<Host['progress']> {
  const textsByTask = new Map<string, string>();
  let nextDrawAt = 0;
  let isShown = false;

  function draw(): void {
    const line = [...textsByTask.values()].join(', ');
    // The cursor goes back to the start, so that a warning is written over the line.
    process.stderr.write(`${CLEAR_LINE}${line}\r`);
    isShown = line !== '';
    nextDrawAt = Date.now() + REDRAW_INTERVAL_MS;
  }

  return (task, done, total) => {
    if (!process.stderr.isTTY || !isEnabled()) return;
    if (textsByTask.size === 0) nextDrawAt = Date.now() + DELAY_MS;

    if (done < total) {
      textsByTask.set(task, `${task}: ${done} of ${total}`);
      if (Date.now() >= nextDrawAt) draw();
    } else {
      textsByTask.delete(task);
      if (isShown) draw();
    }
  };
}
