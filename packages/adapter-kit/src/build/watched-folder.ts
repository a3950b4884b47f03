import { rmdirSync, rmSync } from 'node:fs';
import { digest, paths, glob, cached } from '@pagewright/core';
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
  /** By the key of an output. Rolldown rebuilds each output in its own time. */
  readonly #filesByOutput = new Map<string, Set<string>>();
  /** By path: the digest of a page that was written, and then the stamp of its file. */
  readonly #fingerprints = new Map<string, string>();
  /** By path: the digest of each page that is about to be written. */
  readonly #changedPages = new Map<string, string>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  add(output: string, files: Iterable<string>): void {
    const known = cached(this.#filesByOutput, output, () => new Set());
    for (const path of files) known.add(path);
  }

  /** Removes the files that an output had and no longer has, unless another output has them. */
  replace(output: string, files: Iterable<string>): void {
    const oldFiles = this.#filesByOutput.get(output) ?? [];
    this.#filesByOutput.set(output, new Set(files));
    for (const path of oldFiles) {
      if (this.#isKnown(path)) continue;
      removeOutputFile(this.#folder, path);
      this.#fingerprints.delete(path);
    }
  }

  /** False if an earlier build wrote just this, and nothing has touched the file since. */
  needsPage(path: string, html: string): boolean {
    const hash = digest(html);
    const known = this.#fingerprints.get(path);
    const isUnchanged = known?.startsWith(hash) && known === this.#fingerprintOf(path, hash);
    // A build that failed may have left an entry.
    if (isUnchanged) this.#changedPages.delete(path);
    else this.#changedPages.set(path, hash);
    return !isUnchanged;
  }

  /** Removes what no build is known to have written, such as the files of a `done` hook. */
  removeUnknownFiles(): void {
    const options = { cwd: this.#folder, dot: true, followSymbolicLinks: false, ignore: '.git/**' };
    for (const path of glob().globSync('**/*', options)) {
      if (path !== '.git' && !this.#isKnown(path)) removeOutputFile(this.#folder, path);
    }
  }

  /** Call this once the pages are written. */
  stampPages(): void {
    for (const [path, hash] of this.#changedPages) {
      this.#fingerprints.set(path, this.#fingerprintOf(path, hash));
    }
    this.#changedPages.clear();
  }

  #isKnown(path: string): boolean {
    return [...this.#filesByOutput.values()].some((files) => files.has(path));
  }

  #fingerprintOf(path: string, hash: string): string {
    return hash + stampOf(`${this.#folder}/${path}`);
  }
}
