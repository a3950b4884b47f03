// Nunjucks cannot wait in a macro, a `set` block or an included loop. So a call that gives a
// promise ends the render, and the page is rendered again once the promise has settled. The calls
// up to that one are then answered from a log, so that none runs twice.
import { Problem } from '../../../errors/problem.ts';
import { watchSettling } from '../../../errors/unsettled.ts';
import { relative } from '../../../utils/paths.ts';
import type { Scope } from '../../scope.ts';
import type { UserCall } from '../../user-calls.ts';

type Variables = Record<string, unknown>;

interface LoggedCall {
  label: string;
  parameters: readonly unknown[];
  /** The template's variables that the function has set through `this`. */
  variables: Variables | undefined;
  result: unknown;
  /** The length that a list had when it was returned. */
  length?: number | undefined;
  wasAwaited?: boolean;
  isRejected?: boolean;
}

/** By the settings of a scope, which all the attempts to render one page share. */
const logs = new WeakMap<object, LoggedCall[]>();
/** How many calls each attempt has made. */
const positions = new WeakMap<Scope, number>();

const WAITING = 'The render waits for a promise.';

/** Nunjucks goes on with a loop after an error in an include, which would be work in vain. */
export function stopIfWaiting(scope: Scope): void {
  if (scope.pending.length > 0) throw new Error(WAITING);
}

/** Calls a function of the user's, and gives its settled result. */
export function callAndWait(scope: Scope, call: UserCall, usesContext: boolean): unknown {
  stopIfWaiting(scope);

  const log = logs.get(scope.settings) ?? [];
  logs.set(scope.settings, log);
  const position = positions.get(scope) ?? 0;
  positions.set(scope, position + 1);

  const logged = log[position];
  if (logged && isSameCall(logged, call)) return replay(logged, call);
  // A function that changes its argument must do so again, but one that waits would never end.
  if (logged?.wasAwaited) throw unrepeatableProblem(`the arguments of the ${logged.label} differ`);

  const entry = run(call, usesContext);
  log[position] = entry;
  if (!isThenable(entry.result)) return entry.result;

  const { host } = scope.project;
  const description = `The ${call.label} in ${relative(host.root, scope.stack.current.file)}`;
  scope.pending.push(settle(entry, watchSettling(host.warn, description, entry.result)));
  throw new Error(WAITING);
}

function variablesOf({ self }: UserCall): Variables {
  return (self as { ctx?: Variables }).ctx ?? {};
}

function run(call: UserCall, usesContext: boolean): LoggedCall {
  const { label, self, parameters } = call;
  const before = usesContext && { ...variablesOf(call) };
  const result = call.run.call(self, ...parameters);
  const variables = before ? changesSince(before, variablesOf(call)) : undefined;
  return { label, parameters, variables, result, length: lengthOf(result) };
}

function changesSince(before: Variables, after: Variables): Variables {
  const changes = Object.entries(after).filter(([name, value]) => before[name] !== value);
  return Object.fromEntries(changes);
}

async function settle(entry: LoggedCall, promise: Promise<unknown>): Promise<void> {
  entry.wasAwaited = true;
  try {
    entry.result = await promise;
    entry.length = lengthOf(entry.result);
  } catch (error) {
    // It is thrown in the next attempt, where the call has a line.
    entry.result = error;
    entry.isRejected = true;
  }
}

function replay(logged: LoggedCall, call: UserCall): unknown {
  if (logged.isRejected) throw logged.result;
  if (logged.length !== lengthOf(logged.result)) {
    throw unrepeatableProblem(`the list from the ${logged.label} has been changed`);
  }
  if (logged.variables) Object.assign(variablesOf(call), logged.variables);
  return logged.result;
}

function unrepeatableProblem(cause: string): Problem {
  return new Problem(`The page is rendered again to wait for an async function, but ${cause}.`, {
    hint: 'Await the value in a data module instead.',
  });
}

function isSameCall(logged: LoggedCall, { label, parameters }: UserCall): boolean {
  if (logged.label !== label || logged.parameters.length !== parameters.length) return false;
  return parameters.every((parameter, index) => isAlike(logged.parameters[index], parameter, 1));
}

/** Each attempt has its own copy of the data, so objects are compared by their members. */
function isAlike(first: unknown, second: unknown, depth: number): boolean {
  if (Object.is(first, second)) return true;
  if (!isObject(first) || !isObject(second)) return false;
  if (depth === 0) return true;

  const keys = Object.keys(first);
  if (keys.length !== Object.keys(second).length) return false;
  return keys.every((key) => {
    const firstMember = Object.getOwnPropertyDescriptor(first, key);
    const secondMember = Object.getOwnPropertyDescriptor(second, key);
    // Getters are not run, as the user's code did not ask for them.
    if (firstMember?.get || secondMember?.get) return true;
    return isAlike(firstMember?.value, secondMember?.value, depth - 1);
  });
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && 'then' in value && typeof value.then === 'function';
}

function lengthOf(value: unknown): number | undefined {
  return Array.isArray(value) ? value.length : undefined;
}
