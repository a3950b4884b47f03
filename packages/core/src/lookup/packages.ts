import type { Package } from 'resolve.exports';
import { parseJson } from '../formats/json.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { isInPackage } from '../utils/file-types.ts';
import { resolveExports } from '../utils/libraries.ts';
import { dirname, join, isRelative } from '../utils/paths.ts';

/** Splits `@scope/name/sub/path` after the name. It may start with webpack's `~`, or Sass's `pkg:`. */
const PACKAGE_SPECIFIER = /^(?:~|pkg:)?((?:@[^/]+\/)?[^/.][^/]*)(\/.*)?$/;

function exportedPaths(manifest: Package, subpath: string, condition: string): string[] {
  const options = { conditions: [condition], unsafe: true };
  try {
    return resolveExports().exports(manifest, `.${subpath}`, options) ?? [];
  } catch {
    // The library throws for a path that the package does not export.
    return [];
  }
}

/** The paths, from the package's folder, that a subpath or the package itself may stand for. */
function pathsInPackage(manifest: Package, subpath: string, fields: readonly string[]): string[] {
  const conditions = [...fields, 'default'];
  const exported = conditions.flatMap((condition) => exportedPaths(manifest, subpath, condition));
  if (subpath) return [...exported, subpath];
  const values: unknown[] = fields.map((field) => manifest[field]);
  const entryPoints = values.filter((value) => typeof value === 'string');
  return [...exported, ...entryPoints, 'index'];
}

function findAbove(
  { files }: Project,
  computation: Computation,
  name: string,
  from: string,
): string | undefined {
  for (let folder = from; dirname(folder) !== folder; folder = dirname(folder)) {
    const packageFolder = join(folder, 'node_modules', name);
    if (files.kind(computation, packageFolder) === 'folder') return packageFolder;
  }
  return undefined;
}

function findPackageFolder(
  project: Project,
  computation: Computation,
  name: string,
  fromFolders: readonly string[],
): string | undefined {
  const { files, host } = project;
  // pnpm puts a package's dependencies beside its real folder. A linked package may count on the
  // project's.
  const realFolders = fromFolders.map((folder) => files.realPath(computation, folder));
  const starts = new Set([...realFolders, ...fromFolders, host.root]);
  for (const start of starts) {
    const folder = findAbove(project, computation, name, start);
    if (!folder) continue;
    // A workspace package is source, and is watched where it really is.
    const realFolder = files.realPath(computation, folder);
    return isInPackage(realFolder) ? folder : realFolder;
  }
  return undefined;
}

/** What the `imports` of the nearest package.json make of `#name`, as far as those are paths. */
function importedPaths(
  { files }: Project,
  computation: Computation,
  specifier: string,
  from: string,
  fields: readonly string[],
): string[] {
  for (let folder = from; dirname(folder) !== folder; folder = dirname(folder)) {
    const file = files.find(computation, folder, 'package.json');
    if (!file) continue;
    const manifest = parseJson({ file, text: files.text(computation, file) }) as Package;
    try {
      const targets = resolveExports().imports(manifest, specifier, { conditions: [...fields] });
      return (targets ?? []).filter(isRelative).map((target) => join(folder, target));
    } catch {
      // The library throws for a name that is not listed.
      return [];
    }
  }
  return [];
}

/** The paths that a bare specifier may stand for in a package, best first. They need not exist. */
export function packagePaths(
  project: Project,
  parent: Computation,
  specifier: string,
  fromFolders: readonly string[],
  fields: readonly string[] = [],
): readonly string[] {
  if (specifier.startsWith('#')) {
    return importedPaths(project, parent, specifier, fromFolders[0]!, fields);
  }
  const { files, graph } = project;
  const [, name, subpath = ''] = PACKAGE_SPECIFIER.exec(specifier) ?? [];
  if (!name) return [];

  const key = `package:${fields.join()}:${specifier}:${fromFolders.join('\0')}`;
  return graph.memo(parent, key, (computation) => {
    const folder = findPackageFolder(project, computation, name, fromFolders);
    if (!folder) return [];
    const file = files.find(computation, folder, 'package.json');
    const manifest = file ? parseJson({ file, text: files.text(computation, file) }) : { name };
    const paths = pathsInPackage(manifest as Package, subpath, fields);
    return paths.map((path) => join(folder, path));
  });
}
