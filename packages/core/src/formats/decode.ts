import { isUtf8 } from 'node:buffer';
import { placeAt, Problem } from '../errors/problem.ts';

const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

function decodeAs(bytes: Buffer, encoding: string, file: string): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Without `stream`, some Node releases read Windows-1252 as Latin-1 and lose the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    const reason =
      cause instanceof RangeError
        ? `The file declares the encoding "${encoding}", which is not known.`
        : `The file is marked as ${encoding}, but its bytes are not valid in that encoding.`;
    throw new Problem(reason, { place: { file }, hint: SAVE_AS_UTF8 });
  }
}

/** The encoding that a `meta` tag names, in any engine's syntax, or that an XML declaration does. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const text = bytes.toString('latin1');
  return /(?:\bmeta\b[^>]{0,200}?charset|^<\?xml[^>]{0,80}?encoding)\s*=\s*["']?([\w:-]+)/i.exec(
    text,
  )?.[1];
}

/** Reads bytes as editors save them: UTF-8, UTF-16 with a byte-order mark, or an encoding that the text declares. */
export function decode(bytes: Buffer, file: string): string {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') {
    throw new Problem('The file is in the UTF-32 encoding.', {
      place: { file },
      hint: SAVE_AS_UTF8,
    });
  }
  if (start.startsWith('fffe')) return decodeAs(bytes, 'UTF-16LE', file);
  if (start.startsWith('feff')) return decodeAs(bytes, 'UTF-16BE', file);
  if (bytes.subarray(0, 64).filter((byte) => byte === 0).length > Math.min(bytes.length, 64) / 4) {
    const reason = 'The file is not text, or its encoding is UTF-16 with no byte-order mark.';
    throw new Problem(reason, { place: { file }, hint: SAVE_AS_UTF8 });
  }
  if (isUtf8(bytes)) return bytes.toString('utf8').replace(/^\uFEFF+/, '');

  const declared = declaredEncoding(bytes);
  if (declared && !/^utf-?(?:8|16)/i.test(declared)) return decodeAs(bytes, declared, file);
  const text = bytes.toString('utf8');
  throw new Problem('The file is not valid UTF-8, and declares no other encoding.', {
    place: placeAt({ file, text }, text.indexOf('\uFFFD')),
    hint: /\bmeta\b|<head\b/i.test(text)
      ? 'Save it as UTF-8, or name its encoding in a <meta charset>.'
      : SAVE_AS_UTF8,
  });
}
