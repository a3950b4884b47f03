import { createRequire, isBuiltin } from 'node:module';
import { placeAt, toProblem } from '../../../errors/problem.ts';
import { type Exports, isDataFile, loadExports } from '../../../load/modules.ts';
import { moduleRules } from '../../../lookup/includes.ts';
import { isInPackage } from '../../../utils/file-types.ts';
import { extension, splitQuery } from '../../../utils/paths.ts';
import type { Origin } from '../../marks.ts';
import type { Scope } from '../../scope.ts';

const valueOf = (exports: Exports): unknown =>
  Object.keys(exports).join() === 'default' ? exports.default : exports;

/** Pug's `require()`: a module or a data file gives its value, `?raw` gives text, and anything else gives its URL. */
export function requireFor(): (scope: Scope, origin: Origin, request: unknown) => unknown {
  const settled = new WeakMap<Promise<Exports>, Exports>();

  function load(scope: Scope, { source, start }: Origin, request: string): unknown {
    const { project, computation } = scope;
    const [path, query] = splitQuery(request);
    const rules = moduleRules(project);
    const nodeRequire = createRequire(source.file);
    if (isBuiltin(path)) return nodeRequire(path);
    const locate = (): string => scope.locate(path, source, rules, () => placeAt(source, start));
    if (query === '?raw') return project.files.text(computation, locate());
    const file = query
      ? undefined
      : extension(path) && !isDataFile(path)
        ? scope.find(path, source, rules)
        : locate();
    if (!file || !isDataFile(file)) return scope.asset({ source, start, end: start }, request);
    if (isInPackage(file) && /\.c?js$/.test(file)) {
      return nodeRequire(/^[\w@]/.test(path) ? path : file);
    }

    const loading = loadExports(project, computation, file);
    const exports = loading instanceof Promise ? settled.get(loading) : loading;
    if (exports) return scope.isolation.copy(valueOf(exports));
    const promise = loading as Promise<Exports>;
    scope.pending.push(promise.then((loaded) => settled.set(promise, loaded)));
    throw new Error(`${request} is still loading.`);
  }

  return (scope, origin, request) => {
    try {
      return load(scope, origin, String(request));
    } catch (error) {
      throw toProblem(error, placeAt(origin.source, origin.start));
    }
  };
}
