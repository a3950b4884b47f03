import {
  type Entry,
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

/** The `input` that is left for the host, once the plugin has taken templates and style sheets. */
export function scriptInput(
  inputs: readonly InputEntry[],
  { extensions }: ResolvedOptions,
): InputOption {
  const isTemplate = (file: string): boolean => extensions.has(paths.extension(file));
  const scripts = inputs.filter(({ file }) => !isStyleFile(file) && !isTemplate(file));

  const hasNames = scripts.some(({ name }) => name !== undefined);
  if (!hasNames) return scripts.map(({ specifier }) => specifier);

  const pairs = scripts.map(({ name = '', specifier }) => [name, specifier]);
  return Object.fromEntries(pairs);
}

/** The style sheets in the host's `input`, which the plugin builds. */
export function styleEntries(inputs: readonly InputEntry[]): Entry[] {
  const styles = inputs.filter(({ file }) => isStyleFile(file));
  return styles.map(({ file, name }) => ({
    kind: 'style',
    id: file,
    name: name ?? paths.stem(file),
    isStandalone: true,
  }));
}
