// A host may replace `%NAME%` where the author wrote it, but not in what a function has fetched.
import type { Source } from '../load/source.ts';
import { cached, isObject } from '../utils/collections.ts';
import { codeOf } from './closures/function-traits.ts';
import { createEmpty } from './members.ts';
import { groupByClass, isOfUsersClass, methodsOf } from './shared-objects.ts';
import { hasWord } from './template-syntax.ts';
import { textOf } from './tracing/likeness.ts';
import { textArguments } from './tracing/replay.ts';
import type { CallDetails, RecordedCall, Tape } from './tracing/tape.ts';

export interface OwnResults {
  /** What helpers, filters and other functions gave by themselves. */
  values: unknown[];
  /** The code of those whose text cannot be told from a template's: blocks, and instances. */
  hiddenWriters: string[];
  /** The results that are known to have more placeholders than the template gave. */
  additions: string[];
}

const PLACEHOLDER = /%[a-z_][^\s%]*%/gi;
const CALLED_BY_ENGINE = new Set(['toString', 'toHTML', 'toLiquid', 'toJSON']);

const placeholderCounts = new WeakMap<Source, number>();

function countPlaceholders(text: string): number {
  return text.includes('%') ? (text.match(PLACEHOLDER)?.length ?? 0) : 0;
}

export function hasPlaceholder(source: Source): boolean {
  return cached(placeholderCounts, source, () => countPlaceholders(source.body)) > 0;
}

/** Call this when a call has its result. */
export function notePlaceholders(call: RecordedCall, { run, parameters }: CallDetails): void {
  const count = countPlaceholders(textOf(call.result) ?? '');
  if (count === 0) return;
  const givenCount = countPlaceholders(textArguments(parameters).join('\n'));
  call.passesOnPlaceholder = givenCount > 0;
  const isMixed = call.hasEffects || call.passesOnPlaceholder;
  const countInBlocks = countPlaceholders(call.blocks?.join('\n') ?? '');
  if (isMixed && count > givenCount + countInBlocks) call.hiddenWriter = run;
}

/** The class of an instance and those of its methods that the templates may have called. */
function calledFunctionsOf(instance: object, sources: readonly Source[]): Function[] {
  // A date or an amount fetches no text, and is on many pages.
  if (instance.valueOf !== Object.prototype.valueOf) return [];
  const isCalled = (key: string): boolean =>
    CALLED_BY_ENGINE.has(key) || sources.some((source) => hasWord(source, key));
  const methods = methodsOf(instance).filter(([key]) => isCalled(key));
  return methods.length > 0 ? [instance.constructor, ...methods.map(([, run]) => run)] : [];
}

export function ownResultsOf(
  tape: Tape,
  instances: Iterable<object>,
  sources: readonly Source[],
): OwnResults {
  const finished = tape.calls().filter(({ outcome }) => outcome && outcome !== 'rejected');
  const calls = finished.filter((call) => !call.hasEffects && !call.passesOnPlaceholder);
  const values = calls.map(({ result }) => textOf(result) ?? result);

  const returned = values.filter(isObject).filter((value) => !createEmpty(value));
  const groups = groupByClass([...instances, ...returned].filter(isOfUsersClass));
  const writers = [
    ...finished.flatMap(({ hiddenWriter }) => hiddenWriter ?? []),
    ...groups.flatMap(([, [instance]]) => calledFunctionsOf(instance!, sources)),
  ];
  // Only where the blocks were recorded is the count certain.
  const adders = finished.filter(({ hiddenWriter, blocks }) => hiddenWriter && blocks);
  const additions = adders.map(({ result }) => textOf(result)!);
  return { values, hiddenWriters: [...new Set(writers)].map(codeOf), additions };
}
