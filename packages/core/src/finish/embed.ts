import { insertAt } from '../markup/edits.ts';
import { attributeOf, readMarkup, type Tag, valueOf } from '../markup/tags.ts';
import { decodePercents } from '../markup/urls.ts';
import {
  type Attributes,
  attributesWithout,
  escapeValue,
  replaceElement,
  writeAttributes,
} from '../markup/write.ts';
import type { SvgElement } from '../resolve/svg.ts';
import { cached } from '../utils/collections.ts';
import type { PageContext } from './page-context.ts';
import { elementsOf, SvgWriter } from './svg-writer.ts';

const IMG_ONLY = [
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
const MERGED = { class: ' ', style: ';' };

/** The part of a draft that is needed here, which a template that a script imports has too. */
type Canvas = Pick<
  PageContext,
  'markup' | 'resolvedPage' | 'edits' | 'rewrite' | 'escapeServerSyntax'
>;

interface Copy {
  ids: ReadonlyMap<string, string>;
  attributes: Attributes;
  content: string;
}

/** Makes copies of SVGs for one page. An id is kept if it is free, so that the page's CSS and links can use it. */
function copier({ markup }: Canvas): (svg: SvgElement, rootId?: string) => Copy {
  const taken = new Set(
    readMarkup(markup.html, []).tags.flatMap((tag) => valueOf(tag, 'id') ?? []),
  );
  const repeats = new Map<string, number>();
  let count = 0;
  return (svg, rootId) => {
    const elements = [...elementsOf(svg)];
    const ids = new Map<string, string>();
    if (rootId && svg.attributes.id) ids.set(svg.attributes.id, rootId);
    for (const {
      attributes: { id },
    } of elements) {
      if (id === undefined || ids.has(id)) continue;
      let free = id;
      // An underscore, as a hyphen would be a minus in an animation's `begin`.
      while (taken.has(free)) free = `${id}_${repeats.set(id, (repeats.get(id) ?? 1) + 1).get(id)}`;
      taken.add(free);
      ids.set(id, free);
    }
    const writer = new SvgWriter(
      ids,
      elements.some(({ name }) => name === 'style') ? `data-svg-${++count}` : undefined,
    );
    return { ids, attributes: writer.attributes(svg, true), content: writer.content(svg) };
  };
}

function inPlaceOf(context: Canvas, img: Tag, { attributes: own, content }: Copy): string {
  const attributes = { ...own };
  const has = (name: string): boolean => !!attributeOf(img, name);
  if (has('width') || has('height')) {
    // An image scales to the size that it is given, and keeps its proportions.
    const [width, height] = [own.width, own.height].map(
      (size) => /^[\d.]+(?=(?:px)?$)/.exec(String(size))?.[0],
    );
    if (width && height) attributes.viewBox ??= `0 0 ${width} ${height}`;
    attributes.width = attributes.height = undefined;
  }
  for (const name of Object.keys(attributes)) {
    if (has(name.toLowerCase())) attributes[name] = undefined;
  }
  const written = (name: string): string | undefined =>
    attributeOf(img, name)?.raw.replaceAll('"', attributeOf(img, name)!.isDynamic ? '"' : '&quot;');
  let added = '';
  for (const [name, separator] of Object.entries(MERGED)) {
    if (has(name)) {
      added += ` ${name}="${[own[name] && escapeValue(String(own[name]), '"'), written(name)].filter(Boolean).join(separator)}"`;
    }
  }
  const alt = written('alt');
  if (alt === '' && !has('aria-hidden')) attributes['aria-hidden'] = 'true';
  if (alt && !has('aria-label') && !has('aria-labelledby')) {
    Object.assign(attributes, {
      role: has('role') ? undefined : 'img',
      'aria-label': undefined,
      'aria-labelledby': undefined,
      'aria-hidden': undefined,
    });
    added += ` aria-label="${alt}"`;
  }
  const kept = attributesWithout(context.markup, img, [...IMG_ONLY, ...Object.keys(MERGED)]);
  return `<svg${context.escapeServerSyntax(writeAttributes(attributes))}${kept}${added}>${context.escapeServerSyntax(content)}</svg>`;
}

/** Writes SVGs into the page: in place of an `img`, or once at the end for `use` to point at. */
export const embedSvgs = (context: Canvas): void => {
  let copy: ReturnType<typeof copier> | undefined;
  const sprites = new Map<SvgElement, Copy>();
  for (const resolved of context.resolvedPage.references) {
    const { target, reference, suffix } = resolved;
    if (target.kind !== 'svg' && target.kind !== 'sprite') continue;
    const { tag, start, end } = reference;
    const make = (copy ??= copier(context));
    if (target.kind === 'sprite') {
      const { ids } = cached(sprites, target.svg, () => make(target.svg));
      const id = decodePercents(suffix.slice(1));
      context.rewrite(resolved, { start, end, text: `#${escapeValue(ids.get(id) ?? id, '')}` });
    } else if (tag) {
      context.rewrite(
        resolved,
        replaceElement(tag, inPlaceOf(context, tag, make(target.svg, valueOf(tag, 'id')))),
      );
    } else {
      const { attributes, content } = make(target.svg);
      context.rewrite(resolved, {
        start,
        end,
        text: context.escapeServerSyntax(`<svg${writeAttributes(attributes)}>${content}</svg>`),
      });
    }
  }
  for (const { attributes, content } of sprites.values()) {
    // Not `display: none`, which would switch its gradients off.
    const hidden = writeAttributes({
      ...attributes,
      width: '0',
      height: '0',
      style: 'position:absolute',
      'aria-hidden': 'true',
    });
    context.edits.push(
      insertAt(
        context.markup.bodyEnd,
        context.escapeServerSyntax(`<svg${hidden}>${content}</svg>`),
      ),
    );
  }
};
