import { isUtf8 } from 'node:buffer';
import { placeAt, Problem } from '../errors/problem.ts';
import { declaredEncoding } from './declared-encoding.ts';

const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

// Byte-order marks, in hex.
const UTF16_LE_BOM = 'fffe';
const UTF16_BE_BOM = 'feff';
const UTF32_BOMS = ['fffe0000', '0000feff'];

const LEADING_BOMS = /^\uFEFF+/;
/** What Node puts in the place of bytes that are not valid UTF-8. */
const REPLACEMENT_CHARACTER = '\uFFFD';

const UNICODE_ENCODING = /^utf-?(?:8|16)/i;
const META_OR_HEAD_TAG = /\bmeta\b|<head\b/i;

/** Never fails, so it suits a file that is only searched, and is published as its bytes. */
export function decodeLoosely(bytes: Buffer): string {
  const firstBytes = bytes.toString('hex', 0, 2);
  if (firstBytes === UTF16_LE_BOM) return new TextDecoder('UTF-16LE').decode(bytes);
  if (firstBytes === UTF16_BE_BOM) return new TextDecoder('UTF-16BE').decode(bytes);
  return bytes.toString();
}

/**
 * Reads bytes as editors save them: UTF-8, UTF-16 with a byte-order mark, or an encoding that the
 * text declares.
 */
export function decode(bytes: Buffer, file: string): string {
  const firstBytes = bytes.toString('hex', 0, 4);
  if (UTF32_BOMS.includes(firstBytes)) {
    throw encodingProblem('The file is in the UTF-32 encoding.', file);
  }
  if (firstBytes.startsWith(UTF16_LE_BOM)) {
    return decodeAs(bytes, 'UTF-16LE', file);
  }
  if (firstBytes.startsWith(UTF16_BE_BOM)) {
    return decodeAs(bytes, 'UTF-16BE', file);
  }
  if (hasManyZeroBytes(bytes)) {
    const reason = 'The file is not text, or its encoding is UTF-16 with no byte-order mark.';
    throw encodingProblem(reason, file);
  }
  if (isUtf8(bytes)) {
    return bytes.toString('utf8').replace(LEADING_BOMS, '');
  }

  const encoding = declaredEncoding(bytes);
  if (encoding && !UNICODE_ENCODING.test(encoding)) {
    return decodeAs(bytes, encoding, file);
  }
  throw invalidUtf8Problem(bytes, file);
}

function decodeAs(bytes: Buffer, encoding: string, file: string): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Without `stream`, some Node releases read Windows-1252 as Latin-1 and lose the euro sign.
    const text = decoder.decode(bytes, { stream: true });
    return text + decoder.decode();
  } catch (error) {
    if (error instanceof RangeError) {
      const reason = `The file declares the encoding "${encoding}", which is not known.`;
      throw encodingProblem(reason, file);
    }
    throw encodingProblem(
      `The file is marked as ${encoding}, but its bytes are not valid in that encoding.`,
      file,
    );
  }
}

function hasManyZeroBytes(bytes: Buffer): boolean {
  const sample = bytes.subarray(0, 64);
  if (!sample.includes(0)) return false;
  const zeros = sample.filter((byte) => byte === 0);
  return zeros.length > sample.length / 4;
}

function encodingProblem(reason: string, file: string): Problem {
  return new Problem(reason, { place: { file }, hint: SAVE_AS_UTF8 });
}

function invalidUtf8Problem(bytes: Buffer, file: string): Problem {
  const text = bytes.toString('utf8');
  const offset = text.indexOf(REPLACEMENT_CHARACTER);
  const place = placeAt({ file, text }, offset);

  let hint = SAVE_AS_UTF8;
  if (META_OR_HEAD_TAG.test(text)) {
    hint = 'Save it as UTF-8, or name its encoding in a <meta charset>.';
  }
  const reason = 'The file is not valid UTF-8, and declares no other encoding.';
  return new Problem(reason, { place, hint });
}
