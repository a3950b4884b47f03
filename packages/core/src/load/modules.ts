import { messageOf, type Place, Problem, toProblem } from '../errors/problem.ts';
import { parseJson } from '../formats/json.ts';
import { parseYaml } from '../formats/yaml.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { isScriptFile } from '../utils/file-types.ts';
import { extension } from '../utils/paths.ts';

export type Exports = Record<string, unknown>;

export const isDataFile = (file: string): boolean =>
  /\.(?:json|ya?ml)$/i.test(file) || (isScriptFile(file) && !/\.d\.[cm]?ts$/.test(file));

/** What a JSON, YAML, JavaScript or TypeScript file exports. Data files export their value as the default. */
export function loadExports(
  project: Project,
  parent: Computation,
  file: string,
): Exports | Promise<Exports> {
  const { graph, files, host } = project;
  return graph.memo(parent, `module:${file}`, (computation) => {
    if (isScriptFile(file)) {
      files.dependOn(computation, file);
      return host.toolchain
        .importModule(file, (input) => files.dependOn(computation, input))
        .catch((error: unknown) => Promise.reject(toProblem(error, { file })));
    }
    const source = { file, text: files.text(computation, file) };
    return { default: extension(file) === '.json' ? parseJson(source) : parseYaml(source) };
  });
}

/** Runs a function of the user's, and says which one it was if it fails. */
export async function callUser<T>(
  what: string,
  call: () => T | Promise<T>,
  place?: Place,
): Promise<T> {
  try {
    return await call();
  } catch (cause) {
    throw new Problem(`${what} failed: ${messageOf(cause)}`, { place, cause });
  }
}
