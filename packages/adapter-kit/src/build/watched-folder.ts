import { rmdirSync, rmSync } from 'node:fs';
import { digest, paths, glob } from '@pagewright/core';
import { isBlocked, stampOf } from '../file-stamp.ts';

/** Removes a file, and the folders that this leaves empty. */
function removeOutputFile(outputFolder: string, path: string): void {
  const file = paths.join(outputFolder, path);
  // Vite has copied its public folder by now, which may have put a folder in the file's place.
  if (isBlocked(file)) return;
  rmSync(file, { force: true });
  try {
    for (let parent = paths.dirname(path); parent !== '.'; parent = paths.dirname(parent)) {
      rmdirSync(paths.join(outputFolder, parent));
    }
  } catch {
    // `rmdirSync` throws at the first folder that is not empty, which is the place to stop.
  }
}

/** An output folder of a watch mode, as the builds so far have left it. Outputs may share one. */
export class WatchedFolder {
  readonly #folder: string;
  /** What earlier builds wrote, and the one under way has not yet asked to keep. */
  readonly #oldFiles = new Set<string>();
  readonly #currentFiles = new Set<string>();
  /** By path: the digest of a page that was written, and then the stamp of its file. */
  readonly #fingerprints = new Map<string, string>();
  /** By path: the digest of each page that is about to be written. */
  readonly #changedPages = new Map<string, string>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  startRebuild(): void {
    for (const path of this.#currentFiles) this.#oldFiles.add(path);
    this.#currentFiles.clear();
    this.#changedPages.clear();
  }

  /** Counts these files as part of the build under way. */
  keep(files: Iterable<string>): void {
    for (const path of files) {
      this.#oldFiles.delete(path);
      this.#currentFiles.add(path);
    }
  }

  /** False if an earlier build wrote just this, and nothing has touched the file since. */
  needsPage(path: string, html: string): boolean {
    this.keep([path]);
    const hash = digest(html);
    const known = this.#fingerprints.get(path);
    const isUnchanged = known?.startsWith(hash) && known === this.#fingerprintOf(path, hash);
    if (!isUnchanged) this.#changedPages.set(path, hash);
    return !isUnchanged;
  }

  removeOldFiles(): void {
    for (const path of this.#oldFiles) {
      removeOutputFile(this.#folder, path);
      this.#fingerprints.delete(path);
    }
    this.#oldFiles.clear();
  }

  /** Removes what no build is known to have written, such as the files of a `done` hook. */
  removeUnknownFiles(): void {
    const options = { cwd: this.#folder, dot: true, followSymbolicLinks: false, ignore: '.git/**' };
    for (const path of glob().globSync('**/*', options)) {
      const isKnown = path === '.git' || this.#oldFiles.has(path) || this.#currentFiles.has(path);
      if (!isKnown) removeOutputFile(this.#folder, path);
    }
  }

  /** Call this once the pages are written. */
  stampPages(): void {
    for (const [path, hash] of this.#changedPages) {
      this.#fingerprints.set(path, this.#fingerprintOf(path, hash));
    }
    this.#changedPages.clear();
  }

  #fingerprintOf(path: string, hash: string): string {
    return hash + stampOf(`${this.#folder}/${path}`);
  }
}
