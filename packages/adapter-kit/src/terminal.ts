const DELAY_MS = 500;

/** A line of progress that rewrites itself, on a terminal, once the work has taken a while. '' ends it. */
export function progressLine(isEnabled: () => boolean): (message: string) => void {
  let startedAt: number | undefined;
  let isShown = false;
  return (message) => {
    const { stderr } = process;
    if (!stderr.isTTY || !isEnabled()) return;
    startedAt = message ? (startedAt ?? Date.now()) : undefined;
    const shouldShow = startedAt !== undefined && Date.now() - startedAt > DELAY_MS;
    if (shouldShow || isShown) stderr.write(`\r\u001B[K${shouldShow ? message : ''}`);
    isShown = shouldShow;
  };
}
