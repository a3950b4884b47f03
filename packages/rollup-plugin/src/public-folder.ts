import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { glob, paths } from '@pagewright/core';
import type { Plugin } from 'rollup';
import type { RollupSession } from './session.ts';

export interface PublicFolder {
  plugin: Plugin;
  /** The files that were in the folder when the build started, relative to it. */
  listFiles(): readonly string[];
}

/** Copies the public folder to the output. A built file wins over a public file of its name. */
export function createPublicFolder(session: RollupSession): PublicFolder {
  const { publicDir } = session.site.project.host;
  let files: readonly string[] = [];

  const plugin: Plugin = {
    name: 'pagewright:public',
    buildStart() {
      if (!publicDir) return;
      files = findFiles(publicDir);
      this.addWatchFile(publicDir);
    },
    writeBundle({ dir: outDir = '.' }, bundle) {
      if (!publicDir || paths.resolve(outDir) === publicDir) return;
      for (const file of files) {
        if (Object.hasOwn(bundle, file)) continue;
        const source = paths.join(publicDir, file);
        const destination = paths.join(outDir, file);
        mkdirSync(paths.dirname(destination), { recursive: true });
        copyFileSync(source, destination);
      }
    },
  };
  return { plugin, listFiles: () => files };
}

function findFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return glob().globSync('**/*', { cwd: folder, dot: true });
}
