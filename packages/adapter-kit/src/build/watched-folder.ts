import { rmdirSync, rmSync } from 'node:fs';
import { digest, paths } from '@pagewright/core';
import { stampOf } from '../file-stamp.ts';

/** Removes a file, and the folders that this leaves empty. */
function removeOutputFile(outputFolder: string, path: string): void {
  rmSync(paths.join(outputFolder, path), { force: true });
  try {
    for (let parent = paths.dirname(path); parent !== '.'; parent = paths.dirname(parent)) {
      rmdirSync(paths.join(outputFolder, parent));
    }
  } catch {
    // `rmdirSync` throws at the first folder that is not empty, which is the place to stop.
  }
}

/** An output folder of a watch mode, as the builds so far have left it. */
export class WatchedFolder {
  readonly #folder: string;
  #files: readonly string[] = [];
  /** By path: the digest of a page that was written, and then the stamp of its file. */
  readonly #fingerprints = new Map<string, string>();
  /** The pages of the build under way: by path, the digest of each that is to be written. */
  readonly #changedPages = new Map<string, string>();
  readonly #unchangedPages = new Set<string>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  startBuild(): void {
    this.#changedPages.clear();
    this.#unchangedPages.clear();
  }

  /** False if an earlier build wrote just this, and nothing has touched the file since. */
  needsPage(path: string, html: string): boolean {
    const hash = digest(html);
    const known = this.#fingerprints.get(path);
    const isUnchanged = known?.startsWith(hash) && known === this.#fingerprintOf(path, hash);
    if (isUnchanged) this.#unchangedPages.add(path);
    else this.#changedPages.set(path, hash);
    return !isUnchanged;
  }

  /** Call this once `files` are written. It removes what only the last build had. */
  finishBuild(files: readonly string[]): void {
    for (const [path, hash] of this.#changedPages) {
      this.#fingerprints.set(path, this.#fingerprintOf(path, hash));
    }
    const currentFiles = new Set([...files, ...this.#unchangedPages]);
    for (const path of this.#files) {
      if (currentFiles.has(path)) continue;
      removeOutputFile(this.#folder, path);
      this.#fingerprints.delete(path);
    }
    this.#files = [...currentFiles];
  }

  #fingerprintOf(path: string, hash: string): string {
    return hash + stampOf(`${this.#folder}/${path}`);
  }
}
