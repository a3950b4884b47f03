import {
  closeSync,
  lstatSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs';
import { Problem } from '../errors/problem.ts';
import { decode } from '../formats/decode.ts';
import { digest } from '../utils/hash.ts';
import { glob } from '../utils/libraries.ts';
import { basename, dirname, join, slash } from '../utils/paths.ts';
import type { Computation } from './computation.ts';
import type { Graph } from './graph.ts';

const MAX_TEMPLATE_MB = 50;
const CLOCK_TICK_MS = 25;

function contentDigest(file: string): string | undefined {
  try {
    return digest(readFileSync(file));
  } catch {
    return undefined;
  }
}

/** For a probe: it is recorded for no reader. */
export function firstByte(file: string): number | undefined {
  const byte = new Uint8Array(1);
  try {
    const handle = openSync(file, 'r');
    try {
      return readSync(handle, byte) ? byte[0] : undefined;
    } finally {
      closeSync(handle);
    }
  } catch {
    return undefined;
  }
}

interface Fingerprint extends Pick<Stats, 'size' | 'mtimeMs' | 'ctimeMs'> {
  hash: string | undefined;
}

type Kind = 'file' | 'folder' | undefined;

function stat(path: string, read = statSync): Stats | undefined {
  try {
    return read(path, { throwIfNoEntry: false });
  } catch {
    // A name that is too long, or that goes through a file, names nothing.
    return undefined;
  }
}

/** The one way to the disk. Whatever a reader asks here, it depends on. */
export class Files {
  readonly #graph: Graph;

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  #look(computation: Computation, path: string): Kind | [kind: Kind, real: string] {
    return this.#graph.track(computation, 'exists', path, () => {
      const own = stat(path, lstatSync);
      const stats = own?.isSymbolicLink() ? stat(path) : own;
      const kind = stats && (stats.isDirectory() ? 'folder' : 'file');
      return kind && stats !== own ? [kind, slash(realpathSync.native(path))] : kind;
    });
  }

  kind(computation: Computation, path: string): Kind {
    const seen = this.#look(computation, path);
    return Array.isArray(seen) ? seen[0] : seen;
  }

  isSymlink(computation: Computation, path: string): boolean {
    return Array.isArray(this.#look(computation, path));
  }

  /** The file at `path`. Accents may be composed in the path and not on the disk, or the reverse. */
  find(computation: Computation, folder: string, name: string): string | undefined {
    const spellings = /^[ -~]*$/.test(name)
      ? [name]
      : [name, name.normalize('NFC'), name.normalize('NFD')];
    for (const spelling of spellings) {
      const path = folder ? join(folder, spelling) : spelling;
      if (this.kind(computation, path) === 'file') return path;
    }
    return undefined;
  }

  /** The path with no symbolic links in it. */
  realPath(computation: Computation, path: string): string {
    const seen = this.#look(computation, path);
    if (Array.isArray(seen)) return seen[1];
    const folder = dirname(path);
    const realFolder = this.#graph.memo(computation, `real:${folder}`, (own) =>
      this.kind(own, folder) ? slash(realpathSync.native(folder)) : folder,
    );
    return realFolder === folder ? path : join(realFolder, basename(path));
  }

  /** Makes `computation` go stale when the file's content changes. For a file that another tool reads. */
  dependOn(computation: Computation, file: string): void {
    this.#fingerprint(computation, file);
  }

  size(computation: Computation, file: string): number {
    return this.#fingerprint(computation, file)?.size ?? 0;
  }

  #fingerprint(computation: Computation, file: string): Fingerprint | undefined {
    let wasJustSaved: boolean | undefined;
    return this.#graph.track(computation, 'content', file, () => {
      const stats = stat(file);
      if (!stats?.isFile()) return undefined;
      const { size, mtimeMs, ctimeMs } = stats;
      // A second save within one tick of the clock leaves the times as they are, so the content is compared too.
      wasJustSaved ??= Date.now() - ctimeMs < CLOCK_TICK_MS;
      const hash = wasJustSaved ? contentDigest(file) : undefined;
      return { size, mtimeMs, ctimeMs, hash };
    });
  }

  bytes(computation: Computation, file: string): Buffer {
    this.dependOn(computation, file);
    try {
      return readFileSync(file);
    } catch (cause) {
      throw new Problem(`The file cannot be read (${(cause as NodeJS.ErrnoException).code}).`, {
        place: { file },
      });
    }
  }

  text(computation: Computation, file: string): string {
    return decode(this.bytes(computation, file), file);
  }

  template(computation: Computation, file: string): string {
    if (this.size(computation, file) > MAX_TEMPLATE_MB * 1024 * 1024) {
      throw new Problem(`The template is over the limit of ${MAX_TEMPLATE_MB} MB.`, {
        place: { file },
        hint: 'Split it, or put it in the public folder to have it copied as it is.',
      });
    }
    return this.text(computation, file);
  }

  /** The files that match below a folder, relative to it and sorted, but for names that start with `_` or `.`. */
  list(computation: Computation, folder: string, pattern = '**/*'): readonly string[] {
    const ignore = ['**/_*', '**/_*/**', '**/node_modules/**'];
    const probe = (): string[] =>
      glob().globSync(pattern, { cwd: folder, ignore, expandDirectories: false }).toSorted();
    return this.#graph.track(computation, 'listing', folder, probe, `${folder}\0${pattern}`);
  }
}
