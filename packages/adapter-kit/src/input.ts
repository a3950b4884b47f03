import { existsSync } from 'node:fs';
import {
  type Entry,
  type Host,
  isRecord,
  isStyleFile,
  paths,
  type ResolvedOptions,
  toArray,
} from '@pagewright/core';
import type { InputOption } from 'rollup';

/** One entry of the host's `input` option. */
export interface InputEntry {
  /** The key, where `input` is a record. */
  name: string | undefined;
  /** The path as it is written in the config. */
  specifier: string;
  file: string;
}

export function readInput(input: InputOption | undefined, root: string): InputEntry[] {
  function toEntry(specifier: string, name?: string): InputEntry {
    return { name, specifier, file: paths.resolve(root, specifier) };
  }

  if (isRecord(input)) {
    return Object.entries(input).map(([name, specifier]) => toEntry(specifier, name));
  }
  return toArray(input).map((specifier) => toEntry(specifier));
}

function toInputOption(entries: readonly InputEntry[]): InputOption {
  const hasNames = entries.some(({ name }) => name !== undefined);
  if (!hasNames) return entries.map(({ specifier }) => specifier);

  const pairs = entries.map(({ name = '', specifier }) => [name, specifier]);
  return Object.fromEntries(pairs);
}

/** The host's `input`, from which the plugin takes the templates and the style sheets. */
export class HostInputs {
  readonly #options: ResolvedOptions;
  /** By file: whether another plugin added it. One may do so in the config that a watcher reuses. */
  readonly #isAdded = new Map<string, boolean>();
  #taken: InputEntry[] = [];
  #left: InputEntry[] = [];

  constructor(options: ResolvedOptions) {
    this.#options = options;
  }

  /** As core's `Host` has them. */
  get files(): Host['inputs'] {
    // A template that is left for the host must not become a page too.
    const others = this.#left.filter(
      (entry) => !this.#isTemplate(entry) || this.isForPlugin(entry),
    );
    const files = new Set([...this.#taken, ...others].map(({ file }) => file));
    return [...files].map((file) => ({ file, isAdded: this.#isAdded.get(file)! }));
  }

  get styleEntries(): Entry[] {
    const styles = this.#taken.filter(({ file }) => isStyleFile(file));
    return styles.map(({ file, name }) => ({
      kind: 'style',
      id: file,
      name: name ?? paths.stem(file),
      isStandalone: true,
    }));
  }

  /** Starts afresh, from the input that the user wrote. */
  start(entries: readonly InputEntry[]): void {
    this.#note(entries, false);
    this.#taken = [];
    this.#left = [...entries];
  }

  /** Takes what is the plugin's to build, and returns the `input` that is left for the host. */
  take(entries: readonly InputEntry[]): InputOption {
    this.#note(entries, true);
    this.#taken.push(...entries.filter((entry) => this.isForPlugin(entry)));
    this.#left = entries.filter((entry) => !this.#taken.includes(entry));
    return toInputOption(this.#left);
  }

  isForPlugin(entry: InputEntry): boolean {
    const { file } = entry;
    if (!this.#isTemplate(entry) && !isStyleFile(file)) return false;
    // A plugin that adds an input with no file will load it itself.
    const [path] = paths.splitQuery(file);
    return this.#isAdded.get(file) === false || existsSync(path);
  }

  #isTemplate({ file }: InputEntry): boolean {
    return this.#options.extensions.has(paths.extension(file));
  }

  #note(entries: readonly InputEntry[], isAdded: boolean): void {
    for (const { file } of entries) {
      if (!this.#isAdded.has(file)) this.#isAdded.set(file, isAdded);
    }
  }
}
