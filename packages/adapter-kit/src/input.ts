import { isRecord, paths, toArray } from '@pagewright/core';
import type { InputOption } from 'rollup';

export interface Input {
  /** The key, where `input` is a record. */
  name: string | undefined;
  /** As it is written. */
  given: string;
  file: string;
}

export function readInput(input: InputOption | undefined, root: string): Input[] {
  const pairs = isRecord(input) ? Object.entries(input) : toArray(input).map((given) => [undefined, given] as const);
  return pairs.map(([name, given]) => ({ name, given, file: paths.resolve(root, given) }));
}

/** The reverse of `readInput`. */
export function writeInput(inputs: readonly Input[]): InputOption {
  const isNamed = inputs.some(({ name }) => name !== undefined);
  return isNamed
    ? Object.fromEntries(inputs.map(({ name = '', given }) => [name, given]))
    : inputs.map(({ given }) => given);
}
