import { createHash } from 'node:crypto';

/** A short hash of some content, in lower-case hex. */
export function digest(content: string | Uint8Array, length = 16): string {
  const hash = createHash('sha256').update(content);
  return hash.digest('hex').slice(0, length);
}

/** A hash in the form that the `integrity` attribute and a Content Security Policy take. */
export function integrityOf(content: string | Uint8Array, algorithm: string): string {
  const hash = createHash(algorithm).update(content);
  return `${algorithm}-${hash.digest('base64')}`;
}
