import type { YAMLError } from 'yaml';
import { type FileText, messageOf, placeAt, Problem } from '../errors/problem.ts';
import { yaml } from '../utils/libraries.ts';

const LONE_CARRIAGE_RETURN = /\r(?!\n)/g;

/** Parses the YAML between two offsets of a file. */
export function parseYaml(source: FileText, start = 0, end = source.text.length): unknown {
  const rawText = source.text.slice(start, end);
  const text = rawText.replace(LONE_CARRIAGE_RETURN, '\n');
  try {
    return yaml().parse(text, {
      prettyErrors: false,
      merge: true,
      logLevel: 'error',
    });
  } catch (error) {
    const { pos } = error as Partial<YAMLError>;
    const offset = pos?.[0] ?? 0;
    const place = placeAt(source, start + offset);
    throw new Problem(`Invalid YAML: ${messageOf(error)}`, { place });
  }
}
