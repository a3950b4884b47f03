import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { basename, dirname, extension, isAbsolute, join } from '../utils/paths.ts';
import { applyAlias } from './aliases.ts';
import { packagePaths, STYLE_FIELDS } from './packages.ts';

/** The files that a path may mean to a preprocessor: with `_`, an extension, or as a folder. */
function fileNamesFor(path: string, extensions: readonly string[]): string[] {
  const partial = `${dirname(path)}/_${basename(path)}`;
  if (extensions.includes(extension(path))) return [path, partial];
  const stems = [path, partial, `${path}/_index`, `${path}/index`];
  return stems.flatMap((stem) => extensions.map((ending) => stem + ending));
}

function packageFieldsFor(extensions: readonly string[]): string[] {
  if (extensions.includes('.scss')) return ['sass', 'style', 'main'];
  if (extensions.includes('.less')) return ['less', 'style', 'main'];
  return [...STYLE_FIELDS, 'main'];
}

function* candidatePaths(
  project: Project,
  computation: Computation,
  name: string,
  fromFolder: string,
  fields: readonly string[],
): Generator<string> {
  const alias = applyAlias(project.host, name);
  if (alias) yield* alias.paths;
  if (isAbsolute(name)) {
    yield join(project.host.root, name);
    yield name;
  } else {
    yield join(fromFolder, name);
  }
  const specifier = alias?.bare ?? name.replace(/^pkg:/, '');
  yield* packagePaths(project, computation, specifier, fromFolder, fields);
}

/** The files that a name in `@use` or `@import` may mean, best first. */
export function* sheetCandidates(
  project: Project,
  computation: Computation,
  name: string,
  fromFolder: string,
  extensions: readonly string[],
): Generator<string> {
  const fields = packageFieldsFor(extensions);
  for (const path of candidatePaths(project, computation, name, fromFolder, fields)) {
    yield* fileNamesFor(path, extensions);
  }
}
