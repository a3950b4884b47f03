// A function that holds the data may hand an original to the template through a callback or a block.
import { types } from 'node:util';
import { isPlain, resultForPage, variableOf } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import { entriesOf } from '../members.ts';
import { memberOf } from '../tracing/likeness.ts';
import { usesThis } from '../tracing/replay.ts';
import type { Call } from './call.ts';
import { holdsCopy } from './inputs.ts';
import { reachOf } from './reach.ts';

/** As in `options.hash.item`. */
const NAMED_ARGUMENT_DEPTH = 2;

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

function withCopyingCallbacks(isolation: Isolation, call: Call, parameter: unknown): unknown {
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
  return parameter;
}

function isData(isolation: Isolation, value: unknown): boolean {
  return isolation.isCopy(value) || (isPlain(value) && variableOf(isolation, value) !== undefined);
}

/** `value` itself if it holds no original, or else a wrapper like it that holds their copies. */
function withoutOriginals(isolation: Isolation, value: unknown, depth = 0): unknown {
  if (!isPlain(value)) return value;
  if (variableOf(isolation, value) !== undefined) return isolation.copy(value);
  if (Array.isArray(value)) return resultForPage(isolation, value);
  if (depth === NAMED_ARGUMENT_DEPTH) return value;

  // Of Handlebars' options, only the named arguments are the template's.
  const keys = 'lookupProperty' in value ? ['hash'] : Object.keys(value);
  const changes = keys.flatMap((key) => {
    const member = memberOf(value, key);
    const replacement = withoutOriginals(isolation, member, depth + 1);
    return Object.is(replacement, member) ? [] : [[key, replacement]];
  });
  return changes.length > 0 ? { ...value, ...Object.fromEntries(changes) } : value;
}

/** The call, made so that the function and the template deal with copies alone. */
export function withCopies(isolation: Isolation, call: Call): Call {
  const { run, self, owner } = call;
  const parameters = call.parameters.map((it) => withCopyingCallbacks(isolation, call, it));

  // A Handlebars block, or an instance, may have let the template have one. It must equal its copy.
  const hasContext = !owner && usesThis(run) && isData(isolation, self);
  const inputs = hasContext ? [self, ...parameters] : parameters;
  if (!inputs.some((input) => holdsCopy(isolation, input))) return { ...call, parameters };
  const copy = (input: unknown): unknown => withoutOriginals(isolation, input);
  return { ...call, self: hasContext ? copy(self) : self, parameters: parameters.map(copy) };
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
