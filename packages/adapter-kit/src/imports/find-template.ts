import {
  applyAlias,
  Computation,
  type Host,
  paths,
  type Project,
  type TemplateImport,
} from '@pagewright/core';

/** Where an import may lead, best first: beside its importer, through an alias, or in the root. */
function candidatePaths(host: Host, path: string, importer: string): string[] {
  const candidates: string[] = [];
  if (paths.isRelative(path)) {
    const [importerFile] = paths.splitQuery(importer);
    const importerFolder = paths.dirname(importerFile);
    candidates.push(paths.resolve(importerFolder, path));
  }

  const aliasedPaths = applyAlias(host, path)?.paths ?? [];
  candidates.push(...aliasedPaths);

  if (paths.isAbsolute(path)) {
    candidates.push(paths.slash(path), paths.join(host.root, path));
  }
  return candidates;
}

/** Looks on the disk for an imported template, or for a folder of them. */
export function findTemplate(
  { host, files }: Project,
  { path, form }: TemplateImport,
  importer: string,
): string | undefined {
  const candidates = candidatePaths(host, path, importer);
  const kind = form === 'folder' ? 'folder' : 'file';

  // Every read needs a computation, but nothing is to depend on these reads.
  const computation = new Computation();
  const found = candidates.find((candidate) => files.kind(computation, candidate) === kind);
  computation.invalidate();
  return found;
}
