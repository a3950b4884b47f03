import { Problem } from '../errors/problem.ts';
import { type Entry } from '../host.ts';
import type { NamedOutput } from '../options/named-outputs.ts';
import type { Computation } from '../tracking/computation.ts';
import { isStyleFile } from '../utils/file-types.ts';
import { resolveClassicScript } from './classic-script.ts';
import { type CodeContext, resolveStyle } from './code-entries.ts';
import { hasTopLevelAwait } from './script-kind.ts';
import type { Target } from './target.ts';

/** One of the named `entries`, once the host has been asked to build it. */
export interface NamedEntry extends NamedOutput {
  target: Target;
}

export async function resolveNamedEntry(
  context: CodeContext,
  computation: Computation,
  named: NamedOutput,
): Promise<NamedEntry> {
  const file = context.project.files.realPath(computation, named.source);
  if (isStyleFile(file)) return { ...named, target: resolveStyle(context, file) };

  // The host's chunk is only joined into the file. By a pattern with no hash it could take its name.
  const { project, bundler } = context;
  const addEntry = (entry: Entry): void =>
    bundler.addEntry({ ...entry, name: `${entry.name}.part` });
  const renaming = { project, bundler: { ...bundler, addEntry } };
  const target = await resolveClassicScript(renaming, computation, file);
  if (target.kind === 'classic' && hasTopLevelAwait(target.code)) {
    const reason = `The entry "${named.output}" is a classic script, which cannot await at its top level.`;
    project.warn(
      new Problem(reason, { place: { file }, hint: 'Move that code into an async function.' }),
    );
  }
  return { ...named, target };
}
