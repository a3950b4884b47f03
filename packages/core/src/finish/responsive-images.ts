// The option `images`: adds `srcset`, `sizes`, `width` and `height` to an `img`.
import { attributeOf, type Tag, valueOf } from '../markup/tags.ts';
import { addAttributes } from '../markup/write.ts';
import type { ImageOptions } from '../public.ts';
import { targetUrl } from '../resolve/target-url.ts';
import type { ResponsiveImage } from '../resolve/target.ts';
import { createUrlWriter } from './asset-urls.ts';
import type { PageContext } from './page-context.ts';

type Size = Pick<ResponsiveImage, 'width' | 'height'>;
type ImgAttributes = Partial<Record<'srcset' | 'sizes' | 'width' | 'height', string | undefined>>;

const PIXELS = /^\s*(\d+(?:\.\d+)?)(?:px)?\s*$/;

/** Gives nothing for a percentage, or for code. */
function pixelsOf(img: Tag, name: keyof Size): number | undefined {
  if (attributeOf(img, name)?.isDynamic) return undefined;
  const digits = PIXELS.exec(valueOf(img, name) ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function scaled(length: number, factor: number): number {
  return Math.max(1, Math.round(length * factor));
}

/** The size that the tag shows its picture at, if that can be told. */
function shownSize(img: Tag, own: Size): Size | undefined {
  if (!attributeOf(img, 'width') && !attributeOf(img, 'height')) return own;
  const width = pixelsOf(img, 'width');
  if (width) return { width, height: scaled(own.height, width / own.width) };
  const height = pixelsOf(img, 'height');
  if (height) return { width: scaled(own.width, height / own.height), height };
  return undefined;
}

/** A browser lays a picture out by its `sizes`, so `100vw` alone would stretch a small one. */
function defaultSizes({ width }: Size): string {
  return `(max-width: ${width}px) 100vw, ${width}px`;
}

/** The attributes that the option adds to `img`: those that its author has not written. */
export function responsiveAttributes(
  options: ImageOptions,
  img: Tag,
  own: Size,
  srcset: string | undefined,
): ImgAttributes {
  const shown = shownSize(img, own);
  const attributes: ImgAttributes = { srcset };
  if (srcset && !attributeOf(img, 'sizes')) {
    attributes.sizes = options.sizes ?? defaultSizes(shown ?? own);
  }
  if (!options.dimensions || !shown) return attributes;
  for (const name of ['width', 'height'] as const) {
    if (!attributeOf(img, name)) attributes[name] = String(shown[name]);
  }
  return attributes;
}

export function addResponsiveAttributes(context: PageContext): void {
  const { project, output, urlsFrom } = context;
  const { images } = project.options;
  if (!images) return;

  for (const { reference, responsive, suffix } of context.resolvedPage.references) {
    if (!responsive) continue;
    const tag = reference.tag!;
    const paths: string[] = [];
    function urlOf(path: string): string {
      paths.push(path);
      context.linkedFiles.add(path);
      return output.url(path, urlsFrom, 'asset');
    }

    const writer = createUrlWriter(context, urlOf, urlsFrom);
    const srcset = responsive.srcset && targetUrl({ target: responsive.srcset, suffix }, writer);
    const added = responsiveAttributes(images, tag, responsive, srcset);
    if (srcset) context.srcsets.set(reference.attribute!, { tag, paths, added });

    const edit = addAttributes(tag, added);
    context.edits.push({ ...edit, text: context.escapeServerSyntax(edit.text) });
  }
}
