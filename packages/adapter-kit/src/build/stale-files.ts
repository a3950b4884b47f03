import { rmdirSync, rmSync } from 'node:fs';
import { paths } from '@pagewright/core';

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

/** In watch mode, removes the files that the last build wrote and this one did not. */
export class StaleFileRemover {
  /** By output folder. */
  readonly #previousFiles = new Map<string, readonly string[]>();

  update(outputFolder: string, files: readonly string[]): void {
    const currentFiles = new Set(files);
    for (const path of this.#previousFiles.get(outputFolder) ?? []) {
      if (!currentFiles.has(path)) removeOutputFile(outputFolder, path);
    }
    this.#previousFiles.set(outputFolder, files);
  }
}
