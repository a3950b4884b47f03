import { messageOf, type Place, Problem, toProblem } from '../errors/problem.ts';
import { watchSettling } from '../errors/unsettled.ts';
import { parseJson } from '../formats/json.ts';
import { parseYaml } from '../formats/yaml.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { isThenable } from '../utils/collections.ts';
import { isScriptFile } from '../utils/file-types.ts';
import { extension, relative } from '../utils/paths.ts';

export type Exports = Record<string, unknown>;

const JSON_OR_YAML_FILE = /\.(?:json|ya?ml)$/i;
const TYPE_DECLARATION_FILE = /\.d\.[cm]?ts$/;

export function isDataFile(file: string): boolean {
  if (JSON_OR_YAML_FILE.test(file)) return true;
  return isScriptFile(file) && !TYPE_DECLARATION_FILE.test(file);
}

/**
 * What a JavaScript, TypeScript, JSON or YAML file exports. The value of a JSON or YAML file is
 * its default export.
 */
export function loadExports(
  project: Project,
  parent: Computation,
  file: string,
): Exports | Promise<Exports> {
  return project.graph.memo(parent, `module:${file}`, (computation) => {
    if (isScriptFile(file)) return importScript(project, computation, file);
    return { default: readJsonOrYaml(project, computation, file) };
  });
}

function importScript(project: Project, computation: Computation, file: string): Promise<Exports> {
  const { files, host } = project;
  const addDependency = (path: string): void => files.dependOn(computation, path);

  addDependency(file);
  const exportsPromise = host.toolchain.importModule(file, addDependency);
  const description = `Loading ${relative(host.root, file)}`;
  const watched = watchSettling((message) => host.warn(message), description, exportsPromise);
  return watched.catch((error: unknown) => {
    throw toProblem(error, { file });
  });
}

function readJsonOrYaml(project: Project, computation: Computation, file: string): unknown {
  const text = project.files.text(computation, file);
  if (extension(file) === '.json') return parseJson({ file, text });
  return parseYaml({ file, text });
}

/**
 * Calls a function that the user wrote. If it fails or hangs, a message names it by `label`. Only
 * an async function, or a failure, gives a promise.
 */
export function callUser<T>(
  { host }: Project,
  label: string,
  userFunction: () => T | Promise<T>,
  place?: Place,
): T | Promise<T> {
  function fail(cause: unknown): Promise<never> {
    return Promise.reject(new Problem(`${label} failed: ${messageOf(cause)}`, { place, cause }));
  }
  let result: T | Promise<T>;
  try {
    result = userFunction();
  } catch (cause) {
    return fail(cause);
  }
  if (!isThenable(result)) return result;

  const description = place ? `${label} (${relative(host.root, place.file)})` : label;
  const outcome = Promise.resolve(result).catch(fail);
  return watchSettling((message) => host.warn(message), description, outcome);
}
