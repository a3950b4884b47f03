import { createRequire, isBuiltin } from 'node:module';
import { imageMemberProblemsIn } from '../errors/image-members.ts';
import { placeAt, toProblem } from '../errors/problem.ts';
import { REQUIRE_METHODS, webpackFeatureProblem } from '../errors/webpack-features.ts';
import { type Exports, isDataFile, loadExports } from '../load/modules.ts';
import type { Source } from '../load/source.ts';
import { moduleRules } from '../lookup/includes.ts';
import { isInPackage } from '../utils/file-types.ts';
import { extension, splitQuery } from '../utils/paths.ts';
import { bindable, callAsset, templateFunctions } from './asset-function.ts';
import { findIncludedFile, resolveInclude } from './includes.ts';
import type { Origin } from './marks.ts';
import type { Scope } from './scope.ts';
import { restartAfter } from './user-calls.ts';

const JS_OR_CJS_FILE = /\.c?js$/;
const BARE_SPECIFIER = /^[\w@]/;

/** Each throws, and says what to write instead. The engine adds the line. */
const WEBPACK_METHODS = Object.create(Function.prototype) as Record<string, () => never>;
for (const name of REQUIRE_METHODS) {
  WEBPACK_METHODS[name] = () => {
    throw webpackFeatureProblem(`require.${name}`, undefined);
  };
}

/** The result of each load that has finished, as a template cannot wait for a promise. */
const loadedExports = new WeakMap<Promise<Exports>, Exports>();

const checkedSources = new WeakSet<Source>();

function warnOfImageMembers({ project }: Scope, source: Source): void {
  if (checkedSources.has(source)) return;
  checkedSources.add(source);
  for (const problem of imageMemberProblemsIn(source)) project.warnOnce(problem);
}

/**
 * `asset()` and `require()`, for Pug, EJS and Eta. With `require()`, a module or a data file gives
 * its value, `?raw` gives the file's text, and anything else gives its URL.
 */
export function functionsWithRequire(scope: Scope): Record<string, unknown> {
  const require = bindable(scope, (origin, request) => {
    warnOfImageMembers(scope, origin.source);
    try {
      return load(String(request), origin, scope);
    } catch (error) {
      throw toProblem(error, placeAt(origin.source, origin.start));
    }
  });
  Object.setPrototypeOf(require, WEBPACK_METHODS);
  return { ...templateFunctions(scope), require };
}

function load(request: string, origin: Origin, scope: Scope): unknown {
  const { source, start } = origin;
  const [path, query] = splitQuery(request);
  const nodeRequire = createRequire(source.file);
  if (isBuiltin(path)) return nodeRequire(path);
  if (query === '?raw') {
    const textFile = locate(path, origin, scope);
    return scope.project.files.text(scope.computation, textFile);
  }

  const file = query ? undefined : findModule(path, origin, scope);
  if (!file) return callAsset(scope, { source, start, end: start }, request);
  if (isInPackage(file) && JS_OR_CJS_FILE.test(file)) {
    const specifier = BARE_SPECIFIER.test(path) ? path : file;
    return nodeRequire(specifier);
  }
  const exports = exportsOf(file, scope);
  const value = unwrapDefault(exports);
  scope.isolation.roots.push({ [path]: value });
  return scope.isolation.copy(value);
}

/** If the module is not ready, this throws, and the page is rendered again once it is. */
function exportsOf(file: string, scope: Scope): Exports {
  const result = loadExports(scope.project, scope.computation, file);
  if (!(result instanceof Promise)) return result;
  const exports = loadedExports.get(result);
  if (exports) return exports;

  const loading = result.then((loaded) => loadedExports.set(result, loaded));
  return restartAfter(scope, loading);
}

/** The module or data file that `path` names. Gives nothing for an asset. */
function findModule(path: string, origin: Origin, scope: Scope): string | undefined {
  const looksLikeAsset = extension(path) && !isDataFile(path);
  let file: string | undefined;
  if (looksLikeAsset) {
    // It may still be a module, as `./site.config` can stand for `./site.config.js`.
    file = findIncludedFile(scope, path, origin.source, moduleRules(scope.project));
  } else {
    file = locate(path, origin, scope);
  }
  return file && isDataFile(file) ? file : undefined;
}

/** Throws if the file is missing. */
function locate(path: string, { source, start }: Origin, scope: Scope): string {
  const rules = moduleRules(scope.project);
  return resolveInclude(scope, path, source, rules, () => placeAt(source, start));
}

function unwrapDefault(exports: Exports): unknown {
  const hasOnlyDefault = Object.keys(exports).join() === 'default';
  return hasOnlyDefault ? exports.default : exports;
}
