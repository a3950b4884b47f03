import { Problem } from '../errors/problem.ts';
import { hintForMissing } from '../errors/suggest.ts';
import type { Entry } from '../host.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { isScriptFile, isStyleFile } from '../utils/file-types.ts';
import { resolve, withoutExtension } from '../utils/paths.ts';
import { matchFiles } from './specs.ts';

/** The styles and scripts that the `entries` option names. */
export function findEntries(project: Project, computation: Computation): Entry[] {
  const { options, host } = project;
  const entries = new Map<string, Entry>();
  for (const pattern of options.entries.filter((item) => !item.startsWith('!'))) {
    const found = matchFiles(project, computation, pattern, options.entries).filter(
      ({ file }) => isStyleFile(file) || (isScriptFile(file) && !/\.d\.[cm]?ts$/.test(file)),
    );
    if (found.length === 0) {
      throw new Problem(
        `The option "entries" has "${pattern}", which names no style sheet and no script.`,
        {
          hint: hintForMissing([resolve(host.root, pattern)], host.root),
        },
      );
    }
    for (const { file, name } of found) {
      entries.set(file, {
        kind: isStyleFile(file) ? 'style' : 'script',
        id: file,
        name: withoutExtension(name),
        isStandalone: true,
      });
    }
  }
  return [...entries.values()];
}
