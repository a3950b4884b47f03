// An instance of a class is shared as it is, and so is a list that a function keeps to itself. What
// a template does to one is done again when the render starts again. That is noticed by a member
// which has changed in one attempt, and changes in the next too.
import { types } from 'node:util';
import type { Source } from '../load/source.ts';
import { cached, isObject } from '../utils/collections.ts';
import { escapeRegExp } from '../utils/regexp.ts';
import { codeOf, traitsOf } from './closures/function-traits.ts';
import { isCollection } from './members.ts';
import { memberOf } from './tracing/likeness.ts';

/** A page may list thousands of instances, and each may lead to a whole library. */
const MAX_OBJECTS = 128;
const MAX_OBJECTS_OF_INSTANCE = 8;
const MAX_KEYS = 64;
/** A counter in a field is short. A library's `parse` is not, and what it counts is its own affair. */
const MAX_FIELD_CODE = 200;
const MAY_COUNT = /\+\+|--|[-+]=|\+ ?1\b|= ?this\.#|\.(?:push|unshift|pop|shift|add)\(/;

export interface Member {
  object: object;
  key: string;
  /** Such as `Counter.count`. */
  name: string;
}

interface Snapshot {
  name: string;
  values: Map<string, unknown>;
}

function keysOf(object: object): string[] {
  if (ArrayBuffer.isView(object) || types.isProxy(object)) return [];
  if (Array.isArray(object) && object.length > MAX_KEYS) return ['length', '0'];
  if (isCollection(object)) return ['size', 'values'];
  return Object.getOwnPropertyNames(object).slice(-MAX_KEYS);
}

/** The values of a map count as one member, as its keys can be anything. */
function valueAt(object: object, key: string): unknown {
  if (!isCollection(object)) return memberOf(object, key);
  if (key === 'size') return object.size;
  if (object.size > MAX_KEYS) return undefined;
  return [...object.values()].filter((value) => typeof value === 'number').join();
}

/** The methods and getters that an instance has, from its classes too, by name. */
export function methodsOf(holder: object | null, isClass = false): [string, Function][] {
  if (!holder || holder === Object.prototype || Array.isArray(holder)) return [];
  const descriptors = Object.entries(Object.getOwnPropertyDescriptors(holder));
  const own = descriptors.flatMap(([name, { value, get }]): [string, Function][] => {
    const run: unknown = get ?? value;
    if (typeof run !== 'function' || name === 'constructor') return [];
    return isClass || codeOf(run).length < MAX_FIELD_CODE ? [[name, run]] : [];
  });
  return [...own, ...methodsOf(Object.getPrototypeOf(holder) as object | null, true)];
}

export function isOfUsersClass({ constructor }: object): boolean {
  return !!constructor && Reflect.get(globalThis, constructor.name) !== constructor;
}

/** By the name of the class. A function with members counts as a class of its own. */
export function groupByClass(instances: Iterable<object>): [string, object[]][] {
  const byClass = new Map<Function | undefined, object[]>();
  for (const instance of instances) {
    const ownClass = typeof instance === 'function' ? instance : instance.constructor;
    cached(byClass, ownClass, () => []).push(instance);
  }
  return [...byClass].map(([ownClass, all]) => [ownClass?.name ?? 'Object', all]);
}

/** The shared objects that one attempt at a render has been given. */
export class SharedObjects {
  /** The name of a member that the template has changed once more. */
  repeatedChange: string | undefined;
  readonly instances = new Set<object>();
  readonly #snapshots = new Map<object, Snapshot>();
  readonly #watchedValues = new Map<Member, unknown>();

  add(instance: object): void {
    if (this.instances.size < MAX_OBJECTS) this.instances.add(instance);
    if (this.#snapshots.size >= MAX_OBJECTS || this.#snapshots.has(instance)) return;
    const named: [object, string][] = [[instance, instance.constructor?.name]];
    for (const [object, name] of named) {
      const values = new Map(keysOf(object).map((key) => [key, valueAt(object, key)]));
      this.#snapshots.set(object, { name, values });
      for (const [key, value] of values) {
        const isNew = isObject(value) && !this.#snapshots.has(value);
        if (isNew && named.length < MAX_OBJECTS_OF_INSTANCE) named.push([value, `${name}.${key}`]);
      }
    }
  }

  /** A function is shared too, with any static members. */
  addFunction(run: Function): void {
    const hasObjects = Object.keys(run).some((key) => isObject(memberOf(run, key)));
    if (hasObjects && this.instances.size < MAX_OBJECTS) this.instances.add(run);
  }

  /** The members to watch in the next attempt. */
  changedMembers(): Member[] {
    return [...this.#snapshots].flatMap(([object, { name, values }]) => {
      const keys = keysOf(object).filter((key) => {
        const value = valueAt(object, key);
        // A new object takes the old one's place, and so adds nothing to it.
        return !isObject(value) && !Object.is(value, values.get(key));
      });
      return keys.map((key) => ({ object, key, name: `${name}.${key}` }));
    });
  }

  /** The objects that have other members now. */
  changedObjects(): object[] {
    const changed = [...this.#snapshots].filter(([object, { values }]) =>
      keysOf(object).some((key) => !Object.is(valueAt(object, key), values.get(key))),
    );
    return changed.map(([object]) => object);
  }

  watch(members: readonly Member[]): void {
    for (const member of members) {
      this.#watchedValues.set(member, valueAt(member.object, member.key));
    }
  }

  watchAllOf(object: object, name: string): void {
    this.watch(keysOf(object).map((key) => ({ object, key, name })));
  }

  /** Call this when the template has run, up to its end or to a recorded call. */
  check(): void {
    for (const [{ object, key, name }, value] of this.#watchedValues) {
      if (!Object.is(valueAt(object, key), value)) this.repeatedChange ??= name;
    }
  }

  /** A method that the templates name, and that counts where no change can be seen. */
  secretCounterIn(sources: readonly Source[]): string | undefined {
    for (const [object, { name }] of this.#snapshots) {
      if (types.isProxy(object) || ArrayBuffer.isView(object)) continue;
      for (const [key, run] of methodsOf(object)) {
        if (!MAY_COUNT.test(codeOf(run))) continue;
        const use = new RegExp(`\\.${escapeRegExp(key)}\\b`);
        const isUsed = sources.some(({ body }) => use.test(body));
        if (isUsed && traitsOf(run).countsInSecret) return `${name}.${key}`;
      }
    }
    return undefined;
  }

  /** Call this after a recorded call. It is not repeated, so its changes do no harm. */
  accept(): void {
    if (this.#watchedValues.size > 0) this.watch([...this.#watchedValues.keys()]);
  }
}
