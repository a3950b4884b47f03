import { posix } from 'node:path';
import { Problem } from '../errors/problem.ts';
import type { NamedOutput } from '../options/named-outputs.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { relative } from '../utils/paths.ts';
import { checkNameLength } from './outputs.ts';
import type { SitePage } from './pages.ts';

function* foldersAbove(path: string): Generator<string> {
  for (let folder = posix.dirname(path); folder !== '.'; folder = posix.dirname(folder)) {
    yield folder;
  }
}

function publicOutputs({ files, host }: Project, computation: Computation): NamedOutput[] {
  const { publicDir } = host;
  if (!publicDir || !files.kind(computation, publicDir)) return [];
  const paths = files.listAll(computation, publicDir);
  return paths.map((output) => ({ output, source: `${publicDir}/${output}` }));
}

/** The paths that are taken in the output folder. Case does not count on macOS and Windows. */
class TakenPaths {
  readonly #files = new Map<string, NamedOutput>();
  readonly #folders = new Map<string, NamedOutput>();

  add(named: NamedOutput): void {
    const path = named.output.toLowerCase();
    this.#files.set(path, named);
    for (const folder of foldersAbove(path)) this.#folders.set(folder, named);
  }

  /** What has this path already, needs it for a folder, or is a file where it needs a folder. */
  rivalOf(output: string): NamedOutput | undefined {
    const path = output.toLowerCase();
    const takenPath = [path, ...foldersAbove(path)].find((name) => this.#files.has(name));
    return takenPath ? this.#files.get(takenPath) : this.#folders.get(path);
  }
}

/** Refuses an output of `copy` or `entries` that another, a page or a public file has too. */
export function checkNamedOutputs(
  project: Project,
  computation: Computation,
  namedOutputs: readonly NamedOutput[],
  pages: readonly SitePage[],
): void {
  if (namedOutputs.length === 0) return;
  const taken = new TakenPaths();
  for (const named of publicOutputs(project, computation)) taken.add(named);
  for (const { output, file } of pages) taken.add({ output, source: file });

  for (const named of namedOutputs) {
    checkNameLength(named.output, named.source);
    const rival = taken.rivalOf(named.output);
    if (rival) {
      const sources = [rival, named].map(({ source }) => relative(project.host.root, source));
      const path = rival.output.length < named.output.length ? rival.output : named.output;
      throw new Problem(`${sources.join(' and ')} would both be written to ${path}.`, {
        hint: 'Give one of them another name in "copy" or "entries".',
      });
    }
    taken.add(named);
  }
}
