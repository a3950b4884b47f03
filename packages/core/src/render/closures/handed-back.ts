// A function that holds the data may hand an original to the template through a callback or a block.
import { types } from 'node:util';
import { isPlain, resultForPage, variableOf } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import { entriesOf } from '../members.ts';
import { memberOf } from '../tracing/likeness.ts';
import type { Call } from './call.ts';
import { holdsCopy } from './inputs.ts';
import { reachOf } from './reach.ts';

function holdsData(isolation: Isolation, { run, owner }: Call): boolean {
  return reachOf(isolation, run, owner).holdsData;
}

function givingCopies(isolation: Isolation, callback: Function): Function {
  return new Proxy(callback, {
    apply(target, self, values) {
      const copies = values.map((value) => resultForPage(isolation, value));
      return Reflect.apply(target, self, copies);
    },
  });
}

function withCopy(isolation: Isolation, call: Call, parameter: unknown): unknown {
  if (typeof parameter === 'function') {
    const isOfTemplate = !types.isProxy(parameter) && parameter.length > 0;
    const mayGetOriginals = isOfTemplate && holdsData(isolation, call);
    return mayGetOriginals ? givingCopies(isolation, parameter) : parameter;
  }
  if (!isPlain(parameter)) return parameter;
  // The body of a Nunjucks `call` is among the named arguments.
  const caller = memberOf(parameter, 'caller');
  if (typeof caller === 'function' && holdsData(isolation, call)) {
    return { ...parameter, caller: givingCopies(isolation, caller) };
  }
  // A Handlebars block, or an instance, has let the template have one. It must equal its copy.
  const hasCopies = call.parameters.some((other) => holdsCopy(isolation, other));
  const isOriginal = hasCopies && variableOf(isolation, parameter) !== undefined;
  return isOriginal ? isolation.copy(parameter) : parameter;
}

/** The parameters of a call, made so that the template deals with copies alone. */
export function withCopies(isolation: Isolation, call: Call): readonly unknown[] {
  return call.parameters.map((parameter) => withCopy(isolation, call, parameter));
}

/** The returned function gives the variable of an original among `inputs` that has changed since. */
export function watchOriginals(
  isolation: Isolation,
  inputs: readonly unknown[],
): () => string | undefined {
  const originals = inputs.filter(isPlain).filter((it) => variableOf(isolation, it) !== undefined);
  const before = originals.map((original) => entriesOf(original).flat());
  return () => {
    const changed = originals.find((original, index) => {
      const after = entriesOf(original).flat();
      const isSame = after.every((value, at) => Object.is(value, before[index]![at]));
      return !isSame || after.length !== before[index]!.length;
    });
    return changed && variableOf(isolation, changed);
  };
}
