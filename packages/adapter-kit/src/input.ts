import {
  type Entry,
  isRecord,
  isStyleFile,
  paths,
  type ResolvedOptions,
  toArray,
} from '@pagewright/core';
import type { InputOption } from 'rollup';

export interface InputEntry {
  /** The key, where `input` is a record. */
  name: string | undefined;
  /** As it is written. */
  given: string;
  file: string;
}

export function readInput(input: InputOption | undefined, root: string): InputEntry[] {
  const pairs = isRecord(input)
    ? Object.entries(input)
    : toArray(input).map((given) => [undefined, given] as const);
  return pairs.map(([name, given]) => ({ name, given, file: paths.resolve(root, given) }));
}

/** What is left for the host, once the plugin has taken the templates and the style sheets. */
export function scriptInput(
  inputs: readonly InputEntry[],
  { extensions }: ResolvedOptions,
): InputOption {
  const scripts = inputs.filter(
    ({ file }) => !isStyleFile(file) && !extensions.has(paths.extension(file)),
  );
  const isNamed = scripts.some(({ name }) => name !== undefined);
  return isNamed
    ? Object.fromEntries(scripts.map(({ name = '', given }) => [name, given]))
    : scripts.map(({ given }) => given);
}

export const styleEntries = (inputs: readonly InputEntry[]): Entry[] =>
  inputs
    .filter(({ file }) => isStyleFile(file))
    .map(({ file, name }) => ({
      kind: 'style',
      id: file,
      name: name ?? paths.stem(file),
      isStandalone: true,
    }));
