import type * as Yaml from 'yaml';
import { messageOf, placeAt, Problem } from '../errors/problem.ts';
import { yaml } from '../utils/libraries.ts';

/** Parses the YAML between two offsets of a file. */
export function parseYaml(
  source: { file: string; text: string },
  start = 0,
  end = source.text.length,
): unknown {
  const text = source.text.slice(start, end).replace(/\r(?!\n)/g, '\n');
  try {
    return yaml().parse(text, { prettyErrors: false, merge: true, logLevel: 'error' });
  } catch (cause) {
    const [offset = 0] = (cause as Partial<Yaml.YAMLError>).pos ?? [];
    throw new Problem(`Invalid YAML: ${messageOf(cause)}`, {
      place: placeAt(source, start + offset),
    });
  }
}
