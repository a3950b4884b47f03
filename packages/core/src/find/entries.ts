import { Problem } from '../errors/problem.ts';
import { describeOptionPath, hintForMissing } from '../errors/suggest.ts';
import type { Entry } from '../host.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { isScriptFile, isStyleFile } from '../utils/file-types.ts';
import { resolve, withoutExtension, relative } from '../utils/paths.ts';
import { isExclusion, type MatchedFile, matchFiles } from './match-files.ts';

const DECLARATION_FILE = /\.d\.[cm]?ts$/;

function canBeEntry({ file }: Pick<MatchedFile, 'file'>): boolean {
  if (isStyleFile(file)) return true;
  return isScriptFile(file) && !DECLARATION_FILE.test(file);
}

function toEntry({ file, name }: MatchedFile): Entry {
  return {
    kind: isStyleFile(file) ? 'style' : 'script',
    id: file,
    name: withoutExtension(name),
    isStandalone: true,
  };
}

function noMatchProblem(root: string, pattern: string): Problem {
  const path = resolve(root, pattern);
  const { name, hint = hintForMissing([path], root) } = describeOptionPath(path, root);
  return new Problem(
    `The option "entries" has "${name}", which names no style sheet and no script.`,
    { hint },
  );
}

/** The styles and scripts that the `entries` option names. */
export function findEntries(project: Project, computation: Computation): Entry[] {
  const patterns = project.options.entries;
  const entriesByFile = new Map<string, Entry>();
  for (const pattern of patterns) {
    if (isExclusion(pattern)) continue;
    const matches = matchFiles(project, computation, pattern, patterns).filter(canBeEntry);
    if (matches.length === 0) throw noMatchProblem(project.host.root, pattern);
    for (const match of matches) entriesByFile.set(match.file, toEntry(match));
  }
  return [...entriesByFile.values()];
}

/** A browser refuses CSS under the name of a script, and a script under that of a sheet. */
function assertSameKind(output: string, source: string, name: string): void {
  const isSheet = isStyleFile(source);
  const isMisnamed = isSheet ? isScriptFile(output) : isStyleFile(output);
  if (!isMisnamed) return;
  const [kind, ending] = isSheet ? ['style sheet', '.css'] : ['script', '.js'];
  throw new Problem(`The entry "${output}" is ${name}, which is a ${kind}.`, {
    hint: `Name it "${withoutExtension(output)}${ending}".`,
  });
}

/** Checks the sources of the option `entries`, where it is a record. */
export function checkNamedEntries(project: Project, computation: Computation): void {
  const { files, host } = project;
  for (const { output, source } of project.namedEntries) {
    const name = relative(host.root, source);
    if (files.kind(computation, source) !== 'file') throw noMatchProblem(host.root, name);
    if (!canBeEntry({ file: source })) {
      throw new Problem(
        `The entry "${output}" is ${name}, which is no style sheet and no script.`,
        {
          hint: 'To publish a file as it is, use the option "copy".',
        },
      );
    }
    assertSameKind(output, source, name);
    project.checkPublishable(computation, source);
  }
}
