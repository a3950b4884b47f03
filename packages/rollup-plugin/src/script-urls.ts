// The URLs of output files, as expressions in a script.
import { isRelativeBase, urlFor } from '@pagewright/core';

/** A file whose URL cannot be written until the chunks and the CSS files have names. */
export interface MarkedFile {
  kind: 'sheet' | 'public';
  /** From the root for a sheet, and from the public folder for a public file. */
  path: string;
}

/** A property of `import.meta` that stands for a URL. Captures the kind, and the path in hex. */
const MARKER_PROPERTY = /^PAGEWRIGHT_(sheet|public)_([\da-f]+)$/;

/** JavaScript for the URL of the output file at `path`, to be run in the chunk at `chunkPath`. */
export function urlExpression(base: string, path: string, chunkPath: string): string {
  const url = urlFor(base, path, chunkPath);
  const literal = JSON.stringify(url);
  if (!isRelativeBase(base)) return literal;
  return `new URL(${literal}, import.meta.url).href`;
}

/** An expression that is replaced with the file's URL as the chunks are rendered. */
export function urlMarker({ kind, path }: MarkedFile): string {
  const hex = Buffer.from(path).toString('hex');
  return `import.meta.PAGEWRIGHT_${kind}_${hex}`;
}

/** Gives nothing for a property of `import.meta` that `urlMarker` did not make. */
export function parseUrlMarker(property: string): MarkedFile | undefined {
  const [, kind, hex] = MARKER_PROPERTY.exec(property) ?? [];
  if (!hex) return undefined;
  const path = Buffer.from(hex, 'hex').toString();
  return { kind: kind as MarkedFile['kind'], path };
}
