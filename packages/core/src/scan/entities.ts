import { decodeEntities } from '../markup/tags.ts';

const ENTITY = /&(?:#\d+|#x[\da-f]+|[a-z][a-z\d]*);?/gi;

/** An attribute's value with its entities decoded. */
export interface DecodedValue {
  text: string;
  /** One for each entity, in order. */
  shifts?: OffsetShift[];
}

interface OffsetShift {
  /** Where the entity ends in the decoded text. */
  offset: number;
  /** How many characters decoding has removed up to there. */
  removedLength: number;
}

/** Decodes a value's entities, and keeps what `toRawOffset` needs. */
export function decodeWithOffsets(raw: string): DecodedValue {
  if (!raw.includes('&')) return { text: raw };

  const shifts: OffsetShift[] = [];
  let removedLength = 0;
  const text = raw.replace(ENTITY, (entity, rawStart: number) => {
    const rawEnd = rawStart + entity.length;
    const decoded = decodeEntity(entity, raw[rawEnd]);
    removedLength += entity.length - decoded.length;
    shifts.push({ offset: rawEnd - removedLength, removedLength });
    return decoded;
  });
  return { text, shifts };
}

function decodeEntity(entity: string, nextCharacter: string | undefined): string {
  // A name with no semicolon is plain text if "=" follows it, as in `?a=1&copy=2`.
  const isBareName = !entity.endsWith(';') && !entity.startsWith('&#');
  if (isBareName && nextCharacter === '=') return entity;
  return decodeEntities(entity);
}

/** Turns an offset in the decoded text into one in the value as it is written. */
export function toRawOffset({ shifts }: DecodedValue, offset: number): number {
  const lastShift = shifts?.findLast((shift) => shift.offset <= offset);
  if (!lastShift) return offset;
  return offset + lastShift.removedLength;
}
