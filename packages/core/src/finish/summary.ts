const SHOWN = 3;

export interface PageSize {
  output: string;
  /** The page and all that it loads at once, in bytes. */
  bytes: number;
}

/** The number of pages, and the heaviest. */
export function summarize(weights: readonly PageSize[]): string {
  const heaviest = weights.toSorted((a, b) => b.bytes - a.bytes).slice(0, SHOWN);
  const width = Math.max(...heaviest.map(({ output }) => output.length));
  const rows = heaviest.map(
    ({ output, bytes }) => `  ${output.padEnd(width)}  ${(bytes / 1000).toFixed(1).padStart(7)} kB`,
  );
  const count =
    weights.length === 1
      ? '1 page, with what it loads:'
      : `${weights.length} pages. The heaviest, with what they load:`;
  return [count, ...rows].join('\n');
}
