import { type FileText, placeAt, Problem } from '../errors/problem.ts';
import { parseYaml } from '../formats/yaml.ts';
import type { Data } from '../public.ts';
import { firstByte } from '../tracking/files.ts';
import { isRecord } from '../utils/collections.ts';

const OPENING_FENCE = /^---[ \t]*(?:\r\n?|\n)/;
const CLOSING_FENCE = /^---[ \t]*(?:\r\n?|\n|$)/gm;

const HYPHEN_BYTE = 0x2d;
const BOM_FIRST_BYTES = [0xef, 0xfe, 0xff];

export interface ParsedFrontMatter {
  frontMatter: Data;
  /** Where the text after the front matter starts. */
  bodyOffset: number;
}

export function noFrontMatter(): ParsedFrontMatter {
  return { frontMatter: {}, bodyOffset: 0 };
}

export function parseFrontMatter(source: FileText): ParsedFrontMatter {
  const openingFence = OPENING_FENCE.exec(source.text);
  if (!openingFence) return noFrontMatter();

  const yamlStart = openingFence[0].length;
  CLOSING_FENCE.lastIndex = yamlStart;
  const closingFence = CLOSING_FENCE.exec(source.text);
  if (!closingFence) {
    throw new Problem('The front matter is never closed.', {
      place: placeAt(source, 0),
      hint: 'End it with a line of "---".',
    });
  }

  const yamlEnd = closingFence.index;
  const frontMatter = parseYaml(source, yamlStart, yamlEnd) ?? {};
  if (!isRecord(frontMatter)) {
    throw new Problem('The front matter is not a set of keys and values.', {
      place: placeAt(source, 0),
      hint: 'Write "title: Home".',
    });
  }
  const bodyOffset = yamlEnd + closingFence[0].length;
  return { frontMatter, bodyOffset };
}

/** Reads one byte of the file. Front matter starts with a hyphen, or after a byte-order mark. */
export function mayHaveFrontMatter(file: string): boolean {
  const byte = firstByte(file);
  if (byte === undefined) return true;
  return byte === HYPHEN_BYTE || BOM_FIRST_BYTES.includes(byte);
}
