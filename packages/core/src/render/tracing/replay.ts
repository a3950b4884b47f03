// Decides when the recorded result of a call may stand for the call.
import { isDeepStrictEqual, types } from 'node:util';
import { Problem } from '../../errors/problem.ts';
import { cached, isObject } from '../../utils/collections.ts';
import { hasMark, restoreMarks, withoutMarks } from '../marks.ts';
import { copyMembers, createEmpty } from '../members.ts';
import { contentsOf, isAlike, memberOf, textOf } from './likeness.ts';
import type { CallDetails, RecordedCall } from './tape.ts';

/** Captured HTML may be wrapped: in a safe string, a list, or the named arguments. */
const TEXT_SEARCH_DEPTH = 2;

const usersOfThis = new WeakMap<Function, boolean>();

function textsIn(value: unknown, depth: number): string[] {
  const text = textOf(value);
  if (text !== undefined) return [text];
  if (!isObject(value) || depth === 0) return [];
  return Object.keys(value).flatMap((key) => textsIn(memberOf(value, key), depth - 1));
}

export function textArguments(parameters: readonly unknown[]): string[] {
  return parameters.flatMap((parameter) => textsIn(parameter, TEXT_SEARCH_DEPTH));
}

export function markedArguments(parameters: readonly unknown[]): string[] {
  return textArguments(parameters).filter(hasMark);
}

function isNumberOrBoolean(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'boolean';
}

/** Whether a call has texts that only their marks tell apart, and a result that is not mended. */
export function mayChooseByMarks(parameters: readonly unknown[], result: unknown): boolean {
  if (isNumberOrBoolean(result)) return false;
  const texts = new Set(textArguments(parameters));
  return new Set([...texts].map(withoutMarks)).size < texts.size;
}

/** Whether a trace may skip a call that the written render has made. */
export function canSkipInTrace(written: RecordedCall, parameters: readonly unknown[]): boolean {
  const { result, outcome, hasEffects } = written;
  if (!outcome || outcome === 'rejected' || hasEffects) return false;
  // A function that gives nothing is there for what it changes, and must do that again. HTML, or
  // an object, may have come from a template, and would then lack its marks.
  const isPlainText = typeof result === 'string' && result !== '' && !result.includes('<');
  if (!isPlainText && !isNumberOrBoolean(result) && !written.asReturned) return false;
  return markedArguments(parameters).length === 0;
}

/**
 * Mends the result of a function that a trace has given marks. It may have measured or cut them as
 * text, or answered from a cache that has none.
 */
export function mendForTrace(
  result: unknown,
  written: RecordedCall,
  parameters: readonly unknown[],
): unknown {
  const input = markedArguments(parameters).join('\n');
  if (input === '') return result;
  if (isNumberOrBoolean(written.result)) return written.result;

  const text = textOf(result);
  const writtenText = textOf(written.result);
  if (text === undefined || writtenText === undefined) return result;
  if (hasMark(text) && withoutMarks(text) === writtenText) return result;
  const marked = restoreMarks(writtenText, input);
  if (marked === undefined) return result;
  return isObject(result) ? withText(result, marked) : marked;
}

/** A safe string like `original`. Twig.js has a `String` with a flag, and others have a wrapper. */
function withText(original: object, text: string): object {
  const isBoxed = types.isStringObject(original);
  const copy = isBoxed ? Object(text) : Object.create(Object.getPrototypeOf(original));
  for (const [key, value] of Object.entries(original)) {
    if (isBoxed && Number.isInteger(Number(key))) continue;
    if (key === 'length') copy.length = text.length;
    else copy[key] = value === String(original) ? text : value;
  }
  return copy;
}

/** What a result is later compared with. */
export function snapshotOf(result: unknown): unknown[] | undefined {
  if (typeof result === 'function') return undefined;
  return isObject(result) ? contentsOf(result) : [];
}

/** Whether a result is known to have been changed since it was returned. */
export function hasChanged({ result, details }: RecordedCall): boolean {
  if (!details?.contents || types.isPromise(result)) return false;
  return !isDeepStrictEqual(details.contents, snapshotOf(result));
}

/** A copy of the object that has these contents, unless a template may have written a part. */
export function copyIfNoHtml(contents: readonly unknown[] | undefined): object | undefined {
  const mayBeHtml = (value: unknown): boolean =>
    typeof value === 'string' ? value.includes('<') : textOf(value) !== undefined;
  if (!contents || contents.some(mayBeHtml)) return undefined;
  return copyPlain(contents[0]) as object;
}

export function copyPlain(value: unknown): unknown {
  const copy = isObject(value) ? createEmpty(value) : undefined;
  if (copy) copyMembers(copy, value as object, copyPlain);
  return copy ?? value;
}

export function usesThis(run: Function): boolean {
  return cached(usersOfThis, run, () => /\bthis\b/.test(String(run)));
}

/** Whether a render that starts again may skip a call that it has made before. */
export function canSkipAfterWait(
  earlier: RecordedCall,
  { self, parameters, run, label }: CallDetails & { run: Function; label: string },
): boolean {
  const { outcome, result, hasEffects } = earlier;
  if (!outcome) return false;
  const details = earlier.details!;
  // Arguments that the function has changed differ too, and it must change the new ones.
  const isSameCall =
    details.parameters.length === parameters.length &&
    details.parameters.every((parameter, index) => isAlike(parameter, parameters[index]));
  const wasAwaited = outcome === 'awaited' || outcome === 'rejected';
  if (!wasAwaited) {
    const isUnchanged = types.isPromise(result) || (!!details.contents && !hasChanged(earlier));
    // Items of a list may each have a function of one name, and the attempts may call other ones.
    if (hasEffects || details.run !== run || !isSameCall || !isUnchanged) return false;
    return !usesThis(run) || isAlike(details.self, self);
  }
  // To call it again would be to wait again, with no end.
  if (!isSameCall) throw unrepeatableProblem(`the arguments of the ${label} differ`);
  return true;
}

/** Whether a call that had to run again has given other text, or another number. */
export function hasOtherResult(earlier: RecordedCall, result: unknown): boolean {
  if (earlier.outcome !== 'returned') return false;
  if (isNumberOrBoolean(result)) return !Object.is(earlier.result, result);
  return textOf(earlier.result) !== textOf(result);
}

function unrepeatableProblem(cause: string): Problem {
  return new Problem(`The page is rendered again to wait for an async function, but ${cause}.`, {
    hint: 'Await the value in a data module instead.',
  });
}
