import { attributeOf, type Markup, type Tag } from '../markup/tags.ts';
import { type Attributes, attributesWithout, escapeAttributeValue } from '../markup/write.ts';

/** The attributes of an `svg` element that takes the place of an `img`. */
interface MergedAttributes {
  /** Those of the SVG file that still apply. */
  fromSvg: Attributes;
  /** Those that come from the `img`, as HTML, since they may hold server code. */
  fromImg: string;
}

const IMG_ONLY_ATTRIBUTES = [
  'src',
  'srcset',
  'sizes',
  'alt',
  'loading',
  'decoding',
  'fetchpriority',
  'crossorigin',
  'referrerpolicy',
];

/** For these attributes the values of the SVG and the `img` are joined, with this separator. */
const LIST_SEPARATORS = { class: ' ', style: ';' };

const NOT_COPIED = [...IMG_ONLY_ATTRIBUTES, ...Object.keys(LIST_SEPARATORS)];

/** The number in a length that is in pixels, or has no unit. */
const PIXELS = /^[\d.]+(?=(?:px)?$)/;

function hasAttribute(tag: Tag, name: string): boolean {
  return attributeOf(tag, name) !== undefined;
}

/** An attribute's value as it is written, made fit to stand between double quotes. */
function rawValue(tag: Tag, name: string): string | undefined {
  const attribute = attributeOf(tag, name);
  if (!attribute) return undefined;
  // The quotes in server code are part of that code.
  if (attribute.isDynamic) return attribute.raw;
  return attribute.raw.replaceAll('"', '&quot;');
}

function pixelsOf(length: Attributes[string]): string | undefined {
  return PIXELS.exec(String(length))?.[0];
}

/** Makes the SVG scale to the size that it is given and keep its proportions, as an image does. */
function makeScalable(attributes: Attributes): void {
  const width = pixelsOf(attributes.width);
  const height = pixelsOf(attributes.height);
  if (width && height) attributes.viewBox ??= `0 0 ${width} ${height}`;
  attributes.width = undefined;
  attributes.height = undefined;
}

function writeJoinedLists(img: Tag, svgAttributes: Attributes): string {
  let html = '';
  for (const [name, separator] of Object.entries(LIST_SEPARATORS)) {
    if (!hasAttribute(img, name)) continue;
    const svgValue = svgAttributes[name];
    const escapedSvgValue = svgValue && escapeAttributeValue(String(svgValue), '"');
    const values = [escapedSvgValue, rawValue(img, name)].filter(Boolean);
    html += ` ${name}="${values.join(separator)}"`;
  }
  return html;
}

/** Merges the attributes of an `img` with those of the SVG that replaces it. The `img` wins. */
export function mergeImgAttributes(
  markup: Markup,
  img: Tag,
  svgAttributes: Attributes,
): MergedAttributes {
  const fromSvg = { ...svgAttributes };
  if (hasAttribute(img, 'width') || hasAttribute(img, 'height')) makeScalable(fromSvg);
  for (const name of Object.keys(fromSvg)) {
    if (hasAttribute(img, name.toLowerCase())) fromSvg[name] = undefined;
  }

  let fromImg = attributesWithout(markup, img, NOT_COPIED);
  fromImg += writeJoinedLists(img, svgAttributes);

  // An `svg` has no `alt`, so ARIA attributes say the same.
  const alt = rawValue(img, 'alt');
  if (alt === '' && !hasAttribute(img, 'aria-hidden')) fromSvg['aria-hidden'] = 'true';

  const hasLabel = hasAttribute(img, 'aria-label') || hasAttribute(img, 'aria-labelledby');
  if (alt && !hasLabel) {
    fromSvg.role = hasAttribute(img, 'role') ? undefined : 'img';
    fromSvg['aria-label'] = undefined;
    fromSvg['aria-labelledby'] = undefined;
    fromSvg['aria-hidden'] = undefined;
    fromImg += ` aria-label="${alt}"`;
  }
  return { fromSvg, fromImg };
}
