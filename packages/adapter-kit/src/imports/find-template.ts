import {
  Computation,
  lookUp,
  LOOKUP_RULES,
  paths,
  type Project,
  type TemplateImport,
} from '@pagewright/core';

/** Looks on the disk for an imported template, or for a folder of them. */
export function findTemplate(
  project: Project,
  { path, form }: TemplateImport,
  importer: string,
): string | undefined {
  const [importerFile] = paths.splitQuery(importer);
  // A bare name is never a file beside the script.
  const importers = paths.isRelative(path)
    ? [`${paths.dirname(paths.resolve(importerFile))}/`]
    : [];
  const rules = { ...LOOKUP_RULES.template, wantsFolder: form === 'folder' };

  // Every read needs a computation, but nothing is to depend on these reads.
  const computation = new Computation();
  const { found } = lookUp(project, computation, { name: paths.slash(path), importers }, rules);
  computation.invalidate();
  return found && paths.resolve(found.file);
}
