import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { STYLE_EXTENSIONS } from '../utils/file-types.ts';
import { dirname } from '../utils/paths.ts';
import { applyAlias } from './aliases.ts';
import { packagePaths } from './packages.ts';

/** What Vite tries after a script's path. Rollup and Rolldown each know only some of them. */
const SCRIPT_EXTENSIONS = ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json'];
const INDEX_FILES = SCRIPT_EXTENSIONS.map((extension) => `/index${extension}`);

const ENDINGS = {
  script: ['', ...SCRIPT_EXTENSIONS, ...INDEX_FILES],
  style: STYLE_EXTENSIONS,
};

/** The real file that an alias, or a path from the root, leads to once it has an extension. */
export function findWithEnding(
  project: Project,
  computation: Computation,
  path: string,
  importer: string,
  kind: keyof typeof ENDINGS,
): string | undefined {
  const { files, host } = project;
  const alias = applyAlias(host, path);

  const stems: string[] = [];
  if (alias?.bare) stems.push(...packagePaths(project, computation, alias.bare, dirname(importer)));
  if (alias) stems.push(...alias.paths);
  if (path.startsWith('/') && !path.startsWith(host.root)) stems.push(host.root + path);

  const candidates = stems.flatMap((stem) => ENDINGS[kind].map((ending) => stem + ending));
  const file = candidates.find((candidate) => files.kind(computation, candidate) === 'file');
  return file && files.realPath(computation, file);
}
