import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { basename, dirname, extension } from '../utils/paths.ts';
import { lookUp, type LookupResult, type LookupRules } from './look-up.ts';
import { STYLE_FIELDS, withEndings } from './rules.ts';

/** The files that a path may mean to a preprocessor: with `_`, an extension, or as a folder. */
function sheetNamesFor(path: string, extensions: readonly string[]): string[] {
  const partial = `${dirname(path)}/_${basename(path)}`;
  if (extensions.includes(extension(path))) return [path, partial];
  const stems = [path, partial, `${path}/_index`, `${path}/index`];
  return stems.flatMap(withEndings(extensions));
}

function sheetFieldsFor(extensions: readonly string[]): string[] {
  if (extensions.includes('.scss')) return ['sass', 'style', 'main'];
  if (extensions.includes('.less')) return ['less', 'style', 'main'];
  if (extensions.includes('.styl')) return ['stylus', 'style', 'main'];
  return [...STYLE_FIELDS, 'main'];
}

/** Finds what `@use` or `@import` names, in a sheet of a language that has these extensions. */
export function lookUpSheet(
  project: Project,
  computation: Computation,
  name: string,
  fromFolder: string,
  extensions: readonly string[],
): LookupResult {
  const rules: LookupRules = {
    steps: ['alias', 'root', 'disk', 'beside', 'package', 'tsconfig', 'searchPaths'],
    packageFields: sheetFieldsFor(extensions),
    expand: (path) => sheetNamesFor(path, extensions),
  };
  return lookUp(project, computation, { name, importers: [`${fromFolder}/`] }, rules);
}
