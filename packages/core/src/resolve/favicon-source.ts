import { relsOf } from '../markup/tags.ts';
import type { Reference } from '../scan/references.ts';
import type { Target } from './target.ts';

const FAVICON_SOURCE = /\.(?:svg|png|webp|avif|jpe?g)$/i;

/** The file of a `<link rel="icon">`, if favicons can be made from it. */
export function faviconSourceOf(resolved: {
  reference: Reference;
  target: Target;
}): string | undefined {
  const { reference, target } = resolved;
  const isIcon = reference.role === 'icon' && relsOf(reference.tag!).includes('icon');
  if (!isIcon || !('file' in target)) return undefined;
  return FAVICON_SOURCE.test(target.file) ? target.file : undefined;
}
