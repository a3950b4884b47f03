// A host may replace `%NAME%` where the author wrote it, but not in what a function has fetched.
import { textOf } from './tracing/likeness.ts';
import { textArguments } from './tracing/replay.ts';
import type { RecordedCall, Tape } from './tracing/tape.ts';

const PLACEHOLDER = /%[a-z_][^\s%]*%/i;

/** Call this when a call has its result. */
export function notePlaceholders(call: RecordedCall, parameters: readonly unknown[]): void {
  if (!PLACEHOLDER.test(textOf(call.result) ?? '')) return;
  call.passesOnPlaceholder = textArguments(parameters).some((text) => PLACEHOLDER.test(text));
}

/** The results of a render's calls, but for those that may hold a template's own text. */
export function ownResultsOf(tape: Tape): unknown[] {
  const finished = tape.calls().filter(({ outcome }) => outcome && outcome !== 'rejected');
  const calls = finished.filter((call) => !call.hasEffects && !call.passesOnPlaceholder);
  return calls.map(({ result }) => textOf(result) ?? result);
}
