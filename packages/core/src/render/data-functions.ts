import { types } from 'node:util';
import { isObject } from '../utils/collections.ts';
import type { Scope } from './scope.ts';
import { callUserFunction, type UserCall } from './user-calls.ts';

const { toString } = Function.prototype;

/** A class must stay itself, as its instances name it as their `constructor`. */
function isClass(run: Function): boolean {
  if (!Object.hasOwn(run, 'prototype')) return false;
  return /^[A-Z]/.test(run.name) || toString.call(run).startsWith('class');
}

/** A callback, or the options in which Handlebars and Nunjucks pass a block. */
function holdsBlock(parameter: unknown): boolean {
  if (types.isProxy(parameter)) return false;
  if (typeof parameter === 'function') return true;
  return isObject(parameter) && ('fn' in parameter || 'caller' in parameter);
}

/** Stands for a function in the data, so that its calls are recorded as a helper's are. */
export function watchCalls(scope: Scope, run: Function): Function {
  if (isClass(run)) return run;
  const label = `function "${run.name}"`;
  return new Proxy(run as UserCall['run'], {
    apply(target, self, parameters) {
      const isBlock = parameters.some(holdsBlock);
      return callUserFunction(scope, { label, run: target, self, parameters, isBlock });
    },
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      // A proxy has no source text.
      return value === toString ? toString.bind(target) : value;
    },
  });
}
