import type { TsConfigResult } from 'get-tsconfig';
// Vite's resolver knows tsconfig paths too, but a template cannot wait for it.
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { tsconfig } from '../utils/libraries.ts';
import { dirname, resolve, slash } from '../utils/paths.ts';

type PathsMatcher = (specifier: string) => string[];

/** Vite's own project templates keep their settings in a config that the main one refers to. */
function withReferences(main: TsConfigResult): TsConfigResult[] {
  const references = (main.config.references ?? []).map((reference) => {
    const target = resolve(dirname(slash(main.path)), reference.path);
    const path = target.endsWith('.json') ? target : `${target}/tsconfig.json`;
    return { path, config: tsconfig().parseTsconfig(path) };
  });
  return [main, ...references];
}

function loadMatchers(
  { files }: Project,
  computation: Computation,
  folder: string,
): PathsMatcher[] {
  const main = tsconfig().getTsconfig(folder, 'tsconfig.json', new Map());
  const configs = main ? withReferences(main) : [];
  for (const { path } of configs) files.dependOn(computation, slash(path));
  return configs.flatMap((config) => tsconfig().createPathsMatcher(config) ?? []);
}

/** The paths that a bare name stands for in the nearest tsconfig, if the host has those on. */
export function tsconfigPaths(
  project: Project,
  parent: Computation,
  name: string,
  folder: string,
): string[] {
  if (!project.host.usesTsconfigPaths) return [];
  const matchers = project.graph.memo(parent, `tsconfig:${folder}`, (computation) =>
    loadMatchers(project, computation, folder),
  );
  return matchers.flatMap((match) => match(name)).map(slash);
}
