// Reads the values that a function's paths lead to, without running any of the user's code.
import { types } from 'node:util';
import { isCopyable } from '../members.ts';
import { codeOf } from './function-traits.ts';
import { hiddenMembersOf, scopesOf } from './hidden-members.ts';
import type { VariablePath } from './variable-paths.ts';

type Root = VariablePath['root'];
type ReadRoot = (root: Root) => unknown;

/** A function's outer variables, and `this` if it has an owner. No built-in is among them. */
export interface Variables {
  has(root: Root): boolean;
  /** As when the function was first looked at. */
  first: ReadRoot;
  current: ReadRoot;
}

export interface PathEnd {
  value?: unknown;
  steps: { holder: object; key: string }[];
  /** The path ends early, at this getter. */
  getter?: Function;
}

const ASSIGNED_NAME = /(?<!(?:const|let|var) |[\w$.])[\w$]+(?= ?(?:\?\?|\|\|)?=[^=>])/g;

/** To read a variable anew is slow, so it is done only for these. */
const assignedNames = new Set<Root>();

/** Call this for each function that a template calls. */
export function noteAssignmentsIn(run: Function): void {
  for (const name of codeOf(run).match(ASSIGNED_NAME) ?? []) assignedNames.add(name);
}

/** What a user sets on the global object is enumerable, and the language's own is not. */
function isUsersGlobal(name: string): boolean {
  return name === 'globalThis' || Object.prototype.propertyIsEnumerable.call(globalThis, name);
}

export function variablesOf(
  run: Function,
  scopes: readonly Record<string, unknown>[],
  owner: unknown,
): Variables {
  function readFrom(someScopes: typeof scopes, root: Root): unknown {
    if (typeof root === 'number') return owner;
    const scope = someScopes.find((it) => Object.hasOwn(it, root));
    return scope ? scope[root] : Reflect.get(globalThis, root);
  }
  return {
    has(root) {
      if (typeof root === 'number') return root === 0 && owner !== undefined;
      return scopes.some((scope) => Object.hasOwn(scope, root)) || isUsersGlobal(root);
    },
    first: (root) => readFrom(scopes, root),
    current: (root) => readFrom((assignedNames.has(root) && scopesOf(run)) || scopes, root),
  };
}

function descriptorOf(holder: object | null, key: string): PropertyDescriptor | undefined {
  if (!holder || types.isProxy(holder)) return undefined;
  if (key.startsWith('#')) return { value: hiddenMembersOf(holder)?.get(key) };
  const own = Reflect.getOwnPropertyDescriptor(holder, key);
  return own ?? descriptorOf(Reflect.getPrototypeOf(holder), key);
}

export function followPath(readRoot: ReadRoot, { root, keys }: VariablePath): PathEnd {
  const steps: PathEnd['steps'] = [];
  let value = readRoot(root);
  for (const key of keys) {
    if (!isCopyable(value)) return { steps };
    steps.push({ holder: value, key });
    const descriptor = descriptorOf(value, key);
    if (descriptor?.get) return { steps, getter: descriptor.get };
    value = descriptor?.value;
  }
  return { value, steps };
}
