// A sort leaves equal pieces of HTML as they come, but in a trace their marks decide. The text is
// the same either way. So the page is traced with other marks, to see if the pieces then move.
import type { Trace } from '../../render/tracing/trace.ts';
import { cached } from '../../utils/collections.ts';
import type { CarriedOrigins } from './carry.ts';
import type { Namesake } from './namesakes.ts';
import { offsetOf } from './values.ts';

interface TracedPage {
  html: string;
  trace: Trace;
  /** The file that, by the trace, wrote the value at an offset. */
  writerAt(offset: number): string;
  carry(trace: Trace): CarriedOrigins;
}

/** The offsets of the namesakes, in a list for each tag's text. */
function groupByTag(namesakes: readonly Namesake[], html: string): number[][] {
  const groups = new Map<string, number[]>();
  for (const { reference } of namesakes) {
    const { start, end } = reference.tag!;
    cached(groups, html.slice(start, end), () => []).push(offsetOf(reference));
  }
  return [...groups.values()];
}

/** The offsets where a trace with marks in `file` alone does not bear the first one out. */
async function findMoved(file: string, offsets: number[], page: TracedPage): Promise<number[]> {
  const trace = await page.trace.withMarksIn(file);
  if (!trace) return [];
  const { origins, doubtful, sorted } = page.carry(trace);
  return offsets.filter((offset) => {
    if (sorted.includes(offset)) return true;
    return !doubtful.has(offset) && origins.has(offset) !== (page.writerAt(offset) === file);
  });
}

/** The offsets of the namesakes whose order in the trace is the marks' doing. */
export async function findSortedNamesakes(
  namesakes: readonly Namesake[],
  page: TracedPage,
): Promise<number[]> {
  if (!page.trace.mayHaveSorted) return [];
  const writersOf = (offsets: number[]): Set<string> => new Set(offsets.map(page.writerAt));
  const offsets = groupByTag(namesakes, page.html)
    .filter((group) => writersOf(group).size > 1)
    .flat();

  const sorted: number[] = [];
  for (const file of writersOf(offsets)) sorted.push(...(await findMoved(file, offsets, page)));
  return sorted;
}
