import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import * as paths from '../utils/paths.ts';
import { applyAlias } from './aliases.ts';
import { packagePaths, STYLE_FIELDS } from './packages.ts';

/** The files that a name in `@use` or `@import` may mean, best first. `from` is a folder. */
export function* sheetCandidates(
  project: Project,
  computation: Computation,
  name: string,
  from: string,
  extensions: readonly string[],
): Generator<string> {
  function* spellings(bases: Iterable<string>): Generator<string> {
    for (const base of bases) {
      const stems = [base, `${paths.dirname(base)}/_${paths.basename(base)}`];
      if (extensions.includes(paths.extension(base))) yield* stems;
      else {
        for (const stem of [...stems, `${base}/_index`, `${base}/index`])
          yield* extensions.map((extension) => stem + extension);
      }
    }
  }
  const alias = applyAlias(project.host, name);
  yield* spellings(alias?.paths ?? []);
  yield* spellings(
    paths.isAbsolute(name) ? [paths.join(project.host.root, name), name] : [paths.join(from, name)],
  );
  const fields = extensions.includes('.scss')
    ? ['sass', 'style']
    : extensions.includes('.less')
      ? ['less', 'style']
      : STYLE_FIELDS;
  yield* spellings(
    packagePaths(project, computation, alias?.bare ?? name.replace(/^pkg:/, ''), from, [
      ...fields,
      'main',
    ]),
  );
}
