import { insertAt } from '../markup/edits.ts';
import { valueOf } from '../markup/tags.ts';
import { decodePercents } from '../markup/urls.ts';
import {
  escapeAttributeValue,
  replaceElement,
  writeAttributes,
  writeTag,
} from '../markup/write.ts';
import type { ResolvedReference } from '../resolve/page.ts';
import type { SvgElement } from '../resolve/svg.ts';
import { mergeImgAttributes } from './img-attributes.ts';
import type { PageContext } from './page-context.ts';
import { SvgCopier, type SvgCopy } from './svg-copier.ts';

/** The part of a page's context that is needed here. An imported template has this part too. */
type EmbedContext = Pick<
  PageContext,
  'markup' | 'resolvedPage' | 'edits' | 'rewrite' | 'escapeServerSyntax'
>;

/** Not `display: none`, which would switch the sprite's gradients off. */
const HIDDEN_SPRITE_ATTRIBUTES = {
  width: '0',
  height: '0',
  style: 'position:absolute',
  'aria-hidden': 'true',
};

/** Replaces the reference's `img` with the SVG, or the reference itself if it is in no tag. */
function embedInPlace(context: EmbedContext, resolved: ResolvedReference, copy: SvgCopy): void {
  const { tag, start, end } = resolved.reference;
  if (!tag) {
    const html = writeTag('svg', copy.attributes, copy.content);
    context.rewrite(resolved, { start, end, text: context.escapeServerSyntax(html) });
    return;
  }

  const { fromSvg, fromImg } = mergeImgAttributes(context.markup, tag, copy.attributes);
  const svgAttributes = context.escapeServerSyntax(writeAttributes(fromSvg));
  const content = context.escapeServerSyntax(copy.content);
  const html = `<svg${svgAttributes}${fromImg}>${content}</svg>`;
  context.rewrite(resolved, replaceElement(tag, html));
}

function pointAtSprite(context: EmbedContext, resolved: ResolvedReference, sprite: SvgCopy): void {
  const { start, end } = resolved.reference;
  const idInFile = decodePercents(resolved.suffix.slice(1));
  const idInPage = sprite.ids.get(idInFile) ?? idInFile;
  context.rewrite(resolved, { start, end, text: `#${escapeAttributeValue(idInPage, '')}` });
}

function appendSprite(context: EmbedContext, sprite: SvgCopy): void {
  const attributes = { ...sprite.attributes, ...HIDDEN_SPRITE_ATTRIBUTES };
  const html = writeTag('svg', attributes, sprite.content);
  const escaped = context.escapeServerSyntax(html);
  context.edits.push(insertAt(context.markup.bodyEnd, escaped));
}

/** Writes SVGs into the page: in place of an `img`, or once at the end for `use` to point at. */
export function embedSvgs(context: EmbedContext): void {
  // Created on first use, as it parses the whole page.
  let copier: SvgCopier | undefined;
  const sprites = new Map<SvgElement, SvgCopy>();

  for (const resolved of context.resolvedPage.references) {
    const { target, reference } = resolved;
    if (target.kind !== 'svg' && target.kind !== 'sprite') continue;
    copier ??= new SvgCopier(context.markup.html);

    if (target.kind === 'sprite') {
      const sprite = sprites.get(target.svg) ?? copier.copy(target.svg);
      sprites.set(target.svg, sprite);
      pointAtSprite(context, resolved, sprite);
    } else {
      const rootId = reference.tag && valueOf(reference.tag, 'id');
      const copy = copier.copy(target.svg, rootId);
      embedInPlace(context, resolved, copy);
    }
  }

  for (const sprite of sprites.values()) appendSprite(context, sprite);
}
