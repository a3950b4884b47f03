// Pug writes an object in an attribute as JSON, so a promise there would become `{}`.
import { promiseProblem } from '../../printed-promises.ts';

type Runtime = Record<string, (...parameters: unknown[]) => unknown>;

function refuse(value: unknown): void {
  if (value instanceof Promise) throw promiseProblem('pug');
}

/** Pug's runtime, with an error for a promise as the value of an attribute. */
export function refusingPromises(pugRuntime: object): object {
  const { attr, attrs, classes, style } = pugRuntime as Runtime;
  return {
    ...pugRuntime,
    attr(name: string, value: unknown, isEscaped: boolean, isTerse: boolean) {
      refuse(value);
      return attr!(name, value, isEscaped, isTerse);
    },
    attrs(values: unknown, isTerse: boolean) {
      refuse(values);
      for (const value of Object.values(values ?? {})) refuse(value);
      return attrs!(values, isTerse);
    },
    classes(value: unknown, escaping: unknown) {
      refuse(value);
      if (Array.isArray(value)) value.forEach(refuse);
      return classes!(value, escaping);
    },
    style(value: unknown) {
      refuse(value);
      return style!(value);
    },
  };
}
