// Nunjucks hands its environment to all the code of a render. So each render gets one of its own,
// which leads back to the render's scope.
import { isObject } from '../../../utils/collections.ts';
import type { Scope } from '../../scope.ts';
import { usesThis } from '../../tracing/replay.ts';
import { callUserFunction, type UserCall } from '../../user-calls.ts';
import type { NunjucksEnvironment, NunjucksFilter } from './types.ts';

interface Context {
  env?: NunjucksEnvironment;
  ctx?: Record<string, unknown>;
}

/** A `WeakMap` would keep each render's data alive until a full garbage collection. */
const SCOPE = Symbol('scope');

/** An environment that has all of `shared`, but for the members in `own`. */
export function environmentFor(
  scope: Scope,
  shared: NunjucksEnvironment,
  own: object,
): NunjucksEnvironment {
  return Object.assign(Object.create(shared), own, { [SCOPE]: scope }) as NunjucksEnvironment;
}

export function scopeOf(env: NunjucksEnvironment): Scope {
  return Reflect.get(env, SCOPE) as Scope;
}

/** Nunjucks calls filters and global functions with the render's context as `this`. */
export function toUserFunction(label: string, run: UserCall['run']): NunjucksFilter {
  const usesContext = usesThis(run);

  function call(self: Context | undefined, parameters: unknown[]): unknown {
    const scope = isObject(self?.env) ? scopeOf(self.env) : undefined;
    const variables = usesContext ? self?.ctx : undefined;
    // Nunjucks cannot wait in a macro, a `set` block or an included loop.
    return callUserFunction(scope, { label, run, self, parameters, variables, needsValue: true });
  }

  // A proxy keeps the members of a global such as `Date`.
  return new Proxy(run, { apply: (_run, self, parameters) => call(self, parameters) });
}

/**
 * An async tag's last argument renders the rest of the template. Called from a timer, it has nothing
 * to catch its errors, so it is given them as it would be the tag's own.
 */
function catchingLate(callback: Function, isLate: () => boolean): Function {
  return (...parameters: unknown[]) => {
    try {
      return callback(...parameters);
    } catch (error) {
      if (!isLate()) throw error;
      return callback(error);
    }
  };
}

/** A custom tag's methods get the context, its arguments, and a function for each body. */
export function toUserExtension(name: string, extension: object): object {
  const label = `extension "${name}"`;

  function call(run: UserCall['run'], parameters: unknown[]): unknown {
    const [context] = parameters as [Context | undefined];
    const scope = isObject(context?.env) ? scopeOf(context.env) : undefined;
    let hasReturned = false;
    const last = parameters.at(-1);
    const given = [...parameters];
    if (typeof last === 'function') given[given.length - 1] = catchingLate(last, () => hasReturned);
    // A tag may change anything that the context holds, so no attempt skips it.
    const result = callUserFunction(scope, {
      label,
      run,
      self: extension,
      owner: extension,
      parameters: given,
      isBlock: true,
    });
    hasReturned = true;
    return result;
  }
  return new Proxy(extension, {
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      return (...parameters: unknown[]) => call(member as UserCall['run'], parameters);
    },
  });
}
