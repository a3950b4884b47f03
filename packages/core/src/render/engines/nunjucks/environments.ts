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

/** A custom tag's methods get the context, its arguments, and a function for each body. */
export function toUserExtension(name: string, extension: object): object {
  function call(run: UserCall['run'], parameters: unknown[]): unknown {
    const [context] = parameters as [Context | undefined];
    const scope = isObject(context?.env) ? scopeOf(context.env) : undefined;
    return callUserFunction(scope, {
      label: `extension "${name}"`,
      run,
      self: extension,
      parameters,
      variables: context?.ctx,
      isBlock: parameters.some((parameter) => typeof parameter === 'function'),
    });
  }
  return new Proxy(extension, {
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      return (...parameters: unknown[]) => call(member as UserCall['run'], parameters);
    },
  });
}
