import { findPatternFiles } from '../lookup/pattern-files.ts';
import { describePattern } from '../markup/path-patterns.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { ModuleCode } from './module-code.ts';

/** For a script's computed `require()`: a module whose default export gives a path's module. */
export function patternModule(
  project: Project,
  computation: Computation,
  pattern: string,
  importer: string,
): string {
  const code = new ModuleCode();
  const cases = findPatternFiles(project, computation, pattern, importer).map(
    ({ path, specifier }) => `case ${JSON.stringify(path)}: return ${code.namespace(specifier)};`,
  );
  const reason = `" is not in the bundle: it is no file that matches ${describePattern(pattern)}.`;
  return code.write(`export default function (path) {
  switch (path) { ${cases.join('\n')} }
  throw new Error('"' + path + ${JSON.stringify(reason)});
}`);
}
