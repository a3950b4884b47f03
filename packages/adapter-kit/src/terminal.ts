/** Work that is done sooner than this shows no progress. */
const DELAY_MS = 500;
const CLEAR_LINE = '\r\u001B[K';

/** A line of progress that rewrites itself on a terminal. An empty message ends it. */
export function progressLine(isEnabled: () => boolean): (message: string) => void {
  let startedAt: number | undefined;
  let isShown = false;

  return (message) => {
    const { stderr } = process;
    if (!stderr.isTTY || !isEnabled()) return;

    if (message) startedAt ??= Date.now();
    else startedAt = undefined;

    const shouldShow = startedAt !== undefined && Date.now() - startedAt > DELAY_MS;
    if (shouldShow) stderr.write(CLEAR_LINE + message);
    else if (isShown) stderr.write(CLEAR_LINE);
    isShown = shouldShow;
  };
}
