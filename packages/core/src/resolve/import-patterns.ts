// Only Vite builds the files that `import(`./words/${lang}.js`)` may name. So for a classic script
// the pattern is spelt out here, as one plain `import()` for each file, which every host builds.
import type * as Acorn from 'acorn';
import { findPatternFiles } from '../lookup/pattern-files.ts';
import { patternOf } from '../markup/path-patterns.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';

/** The specifiers of the files that a pattern matches. */
export type PatternExpander = (pattern: Acorn.TemplateLiteral) => string[];

export function patternExpander(
  project: Project,
  computation: Computation,
  importer: string,
): PatternExpander {
  return (template) => {
    const matches = findPatternFiles(project, computation, patternOf(template), importer);
    return matches.map(({ path }) => path);
  };
}

/** An expression that imports the one of `specifiers` that `pathCode` gives. */
export function importOneOf(specifiers: readonly string[], pathCode: string): string {
  const cases = specifiers.map((specifier) => {
    const literal = JSON.stringify(specifier);
    return `case ${literal}: return import(${literal});`;
  });
  const failure = 'return Promise.reject(new Error("The build has no module " + path));';
  return `(function (path) { switch (path) { ${cases.join(' ')} } ${failure} })(${pathCode})`;
}
