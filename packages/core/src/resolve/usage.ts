import { attributeOf, type Tag } from '../markup/tags.ts';
import type { Reference } from '../scan/references.ts';
import type { AssetUsage } from './request.ts';
import type { Target } from './target.ts';

const END_OF_CANDIDATE = /^\s*(?:,|$)/;
const LOOKAHEAD_LENGTH = 40;
/** As in `data-src`, `:src` and `[srcset]`. */
const SCRIPTED_SOURCE = /\Wsrc(?:set)?\b/;

function isInside(tag: Tag, parent: Tag): boolean {
  return parent.start < tag.start && tag.start < parent.closeEnd;
}

/** Whether an `img` has only its `src` to show, with no `srcset` and no `picture` round it. */
function isPlainImg(img: Tag, pictures: readonly Tag[]): boolean {
  if (attributeOf(img, 'srcset')) return false;
  return !pictures.some((picture) => isInside(img, picture));
}

/** Whether a script is to set the picture of an `img`, which a `srcset` would overrule. */
export function hasScriptedSource(img: Tag): boolean {
  return img.attributes.some(({ name }) => SCRIPTED_SOURCE.test(name));
}

/** Whether a reference is a `srcset` candidate with no descriptor, such as `2x`, after it. */
function isBareCandidate({ syntax, end, attribute }: Reference, html: string): boolean {
  if (syntax !== 'srcset') return false;
  const lookaheadEnd = Math.min(end + LOOKAHEAD_LENGTH, attribute!.valueEnd);
  return END_OF_CANDIDATE.test(html.slice(end, lookaheadEnd));
}

/**
 * The tag round an attribute of the option `sources` does not load the sheet or the script that it
 * names. So the passes must leave the tag alone, and write the URL as they do for `asset()`.
 */
export function placeFor(reference: Reference, target: Target): Reference {
  if (reference.role !== 'custom') return reference;
  const isCode = 'entry' in target || target.kind === 'classic';
  if (!isCode) return reference;
  const { start, end, url } = reference;
  return { start, end, url, role: 'any', syntax: 'text' };
}

/** How a page uses the asset of a reference. `pictures` are the page's `picture` elements. */
export function usageOf(reference: Reference, html: string, pictures: readonly Tag[]): AssetUsage {
  const { role, syntax, tag, attribute } = reference;
  const isImgSrc = tag?.name === 'img' && attribute?.name === 'src';
  return {
    role,
    canEmbed: isImgSrc || syntax === 'text',
    isImg: isImgSrc && isPlainImg(tag, pictures),
    canExpand: isBareCandidate(reference, html),
  };
}
