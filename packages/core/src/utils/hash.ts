import { hash } from 'node:crypto';

/** A short hash of some content, in lower-case hex. */
export function digest(content: string | Uint8Array, length = 16): string {
  return hash('sha256', content).slice(0, length);
}

/** A hash in the form that the `integrity` attribute and a Content Security Policy take. */
export function integrityOf(content: string | Uint8Array, algorithm: string): string {
  return `${algorithm}-${hash(algorithm, content, 'base64')}`;
}
