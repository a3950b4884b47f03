// Only Vite builds the files that `import(`./words/${lang}.js`)` may name, and only in what it
// bundles. So for a classic script or an inline module the pattern is spelt out here, as one plain
// `import()` for each file, which every host builds.
import type * as Acorn from 'acorn';
import { findPatternFiles } from '../lookup/pattern-files.ts';
import { COMPUTED, isComputed, isFollowable, patternOf } from '../markup/path-patterns.ts';
import { isExternal } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { isInPackage, isScriptFile } from '../utils/file-types.ts';
import { isRelative } from '../utils/paths.ts';
import { isFilePattern } from './script-kind.ts';

/** The specifiers of the files that the computed argument of an `import()` may name. */
export type PatternExpander = (argument: Acorn.Expression) => string[];

/** Nothing but `./` or `../` is fixed, so any script of a folder would match, a config too. */
const ANY_NAME = new RegExp(`^[./]*${COMPUTED}`);

/** Whether a pattern, which may be written with `+` or start with an alias, names own scripts. */
function isScriptPattern(pattern: string): boolean {
  const isUrl = isExternal(pattern) || pattern.startsWith('/');
  if (isUrl || ANY_NAME.test(pattern)) return false;
  return isComputed(pattern) && isFollowable(pattern) && isScriptFile(pattern);
}

export function patternExpander(
  project: Project,
  computation: Computation,
  importer: string,
): PatternExpander {
  return (argument) => {
    const pattern = patternOf(argument);
    if (!isFilePattern(argument) && !isScriptPattern(pattern)) return [];
    const matches = findPatternFiles(project, computation, pattern, importer);
    // A package's name may be one that an import map resolves.
    const ownMatches = matches.filter((it) => isRelative(pattern) || !isInPackage(it.specifier));
    return ownMatches.map(({ path }) => path);
  };
}

/** A function that imports the one of `specifiers` that it is called with. */
export function importerOf(specifiers: readonly string[], name = ''): string {
  const cases = specifiers.map((specifier) => {
    const literal = JSON.stringify(specifier);
    return `case ${literal}: return import(${literal});`;
  });
  const failure = 'return Promise.reject(new Error("The build has no module " + path));';
  return `function ${name}(path) { switch (path) { ${cases.join(' ')} } ${failure} }`;
}
