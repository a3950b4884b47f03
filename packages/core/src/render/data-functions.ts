import { types } from 'node:util';
import { Problem } from '../errors/problem.ts';
import { isObject } from '../utils/collections.ts';
import { setValue } from '../utils/merge-data.ts';
import { traitsOf } from './closures/function-traits.ts';
import type { Scope } from './scope.ts';
import { callUserFunction, type UserCall } from './user-calls.ts';

const SETTER_PREFIX = 'set ';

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

function changesAllPages(run: Function): boolean {
  return String(run.name).startsWith(SETTER_PREFIX) && traitsOf(run).changesOuter;
}

/** An assignment is the page's own change, and so must not reach another page through a setter. */
function replaceMember(scope: Scope, setter: Function, holder: object, value: unknown): void {
  const key = setter.name.slice(SETTER_PREFIX.length);
  setValue(holder, key, value);
  const reason = `The setter of "${key}" is not run, as it would change the data of all pages.`;
  const hint = 'Have it write to `this`, or call a function for a change that is meant for all.';
  scope.project.warnOnce(new Problem(reason, { place: scope.stack.placeOf(key), hint }));
}

/** Stands for a function in the data, so that its calls are recorded as a helper's are. */
export function watchCalls(scope: Scope, run: Function): Function {
  if (isClass(run)) return run;
  const label = `function "${run.name}"`;
  const isReplaced = changesAllPages(run);
  return new Proxy(run as UserCall['run'], {
    apply(target, self, parameters) {
      if (isReplaced) return replaceMember(scope, target, self, parameters[0]);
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
