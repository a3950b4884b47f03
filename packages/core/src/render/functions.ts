import { type Place, Problem } from '../errors/problem.ts';
import { hintForMissing } from '../errors/suggest.ts';
import { type Exports, loadExports } from '../load/modules.ts';
import type { Project } from '../project.ts';
import type { Functions } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { toArray } from '../utils/collections.ts';
import { isScriptFile } from '../utils/file-types.ts';
import { basename, join, resolve, withoutExtension } from '../utils/paths.ts';
import type { ScriptImports } from './engine.ts';

type Callable = (this: unknown, ...parameters: unknown[]) => unknown;

/** A helper, filter or block of the user's. */
export interface UserFunction {
  run: Callable;
  /** Its module, and the keys that lead to it there. A function written in the config has none. */
  from?: { file: string; keys: string[] };
}

type NamedFunction = [name: string, userFunction: UserFunction];

const TYPES_OR_TEST_FILE = /\.(?:d|test|spec)\.\w+$/;

function isCallable(value: unknown): value is Callable {
  return typeof value === 'function';
}

function mayExportFunctions(fileName: string): boolean {
  return isScriptFile(fileName) && !TYPES_OR_TEST_FILE.test(fileName);
}

/**
 * A module whose default export is a function gives only that one, as `defaultName`. Any other
 * gives its named exports and the members of its default export.
 */
function exportedFunctions(exports: Exports, file: string, defaultName: string): NamedFunction[] {
  if (isCallable(exports.default)) {
    const from = { file, keys: ['default'] };
    return [[defaultName, { run: exports.default, from }]];
  }

  const functions: NamedFunction[] = [];
  function addMembers(object: object, parentKeys: string[]): void {
    for (const [key, value] of Object.entries(object)) {
      if (!isCallable(value)) continue;
      const name = key === 'default' ? defaultName : key;
      const from = { file, keys: [...parentKeys, key] };
      functions.push([name, { run: value, from }]);
    }
  }
  addMembers(exports, []);
  addMembers(Object(exports.default), ['default']);
  return functions;
}

/** Loads the functions of one module, or of all the modules in a folder. */
async function loadFromPath(
  project: Project,
  computation: Computation,
  configuredPath: string,
): Promise<NamedFunction[]> {
  const { files, host } = project;
  const path = resolve(host.root, configuredPath);
  const kind = files.kind(computation, path);
  if (!kind) {
    throw new Problem(`The option "engines" names "${configuredPath}", which does not exist.`, {
      hint: hintForMissing([path], host.root),
    });
  }

  async function loadModule(fileName: string): Promise<NamedFunction[]> {
    const file = kind === 'file' ? path : join(path, fileName);
    const exports = await loadExports(project, computation, file);
    return exportedFunctions(exports, file, withoutExtension(fileName));
  }
  const fileNames = kind === 'file' ? [basename(path)] : files.list(computation, path);
  const moduleNames = fileNames.filter(mayExportFunctions);
  const functionsByModule = await Promise.all(moduleNames.map(loadModule));
  return functionsByModule.flat();
}

/** Reads an option that is an object of functions, a module, or a folder of modules. */
export async function loadFunctions(
  project: Project,
  computation: Computation,
  option: Functions | undefined,
): Promise<Map<string, UserFunction>> {
  const functions = new Map<string, UserFunction>();
  if (typeof option === 'object' && !Array.isArray(option)) {
    for (const [name, run] of Object.entries(option)) {
      functions.set(name, { run: run as Callable });
    }
    return functions;
  }

  const paths = toArray(option as string | readonly string[] | undefined);
  for (const path of paths) {
    const loaded = await loadFromPath(project, computation, path);
    for (const [name, userFunction] of loaded) functions.set(name, userFunction);
  }
  return functions;
}

export function throwNotImportable(name: string, place: Place): never {
  throw new Problem(`"${name}" is a function in the config, so a script cannot import it.`, {
    place,
    hint:
      'Give helpers and filters as the path of a module, ' +
      'or import the template with "?render".',
  });
}

/** An object literal of the functions that a template uses, each a real import. */
export function importFunctions(
  functions: ReadonlyMap<string, UserFunction>,
  used: ReadonlyMap<string, Place>,
  imports: ScriptImports,
): string {
  const members: string[] = [];
  for (const [name, place] of used) {
    const userFunction = functions.get(name);
    if (!userFunction) continue;
    if (!userFunction.from) throwNotImportable(name, place);

    const { file, keys } = userFunction.from;
    const accessors = keys.map((key) => `[${JSON.stringify(key)}]`);
    const expression = imports.module(file) + accessors.join('');
    members.push(`${JSON.stringify(name)}: ${expression}`);
  }
  return `{ ${members.join(', ')} }`;
}
