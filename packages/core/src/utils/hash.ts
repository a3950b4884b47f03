import { createHash } from 'node:crypto';

/** A short name for some content, in lower-case hex. */
export function digest(content: string | Uint8Array, length = 16): string {
  return createHash('sha256').update(content).digest('hex').slice(0, length);
}

/** The form that `integrity` and a Content Security Policy take. */
export function integrityOf(content: string | Uint8Array, algorithm: string): string {
  return `${algorithm}-${createHash(algorithm).update(content).digest('base64')}`;
}
