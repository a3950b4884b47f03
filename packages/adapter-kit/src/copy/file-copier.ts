import { copyFileSync, existsSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { type NamedOutput, paths, Problem } from '@pagewright/core';
import { stampOf } from '../file-stamp.ts';

function realPathOf(path: string): string {
  if (existsSync(path)) return paths.slash(realpathSync.native(path));
  return paths.join(realPathOf(paths.dirname(path)), paths.basename(path));
}

/** A symbolic link in the output folder could lead a copy anywhere, even onto its own source. */
export function assertInsideFolder(outputFolder: string, files: readonly NamedOutput[]): void {
  const realOutputFolder = realPathOf(outputFolder);
  for (const folder of new Set(files.map(({ output }) => paths.dirname(output)))) {
    const realFolder = realPathOf(paths.join(outputFolder, folder));
    if (paths.isInside(realOutputFolder, realFolder)) continue;
    throw new Problem(`"${folder}" in the output folder is a link that leads out of it.`, {
      hint: 'Remove the link, so that the option "copy" can write there.',
    });
  }
}

/** Copies one file at a time, and not again while neither it nor its copy has changed. */
export class FileCopier {
  /** By the path of a copy. */
  readonly #stamps = new Map<string, string>();

  copy(outputFolder: string, files: readonly NamedOutput[]): void {
    for (const { output, source } of files) {
      const destination = paths.join(outputFolder, output);
      const stamp = this.#stamps.get(destination);
      if (stamp && stamp === stampOf(source, destination)) continue;

      const sourceStamp = stampOf(source);
      mkdirSync(paths.dirname(destination), { recursive: true });
      // What is there may be read-only, or a link to a file that must not be written.
      rmSync(destination, { force: true });
      copyFileSync(source, destination);
      this.#stamps.set(destination, `${sourceStamp},${stampOf(destination)}`);
    }
  }
}
