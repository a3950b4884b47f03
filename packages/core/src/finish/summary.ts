const MAX_ROWS = 3;

export interface PageSize {
  output: string;
  /** The page and all that it loads at once, in bytes. */
  bytes: number;
}

function formatHeading(pageCount: number): string {
  if (pageCount === 1) return '1 page, with what it loads:';
  return `${pageCount} pages. The heaviest, with what they load:`;
}

function formatRow({ output, bytes }: PageSize, nameWidth: number): string {
  const kilobytes = (bytes / 1000).toFixed(1);
  return `  ${output.padEnd(nameWidth)}  ${kilobytes.padStart(7)} kB`;
}

/** The message at the end of a build: the number of pages, and the heaviest ones. */
export function summarize(sizes: readonly PageSize[]): string {
  const sorted = sizes.toSorted((a, b) => b.bytes - a.bytes);
  const heaviest = sorted.slice(0, MAX_ROWS);
  const nameWidth = Math.max(...heaviest.map(({ output }) => output.length));
  const rows = heaviest.map((size) => formatRow(size, nameWidth));
  return [formatHeading(sizes.length), ...rows].join('\n');
}
