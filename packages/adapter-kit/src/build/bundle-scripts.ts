import { posix } from 'node:path';
import {
  cached,
  type ClassicScript,
  type CodeWithMap,
  type JoinOptions,
  type Output,
  paths,
  Problem,
  withPrelude,
} from '@pagewright/core';
import { compileClassicScript } from '../compile/classic.ts';
import type { JoinSettings } from '../compile/join.ts';
import type { FileStore } from './file-store.ts';
import type { HostAdapter } from './host-adapter.ts';
import { BundleJoiner } from './join-bundle.ts';

interface ScriptFile {
  id: string;
  name: string;
  /** The user's name for the file, or a chunk that it replaces. With none, it is named by its content. */
  path: string | undefined;
}

interface JoinedFile extends ScriptFile {
  globalName: string | undefined;
}

/** Moves a source map's code down, as text of so many lines is put before it. */
function shiftMap(map: string, lineCount: number): string {
  const parsed = JSON.parse(map) as { mappings: string };
  return JSON.stringify({ ...parsed, mappings: ';'.repeat(lineCount) + parsed.mappings });
}

function prependPrelude(prelude: string, { code, map }: CodeWithMap): CodeWithMap {
  const whole = withPrelude(prelude, code);
  if (!map) return { code: whole };
  const addedLines = whole.split('\n').length - code.split('\n').length;
  return { code: whole, map: shiftMap(map, addedLines) };
}

/** Makes the scripts of one output that the host does not: classic ones, and joined chunks. */
export class BundleScripts {
  readonly #store: FileStore;
  readonly #adapter: HostAdapter;
  readonly #joiner: BundleJoiner;
  readonly #joinedCode = new Map<string, Promise<CodeWithMap>>();
  /** By path: how to make again each file that was made from chunks. */
  readonly #makers = new Map<string, () => Promise<CodeWithMap>>();

  constructor(output: Output, store: FileStore, adapter: HostAdapter) {
    this.#store = store;
    this.#adapter = adapter;
    this.#joiner = new BundleJoiner(output, store, adapter);
  }

  async addClassic({ code, file, path }: ClassicScript, prelude?: JoinOptions): Promise<string> {
    const store = this.#store;
    const { dir, sourcemap } = store.options;
    const name = paths.stem(file);

    // The source map names the source file by its path from the script's folder.
    const provisionalPath = path ?? store.provisionalPath(`${name}.js`, 'script', [file]);
    const folder = paths.resolve(dir ?? '.', posix.dirname(provisionalPath));
    const sourcePath = paths.relative(folder, file);
    const settings = this.#adapter.scriptSettings();
    const script = await compileClassicScript(code, sourcePath, settings, !!sourcemap).catch(
      (error: unknown) => {
        if (!(error instanceof Problem) || !error.place) throw error;
        throw new Problem(error.reason, { place: { ...error.place, file } });
      },
    );
    if (!prelude) return this.#add({ id: file, name, path }, script);

    return this.#addFromChunks({ id: file, name, path }, async () => {
      const joined = await this.#joiner.join(prelude);
      return prependPrelude(joined.code, script);
    });
  }

  addJoined(file: JoinedFile, options: JoinOptions): Promise<string> {
    const settings: JoinSettings = { sourcemap: !!this.#store.options.sourcemap };
    if (file.globalName) settings.globalName = file.globalName;
    return this.#addFromChunks(file, () => this.#joiner.join(options, settings));
  }

  /** Joins chunks for a page. */
  async join(options: JoinOptions): Promise<CodeWithMap> {
    const code = this.#joiner.selfContainedCode(options);
    if (code !== undefined) return { code };
    const key = this.#joiner.cacheKeyOf(options);
    return cached(this.#joinedCode, key, () => this.#joiner.join(options));
  }

  /** Call this when the chunks have changed. The files keep their names, as the chunks do. */
  async joinAgain(): Promise<void> {
    const store = this.#store;
    this.#joinedCode.clear();
    for (const [path, make] of this.#makers) {
      store.put(path, await make(), store.sources.get(path)!);
    }
  }

  #add({ id, name, path }: ScriptFile, script: CodeWithMap): string {
    if (!path) return this.#store.add(`${name}.js`, 'script', script, [id]);
    this.#store.put(path, script, [id]);
    return path;
  }

  async #addFromChunks(file: ScriptFile, make: () => Promise<CodeWithMap>): Promise<string> {
    const path = this.#add(file, await make());
    this.#store.joinedPaths.add(path);
    this.#makers.set(path, make);
    return path;
  }
}
