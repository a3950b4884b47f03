import { Problem } from '../errors/problem.ts';
import { toOutputPath } from '../utils/output-paths.ts';

/** One member of the option `copy`, or of `entries` as a record. */
export interface NamedOutput {
  /** From the output folder. */
  output: string;
  source: string;
}

function outputOf(option: 'copy' | 'entries', key: string): string {
  const output = toOutputPath(key);
  if (output === undefined) {
    throw new Problem(`"${key}" in the option "${option}" is outside the output folder.`, {
      hint: 'A key is a path in the output folder, and its value is the source.',
    });
  }
  const isFolder = output === '' || output.endsWith('/');
  if (option === 'copy' || !isFolder) return output;
  throw new Problem(`"${key}" in the option "entries" is not the name of a file.`, {
    hint: "Write the whole name, as in { 'sw.js': 'src/sw.ts' }.",
  });
}

export function resolveNamedOutputs(
  option: 'copy' | 'entries',
  record: Record<string, string> = {},
): NamedOutput[] {
  return Object.entries(record).map(([key, source]) => ({ output: outputOf(option, key), source }));
}
