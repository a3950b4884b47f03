import { existsSync, realpathSync } from 'node:fs';
import { glob, type NamedOutput, paths, Problem, type Site } from '@pagewright/core';
import type { OutputBundle, Plugin } from 'rollup';
import { withHostErrors } from '../errors.ts';
import { assertInsideFolder, FileCopier } from './file-copier.ts';

export interface CopiedFiles {
  plugin: Plugin;
  /** The paths in the output, as of the last build. */
  public(): readonly string[];
  copies(): readonly string[];
}

function findPublicFiles(folder: string | undefined): NamedOutput[] {
  if (!folder || !existsSync(folder)) return [];
  const outputs = glob().globSync('**/*', { cwd: folder, dot: true });
  return outputs.map((output) => ({ output, source: paths.join(folder, output) }));
}

/** A sheet's `url()` may have put the copied file itself into the bundle. */
function assertNotBuilt(bundle: OutputBundle, { output, source }: NamedOutput): void {
  if (!Object.hasOwn(bundle, output)) return;
  const file = bundle[output]!;
  // Under pnpm, the sheet has the file's real path and the option has that of the link.
  const isSource = (name: string): boolean =>
    existsSync(name) && realpathSync(name) === realpathSync(source);
  if (file.type === 'asset' && file.originalFileNames.some(isSource)) return;
  throw new Problem(`The file would be copied over ${output}, which the build also makes.`, {
    place: { file: source },
    hint: 'Give it another name in "copy".',
  });
}

/** Writes the files of the option `copy`, and those of the public folder if the host does not. */
export function createCopiedFiles(
  getSite: () => Site,
  hasCopies: boolean,
  copiesPublicFolder: boolean,
): CopiedFiles {
  const copier = new FileCopier();
  let copies: readonly NamedOutput[] = [];
  let publicFiles: readonly NamedOutput[] = [];

  async function prepare(outputFolder: string, bundle: OutputBundle): Promise<void> {
    const catalog = await getSite().loadCatalog();
    // A copied folder may hold the output folder, which would then grow with each build.
    copies = catalog.copies.filter(({ source }) => !paths.isInside(outputFolder, source));
    for (const copy of copies) assertNotBuilt(bundle, copy);
    assertInsideFolder(outputFolder, copies);
  }

  const plugin: Plugin = {
    name: 'pagewright:copy',
    buildStart() {
      const { publicDir } = getSite().project.host;
      if (copiesPublicFolder || this.meta.watchMode) publicFiles = findPublicFiles(publicDir);
      if (copiesPublicFolder && publicDir) this.addWatchFile(publicDir);
    },
  };
  const outputHooks: Omit<Plugin, 'name'> = {
    generateBundle: {
      order: 'post',
      async handler({ dir = '.' }, bundle) {
        const { root } = getSite().project.host;
        if (hasCopies) await withHostErrors(root, () => prepare(paths.resolve(dir), bundle));
      },
    },
    // Other plugins' hooks of this name may read the output folder.
    writeBundle: {
      order: 'pre',
      sequential: true,
      async handler({ dir = '.' }, bundle) {
        const outputFolder = paths.resolve(dir);
        const withPublic = copiesPublicFolder && outputFolder !== getSite().project.host.publicDir;
        const files = withPublic ? [...publicFiles, ...copies] : copies;
        // The bundle of a rebuild lacks the pages that have not changed.
        const pages = this.meta.watchMode ? (await getSite().loadCatalog()).pages : [];
        const built = new Set([...Object.keys(bundle), ...pages.map(({ output }) => output)]);
        // A built file wins over a public file of its name.
        copier.copy(
          outputFolder,
          files.filter(({ output }) => !built.has(output)),
        );
      },
    },
  };
  // For each such hook, Rolldown makes an object of every file in the bundle.
  if (hasCopies || copiesPublicFolder) Object.assign(plugin, outputHooks);
  return {
    plugin,
    public: () => publicFiles.map(({ output }) => output),
    copies: () => copies.map(({ output }) => output),
  };
}
