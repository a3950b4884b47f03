// Only Vite builds the files that `import(`./words/${lang}.js`)` may name. So for a classic script
// the pattern is spelt out here, as one plain `import()` for each file, which every host builds.
import { posix } from 'node:path';
import type * as Acorn from 'acorn';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { glob } from '../utils/libraries.ts';
import { dirname, resolve } from '../utils/paths.ts';

/** The specifiers of the files that a pattern matches. */
export type PatternExpander = (pattern: Acorn.TemplateLiteral) => string[];

/** As in Vite, an expression stands for one name, or for a part of one. */
export function patternExpander(
  { files }: Project,
  computation: Computation,
  importer: string,
): PatternExpander {
  return ({ quasis }) => {
    const [start = '', ...rest] = quasis.map(({ value }) => value.cooked ?? '');
    const prefix = start.slice(0, start.lastIndexOf('/') + 1);
    const texts = [start.slice(prefix.length), ...rest];
    const pattern = texts.map((text) => glob().escapePath(text)).join('*');

    const folder = resolve(dirname(importer), prefix);
    const names = files.list(computation, folder, pattern.replace(/\*+/g, '*'), []);
    const others = names.filter((name) => posix.join(folder, name) !== importer);
    return others.map((name) => prefix + name);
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
