import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { glob, paths } from '@pagewright/core';
import type { Plugin } from 'rollup';
import type { Session } from './session.ts';

/** Copies the public folder beside the build's own files, which win where both have a name. */
export function publicFolder({ site }: Session): { plugin: Plugin; list(): readonly string[] } {
  const { publicDir } = site.project.host;
  let files: readonly string[] = [];
  const plugin: Plugin = {
    name: 'pagewright:public',
    buildStart() {
      files =
        publicDir && existsSync(publicDir)
          ? glob().globSync('**/*', { cwd: publicDir, dot: true })
          : [];
      if (publicDir) this.addWatchFile(publicDir);
    },
    writeBundle({ dir = '.' }, bundle) {
      if (paths.resolve(dir) === publicDir) return;
      for (const file of files.filter((it) => !Object.hasOwn(bundle, it))) {
        mkdirSync(paths.dirname(paths.join(dir, file)), { recursive: true });
        copyFileSync(paths.join(publicDir!, file), paths.join(dir, file));
      }
    },
  };
  return { plugin, list: () => files };
}
