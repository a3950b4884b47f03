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

function* functionsIn(
  exports: Exports,
  file: string,
  name: string,
): Generator<[string, UserFunction]> {
  const isCallable = (value: unknown): value is Callable => typeof value === 'function';
  if (isCallable(exports.default)) {
    return yield [name, { run: exports.default, from: { file, keys: ['default'] } }];
  }
  for (const [holder, keys] of [
    [exports, []],
    [Object(exports.default), ['default']],
  ] as [Exports, string[]][]) {
    for (const [key, run] of Object.entries(holder)) {
      if (isCallable(run)) {
        yield [key === 'default' ? name : key, { run, from: { file, keys: [...keys, key] } }];
      }
    }
  }
}

/** Reads an option that is an object of functions, a module, or a folder of modules. */
export async function loadFunctions(
  project: Project,
  computation: Computation,
  option: Functions | undefined,
): Promise<Map<string, UserFunction>> {
  const { files, host } = project;
  if (typeof option === 'object' && !Array.isArray(option)) {
    return new Map(Object.entries(option).map(([name, run]) => [name, { run: run as Callable }]));
  }
  const found = new Map<string, UserFunction>();
  for (const given of toArray(option as string | readonly string[] | undefined)) {
    const path = resolve(host.root, given);
    const kind = files.kind(computation, path);
    if (!kind) {
      throw new Problem(`The option "engines" names "${given}", which does not exist.`, {
        hint: hintForMissing([path], host.root),
      });
    }
    const names = kind === 'file' ? [basename(path)] : files.list(computation, path);
    const modules = names
      .filter((name) => isScriptFile(name) && !/\.(?:d|test|spec)\.\w+$/.test(name))
      .map(async (name) => {
        const file = kind === 'file' ? path : join(path, name);
        return [
          ...functionsIn(
            await loadExports(project, computation, file),
            file,
            withoutExtension(name),
          ),
        ];
      });
    for (const [name, entry] of (await Promise.all(modules)).flat()) found.set(name, entry);
  }
  return found;
}

export function refuseInScript(name: string, place: Place): never {
  throw new Problem(`"${name}" is a function in the config, so a script cannot import it.`, {
    place,
    hint: 'Give helpers and filters as the path of a module, or import the template with "?render".',
  });
}

/** An object literal of the functions that a template uses, each a real import. */
export function importFunctions(
  functions: ReadonlyMap<string, UserFunction>,
  used: ReadonlyMap<string, Place>,
  imports: ScriptImports,
): string {
  const members = [...used].flatMap(([name, place]) => {
    const found = functions.get(name);
    if (!found) return [];
    if (!found.from) refuseInScript(name, place);
    const keys = found.from.keys.map((key) => `[${JSON.stringify(key)}]`).join('');
    return [`${JSON.stringify(name)}: ${imports.module(found.from.file)}${keys}`];
  });
  return `{ ${members.join(', ')} }`;
}
