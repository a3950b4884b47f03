// An instance of a class is shared as it is, so a render that starts again calls its methods again.
import { types } from 'node:util';
import { memberOf } from './tracing/likeness.ts';

/** An instance's own members that are numbers, as those are what a method counts in. */
function numbersOf(instance: object): [key: string, value: unknown][] {
  if (ArrayBuffer.isView(instance) || Array.isArray(instance) || types.isProxy(instance)) return [];
  const keys = Object.keys(instance).filter((key) => typeof memberOf(instance, key) === 'number');
  return keys.map((key) => [key, memberOf(instance, key)]);
}

/** The instances that one render has been given. */
export class SharedInstances {
  readonly #numbers = new Map<object, ReturnType<typeof numbersOf>>();

  add(instance: object): void {
    if (!this.#numbers.has(instance)) this.#numbers.set(instance, numbersOf(instance));
  }

  /** Names a number that has changed since its instance was added, such as `Counter.count`. */
  findChange(): string | undefined {
    for (const [instance, numbers] of this.#numbers) {
      const changed = numbers.find(([key, value]) => !Object.is(memberOf(instance, key), value));
      if (changed) return `${instance.constructor?.name}.${changed[0]}`;
    }
    return undefined;
  }
}
