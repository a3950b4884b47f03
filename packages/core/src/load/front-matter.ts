import { type FileText, placeAt, Problem } from '../errors/problem.ts';
import { parseJson } from '../formats/json.ts';
import { parseYaml } from '../formats/yaml.ts';
import type { Data } from '../public.ts';
import { firstByte } from '../tracking/files.ts';
import { isRecord } from '../utils/collections.ts';
import { findNearMiss } from './front-matter-misses.ts';

/** Captures the blank lines before the fence, a space after it, and the name of a language. */
const OPENING_FENCE = /^((?:[ \t]*[\r\n])*)---([ \t]*)(?:([a-z]\w*)[ \t]*)?(?:\r\n?|\n)/i;
const CLOSING_FENCE = /^---[ \t]*(?:\r\n?|\n|$)/gm;
/** Hugo's and Zola's fences, round text that starts with a key, a table or a comment. */
const TOML_BLOCK = /^\s*\+\+\+[ \t]*[\r\n]\s*(?:[\w."-]+[ \t]*[=:]|[[#])[^]*?[\r\n]\+\+\+/;

const READ_LANGUAGE = /^(?:ya?ml|json|)$/;
const OTHER_LANGUAGE = /^(?:js|javascript|ts|typescript|node|toml|coffee|cson|json5|jsonc)$/;

/** A hyphen, white space, or the start of a byte-order mark. */
const FIRST_BYTES = new Set([...Buffer.from('- \t\r\n'), 0xef, 0xfe, 0xff]);

export interface ParsedFrontMatter {
  frontMatter: Data;
  /** Where the text after the front matter starts. */
  bodyOffset: number;
  /** For text that looks like front matter, and is not read as such. */
  warning?: Problem | undefined;
}

/** What an opening fence starts. */
interface Block {
  fenceStart: number;
  /** In lower case. Empty if the fence names none. */
  language: string;
  contentStart: number;
  closingFence: RegExpExecArray | null;
}

export function noFrontMatter(): ParsedFrontMatter {
  return { frontMatter: {}, bodyOffset: 0 };
}

export function parseFrontMatter(source: FileText): ParsedFrontMatter {
  if (TOML_BLOCK.test(source.text)) {
    throw languageProblem(source, 'toml', source.text.indexOf('+++'));
  }
  const block = findBlock(source.text);
  if (!block) return asText(source);

  const mayBeRule = block.fenceStart > 0 && !block.language;
  if (!mayBeRule) return readBlock(source, block);
  // After a blank line, "---" is also Markdown's rule. Only keys and values make it a fence.
  try {
    const parsed = readBlock(source, block);
    return Object.keys(parsed.frontMatter).length > 0 ? parsed : noFrontMatter();
  } catch (error) {
    return asText(source, error as Problem);
  }
}

function asText(source: FileText, failure?: Problem): ParsedFrontMatter {
  return { ...noFrontMatter(), warning: findNearMiss(source, failure) };
}

function findBlock(text: string): Block | undefined {
  const openingFence = OPENING_FENCE.exec(text);
  if (!openingFence) return undefined;

  const [opening, blankLines = '', space, name = ''] = openingFence;
  const language = name.toLowerCase();
  CLOSING_FENCE.lastIndex = opening.length;
  const closingFence = CLOSING_FENCE.exec(text);

  const isKnown = READ_LANGUAGE.test(language) || OTHER_LANGUAGE.test(language);
  // Any other word may be prose, as in "--- Anonymous".
  if (!isKnown && (space || !closingFence)) return undefined;
  return { fenceStart: blankLines.length, language, contentStart: opening.length, closingFence };
}

function readBlock(source: FileText, block: Block): ParsedFrontMatter {
  const { fenceStart, language, contentStart, closingFence } = block;
  if (!READ_LANGUAGE.test(language)) throw languageProblem(source, language, fenceStart);
  if (!closingFence) {
    throw new Problem('The front matter is never closed.', {
      place: placeAt(source, fenceStart),
      hint: 'End it with a line of "---".',
    });
  }

  const contentEnd = closingFence.index;
  const isJson = language === 'json';
  const parse = isJson ? parseJson : parseYaml;
  const isEmpty = source.text.slice(contentStart, contentEnd).trim() === '';
  const frontMatter = isEmpty ? {} : (parse(source, contentStart, contentEnd) ?? {});
  if (!isRecord(frontMatter)) {
    throw new Problem('The front matter is not a set of keys and values.', {
      place: placeAt(source, fenceStart),
      hint: isJson ? 'Write { "title": "Home" }.' : 'Write "title: Home".',
    });
  }
  const bodyOffset = contentEnd + closingFence[0].length;
  return { frontMatter, bodyOffset };
}

function languageProblem(source: FileText, language: string, offset: number): Problem {
  return new Problem(`Front matter in the language "${language}" cannot be read.`, {
    place: placeAt(source, offset),
    hint:
      'Write YAML between two lines of "---", or JSON between "---json" and "---". ' +
      'Compute values in a data module.',
  });
}

/** Reads one byte of the file. */
export function mayHaveFrontMatter(file: string): boolean {
  const byte = firstByte(file);
  return byte === undefined || FIRST_BYTES.has(byte);
}
