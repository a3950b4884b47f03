import { posix } from 'node:path';
import { Problem } from '../errors/problem.ts';
import { describeOptionPath, hintForMissing } from '../errors/suggest.ts';
import { destinationOf } from '../lookup/public-files.ts';
import type { NamedOutput } from '../options/named-outputs.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { isInside, relative } from '../utils/paths.ts';

function missingSourceProblem(source: string, root: string): Problem {
  const { name, hint = hintForMissing([source], root) } = describeOptionPath(source, root);
  return new Problem(`The option "copy" has "${name}", which does not exist.`, { hint });
}

function filesOf(project: Project, computation: Computation, member: NamedOutput): NamedOutput[] {
  const { files, host } = project;
  const { source } = member;
  const name = relative(host.root, source) || '.';
  const kind = files.kind(computation, source);
  if (!kind) throw missingSourceProblem(source, host.root);
  if (isInside(source, host.root)) {
    throw new Problem(`The option "copy" has "${name}", which holds the whole project.`, {
      hint: 'Name the folders and files that are to be published.',
    });
  }

  const destination = destinationOf(project, computation, member);
  if (kind === 'folder') {
    const paths = files.listAll(computation, source);
    return paths.map((path) => ({
      output: posix.join(destination, path),
      source: `${source}/${path}`,
    }));
  }
  if (project.isDenied(computation, source)) {
    const hint = 'It matches the deny list (server.fs.deny).';
    project.warnOnce(new Problem(`${name} is a private file, and is not copied.`, { hint }));
  }
  return [{ output: destination, source }];
}

/** Every file that the option `copy` publishes. */
export function findCopies(project: Project, parent: Computation): readonly NamedOutput[] {
  return project.graph.memo(parent, 'copies', (computation) => {
    const copies = project.copy.flatMap((member) => filesOf(project, computation, member));
    return copies.filter(({ source }) => !project.isDenied(computation, source));
  });
}
