// Where a trace may have chosen by marks and still printed the same text, the choice was between
// pieces of HTML that are equal but for their files.
import type { Source } from '../../load/source.ts';
import type { Trace } from '../../render/tracing/trace.ts';
import type { Namesake } from './namesakes.ts';
import { offsetOf } from './values.ts';

/** The offsets of the namesakes that such a choice may have been made among. */
export function findComparedNamesakes(
  namesakes: readonly Namesake[],
  template: Source,
  trace: Trace,
): number[] {
  if (!trace.mayHaveChosen) return [];
  const hasTwoWriters = ({ holders, reference }: Namesake): boolean =>
    holders.length > 1 || template.body.includes(reference.url);
  return namesakes.filter(hasTwoWriters).map(({ reference }) => offsetOf(reference));
}
