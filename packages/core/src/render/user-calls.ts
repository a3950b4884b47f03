// Every call of a helper, a filter or a function in the data comes through here, so that a page
// that is rendered more than once does not show it.
import { types } from 'node:util';
import { Problem } from '../errors/problem.ts';
import { watchSettling } from '../errors/unsettled.ts';
import { isThenable, isObject } from '../utils/collections.ts';
import { relative } from '../utils/paths.ts';
import type { Call } from './closures/call.ts';
import { closureChecksOf } from './closures/checks.ts';
import { reachOf } from './closures/reach.ts';
import { resultForPage } from './identity.ts';
import { notePlaceholders } from './own-results.ts';
import { warnFromRender } from './problems.ts';
import type { Scope } from './scope.ts';
import { textOf } from './tracing/likeness.ts';
import {
  canSkipAfterWait,
  canSkipInTrace,
  hasOtherResult,
  mayChooseByMarks,
  mendForTrace,
  snapshotOf,
  usesThis,
  markedArguments,
  copyIfNoHtml,
  hasChanged,
  copyPlain,
} from './tracing/replay.ts';
import type { RecordedCall } from './tracing/tape.ts';

type Variables = Record<string, unknown>;

/** One call of a helper, filter or function of the user's. */
export interface UserCall extends Call {
  /** The engine cannot wait for a promise. So one ends the render, which then starts again. */
  needsValue?: boolean;
  /** The HTML of its blocks goes on the tape. */
  recordsBlocks?: boolean;
  /** The template's variables, if the function may set them. */
  variables?: Variables | undefined;
}

const WAITING = 'The render waits for a promise.';

/** Ends a render that will start again, as a template or an engine may go on after an error. */
export function stopIfWaiting(scope: Scope): void {
  if (scope.pending.length > 0) throw new Error(WAITING);
}

/** Ends the render. It starts again when `work` is done. */
export function restartAfter(scope: Scope, work: Promise<unknown>): never {
  scope.pending.push(work);
  throw new Error(WAITING);
}

export function callUserFunction(scope: Scope | undefined, call: UserCall): unknown {
  const { run, self, parameters } = call;
  if (!scope) return Reflect.apply(run, self, parameters);
  if (isOffTape(scope, call)) return closureChecksOf(scope).apply(scope, call);
  const result = callOnTape(scope, call);
  if (!isPlainPromise(result)) return resultForPage(scope.isolation, result);
  const promise = result.then((value) => resultForPage(scope.isolation, value));
  // An attempt that has ended no longer awaits it.
  promise.catch(() => {});
  return promise;
}

function callOnTape(scope: Scope, call: UserCall): unknown {
  const { label, run, self, parameters } = call;
  stopIfWaiting(scope);

  const { current, earlier, written } = scope.tape.begin(label, { run, self, parameters });
  if (written && !call.isBlock && canSkipInTrace(written, parameters)) {
    scope.tape.drawCount = written.drawCount;
    return written.asReturned ? copyPlain(written.asReturned) : resultOf(written);
  }

  // The string may stand for a content that is not ready. The next attempt makes the real call.
  const lacksContent = scope.awaitedContents.length > 0;
  if (lacksContent && parameters.some((parameter) => textOf(parameter) === '')) return '';

  const isSkipped = earlier && canSkipAfterWait(earlier, call);
  const result = isSkipped ? replay(scope, call, current, earlier) : record(scope, call, current);
  current.lackedContent = scope.awaitedContents.length > 0;
  const shouldAgree = earlier && !isSkipped && !earlier.lackedContent;
  if (shouldAgree && hasOtherResult(earlier, result)) warnOfOtherResult(scope, call);
  if (shouldAgree && isObject(result) && result === earlier.result && hasChanged(earlier)) {
    scope.isolation.shared.watchAllOf(result, `the result of the ${label}`);
  }
  if (scope.settings.playback) noteMarkedInputs(scope, call, current);
  if (!written) return result;
  const mend = (value: unknown): unknown => mendForTrace(value, written, parameters);
  return written.outcome === 'promised' && isThenable(result) ? result.then(mend) : mend(result);
}

function noteMarkedInputs({ tape, isolation }: Scope, call: UserCall, made: RecordedCall): void {
  const inputs = [...call.parameters, ...(made.blocks ?? [])];
  if (markedArguments(call.parameters).length > 1) tape.hasPassedMarks = true;
  if (markedArguments(inputs).length === 0 || !mayChooseByMarks(inputs, made.result)) return;
  tape.hasChosenByMarks ||= reachOf(isolation, call.run, call.owner).mayCompareTexts;
}

/** A call that another function makes is a part of that one, and is skipped with it. */
function isOffTape({ tape, pending }: Scope, { needsValue }: UserCall): boolean {
  if (needsValue) return false;
  // An async function may still be at work for an attempt that has ended.
  return tape.isInsideCall || tape.isComplete || (pending.length > 0 && !tape.isRunning);
}

function resultOf({ outcome, result }: RecordedCall): unknown {
  if (outcome === 'rejected') throw result;
  return outcome === 'promised' ? Promise.resolve(result) : result;
}

function replay(
  { tape, isolation }: Scope,
  { variables }: UserCall,
  current: RecordedCall,
  earlier: RecordedCall,
): unknown {
  Object.assign(current, earlier);
  tape.drawCount = earlier.drawCount;
  if (variables) Object.assign(variables, earlier.details!.variables);
  const result = resultOf(earlier);
  // It cannot be had again, so each attempt may change only a copy.
  return earlier.outcome === 'awaited' ? isolation.copy(result) : result;
}

/** Grows with all that a call can do to a render, other than through its arguments. */
function progressOf({ tape, stack, isolation }: Scope): number {
  return tape.callCount + stack.history.length + isolation.writeCount;
}

function record(scope: Scope, call: UserCall, recorded: RecordedCall): unknown {
  const { tape, isolation } = scope;
  const { run, self, variables } = call;
  const details = recorded.details!;
  const variablesBefore = variables && { ...variables };
  const progress = progressOf(scope);
  const blockCount = tape.blocks.length;

  const { isInsideCall } = tape;
  tape.isInsideCall = !call.isBlock;
  isolation.shared.check();
  try {
    recorded.result = tape.withRandom(() => closureChecksOf(scope).apply(scope, call));
  } finally {
    tape.isInsideCall = isInsideCall;
    if (!call.isBlock) isolation.shared.accept();
  }

  const { result } = recorded;
  const mayHaveWritten = isolation.hasUnwatchedCopies && isolation.isCopy(self) && usesThis(run);
  recorded.hasEffects = call.isBlock || mayHaveWritten || progressOf(scope) !== progress;
  recorded.drawCount = tape.drawCount;
  if (call.recordsBlocks) recorded.blocks = tape.blocks.slice(blockCount);
  if (variablesBefore) details.variables = changesSince(variablesBefore, variables);

  const isPromise = call.needsValue ? isThenable(result) : result instanceof Promise;
  if (isPromise) return follow(scope, call, recorded);
  if (scope.pending.length === 0) recorded.outcome = 'returned';
  notePlaceholders(recorded, details);
  details.contents = snapshotOf(result);
  const isOwnObject = isObject(result) && resultForPage(isolation, result) === result;
  if (isOwnObject) recorded.asReturned = copyIfNoHtml(details.contents);
  return result;
}

function changesSince(before: Variables, after: Variables): Variables {
  const changes = Object.entries(after).filter(([name, value]) => before[name] !== value);
  return Object.fromEntries(changes);
}

/** Records how the promise that a call gave settles, and says so if it never does. */
function follow(scope: Scope, { label, needsValue }: UserCall, recorded: RecordedCall): unknown {
  const { project, stack, pending } = scope;
  const promise = recorded.result as PromiseLike<unknown>;
  const details = recorded.details!;
  const description = `The ${label} in ${relative(project.host.root, stack.current.file)}`;
  const watched = watchSettling(project.host.warn, description, promise);

  function settle(result: unknown, outcome: RecordedCall['outcome']): void {
    // The function may itself have asked for something that was not ready.
    const wasCutShort = pending.length > (needsValue ? 1 : 0);
    recorded.outcome = wasCutShort ? undefined : outcome;
    recorded.result = result;
    notePlaceholders(recorded, details);
    // An awaited result is copied for each attempt, and so is never compared.
    if (!needsValue) details.contents = snapshotOf(result);
  }
  const settling = watched.then(
    (value) => settle(value, needsValue ? 'awaited' : 'promised'),
    // It is thrown in the next attempt, where the call has a line.
    (reason) => settle(reason, needsValue ? 'rejected' : undefined),
  );
  if (needsValue) restartAfter(scope, settling);
  recorded.outcome = 'promised';
  return isPlainPromise(promise) ? watched : promise;
}

/** Any other must stay the same object, as it has members of its own. */
function isPlainPromise(value: unknown): value is Promise<unknown> {
  if (!types.isPromise(value)) return false;
  return value.constructor === Promise && Object.keys(value).length === 0;
}

function warnOfOtherResult(scope: Scope, { label }: UserCall): void {
  const reason = `The page had to be rendered again, and the ${label} then gave another result.`;
  const problem = new Problem(reason, {
    place: scope.stack.placeOf(label.split('"')[1] ?? label),
    hint: 'Count in a function that only returns a number, or load the value in a data module.',
  });
  warnFromRender(scope, problem);
}

/** Call this when an attempt has ended. */
export function warnOfRepeatedChange(scope: Scope, isRepeat: boolean): void {
  const { isolation, project, settings, template, sources } = scope;
  if (!isRepeat || settings.playback) return;
  isolation.shared.check();
  const name = isolation.shared.repeatedChange;
  const counter = name ? undefined : isolation.shared.secretCounterIn([...sources.values()]);
  if (!name && !counter) return;
  const effect = name ? `has changed ${name} each time` : `may have counted twice in ${counter}`;
  const reason = `The page had to be rendered again, and ${effect}.`;
  const hint = 'Keep what changes in a plain object of the data, which each render has a copy of.';
  project.warnOnce(new Problem(reason, { place: { file: template.file }, hint }));
}
