import {
  closeSync,
  lstatSync,
  openSync,
  readdirSync,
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
import { ALL_FILES, listFiles, UNLISTED } from './list-files.ts';

const MAX_TEMPLATE_MB = 50;
const MAX_TEMPLATE_BYTES = MAX_TEMPLATE_MB * 1024 * 1024;
const CLOCK_TICK_MS = 25;

/** Node reads text faster than bytes. Gives nothing if its bytes need a closer look. */
function readPlainUtf8(file: string): string | undefined {
  try {
    const text = readFileSync(file, 'utf8');
    const isPlain = !text.startsWith('\uFEFF') && !text.includes('\uFFFD') && !text.includes('\0');
    return isPlain ? text : undefined;
  } catch {
    return undefined;
  }
}

function contentDigest(file: string): string | undefined {
  try {
    return digest(readFileSync(file));
  } catch {
    return undefined;
  }
}

/** Reads the first byte of a file. Nothing comes to depend on the file by this. */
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

type PathKind = 'file' | 'folder';

interface Symlink {
  targetKind: PathKind;
  realPath: string;
}

/** What is at a path. It is a plain word where it can be, as a large site has very many. */
type PathState = PathKind | Symlink | undefined;

function stat(path: string, read = statSync): Stats | undefined {
  try {
    return read(path, { throwIfNoEntry: false });
  } catch {
    // A name that is too long, or that goes through a file, names nothing.
    return undefined;
  }
}

const kindOf = (stats: Stats): PathKind => (stats.isDirectory() ? 'folder' : 'file');

function readPathState(path: string): PathState {
  const stats = stat(path, lstatSync);
  if (!stats) return undefined;
  if (!stats.isSymbolicLink()) return kindOf(stats);
  const targetStats = stat(path);
  if (!targetStats) return undefined;
  return { targetKind: kindOf(targetStats), realPath: slash(realpathSync.native(path)) };
}

function mayHoldSymlinks(folder: string): boolean {
  try {
    return readdirSync(folder, { withFileTypes: true }).some((entry) => entry.isSymbolicLink());
  } catch {
    return true;
  }
}

/** Accents may be composed in a path and decomposed on the disk, or the reverse. */
function spellingsOf(name: string): string[] {
  const isAscii = /^[ -~]*$/.test(name);
  return isAscii ? [name] : [name, name.normalize('NFC'), name.normalize('NFD')];
}

/** Reads the disk. The computation that is passed comes to depend on what is read. */
export class Files {
  readonly #graph: Graph;

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  #stateOf(computation: Computation, path: string): PathState {
    return this.#graph.track(computation, 'exists', path, () => readPathState(path));
  }

  kind(computation: Computation, path: string): PathKind | undefined {
    const state = this.#stateOf(computation, path);
    return typeof state === 'object' ? state.targetKind : state;
  }

  isSymlink(computation: Computation, path: string): boolean {
    // One look at a folder spares one at each of its pages.
    const folder = dirname(path);
    const mayBe = this.#graph.track(computation, 'symlinks', folder, () => mayHoldSymlinks(folder));
    return mayBe && typeof this.#stateOf(computation, path) === 'object';
  }

  /** The path of the file `name` in `folder`, if it exists. With no folder, `name` is absolute. */
  find(
    computation: Computation,
    folder: string,
    name: string,
    kind: PathKind = 'file',
  ): string | undefined {
    for (const spelling of spellingsOf(name)) {
      const path = folder ? join(folder, spelling) : spelling;
      if (this.kind(computation, path) === kind) return path;
    }
    return undefined;
  }

  /** The path with no symbolic links in it. */
  realPath(computation: Computation, path: string): string {
    const state = this.#stateOf(computation, path);
    if (typeof state === 'object') return state.realPath;
    const folder = dirname(path);
    const realFolder = this.#realFolder(computation, folder);
    return realFolder === folder ? path : join(realFolder, basename(path));
  }

  #realFolder(parent: Computation, folder: string): string {
    return this.#graph.memo(parent, `real:${folder}`, (computation) => {
      if (!this.kind(computation, folder)) return folder;
      return slash(realpathSync.native(folder));
    });
  }

  /** Makes `computation` depend on the content of a file that some other tool reads. */
  dependOn(computation: Computation, file: string): void {
    if (this.#graph.isTracking) this.#fingerprint(computation, file);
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
      // A second save within one tick of the clock keeps the times, but changes the hash.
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
      const { code } = cause as NodeJS.ErrnoException;
      throw new Problem(`The file cannot be read (${code}).`, { place: { file } });
    }
  }

  text(computation: Computation, file: string): string {
    return decode(this.bytes(computation, file), file);
  }

  template(computation: Computation, file: string): string {
    this.dependOn(computation, file);
    const text = readPlainUtf8(file);
    // A character has at most three bytes.
    if (text !== undefined && text.length * 3 <= MAX_TEMPLATE_BYTES) return text;

    const bytes = this.bytes(computation, file);
    if (bytes.length > MAX_TEMPLATE_BYTES) {
      throw new Problem(`The template is over the limit of ${MAX_TEMPLATE_MB} MB.`, {
        place: { file },
        hint: 'Split it, or put it in the public folder to have it copied as it is.',
      });
    }
    return decode(bytes, file);
  }

  /** The matching files below a folder, relative and sorted, less dot files and `ignore`. */
  list(
    computation: Computation,
    folder: string,
    pattern = ALL_FILES,
    ignore = UNLISTED,
  ): readonly string[] {
    const readFolder = (): string[] => listFiles(folder, pattern, ignore);
    const key = `${folder}\0${pattern}\0${ignore.join()}`;
    return this.#graph.track(computation, 'listing', folder, readFolder, key);
  }

  /** As `list`, for every file, dot files too. */
  listAll(computation: Computation, folder: string): readonly string[] {
    const readFolder = (): string[] =>
      glob().globSync('**/*', { cwd: folder, dot: true }).toSorted();
    return this.#graph.track(computation, 'listing', folder, readFolder);
  }
}
