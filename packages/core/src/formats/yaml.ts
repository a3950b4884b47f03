import { type FileText, messageOf, placeAt, Problem } from '../errors/problem.ts';
import { yaml } from '../utils/libraries.ts';
import { readPlainYaml } from './plain-yaml.ts';
import { prepareAliases } from './yaml-aliases.ts';

const LONE_CARRIAGE_RETURN = /\r(?!\n)/g;
/** Text that was pasted from a web page or a word processor has these. */
const NO_BREAK_SPACE_AFTER_KEY = /(?<=^[ \t-]*[\w-]+:)\u00A0/m;

/** Parses the YAML between two offsets of a file. */
export function parseYaml(source: FileText, start = 0, end = source.text.length): unknown {
  // To V8 a slice is a view, so a value would keep its whole file in memory. This makes a copy.
  const rawText = ` ${source.text.slice(start, end)}`.slice(1);
  const text = rawText.replace(LONE_CARRIAGE_RETURN, '\n');

  const plainRecord = readPlainYaml(text);
  if (plainRecord) return plainRecord;

  function problemAt(offset: number, reason: string, hint?: string): Problem {
    return new Problem(`Invalid YAML: ${reason}`, { place: placeAt(source, start + offset), hint });
  }

  const options = { prettyErrors: false, merge: true, logLevel: 'error' } as const;
  const document = yaml().parseDocument(text, options);
  const [syntaxError] = document.errors;
  if (syntaxError) {
    const spaceOffset = text.search(NO_BREAK_SPACE_AFTER_KEY);
    const [errorStart, errorEnd] = syntaxError.pos;
    const isTheCause = spaceOffset >= errorStart && spaceOffset < errorEnd;
    if (!isTheCause) throw problemAt(errorStart, syntaxError.message);
    throw problemAt(spaceOffset, 'A no-break space follows the key.', 'Type a plain space.');
  }

  const fault = text.includes('*') ? prepareAliases(document, text.length) : undefined;
  if (fault) throw problemAt(fault.offset, fault.reason, fault.hint);
  try {
    return document.toJS({ maxAliasCount: -1 });
  } catch (error) {
    throw problemAt(0, messageOf(error));
  }
}
