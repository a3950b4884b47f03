import { escapeStyle } from '../markup/inline-code.ts';
import { attributeOf, relsOf } from '../markup/tags.ts';
import { dataUrl } from '../markup/urls.ts';
import { attributesWithout, removeAttribute, replaceElement, writeTag } from '../markup/write.ts';
import { shouldInline } from '../options/resolve.ts';
import type { Draft, Pass } from './draft.ts';
import { cssForPage } from './sheets.ts';
import { fillTokens } from './tokens.ts';

const LINK_ONLY = [
  'rel',
  'href',
  'as',
  'type',
  'crossorigin',
  'integrity',
  'referrerpolicy',
  'fetchpriority',
  'hreflang',
];

const inlinesSheet = ({ project, output, delivery }: Draft, path: string): boolean =>
  !!project.options.inline.css &&
  shouldInline(project.options.inline.css, output.sourcesOf(path), () => delivery.size(path));

/** Writes in place the style sheets that are to be inlined, and the content of style elements that was compiled. */
export const inlineStyles: Pass = async (draft) => {
  const { output, markup, project } = draft;
  for (const resolved of draft.collected.resolved) {
    const { target, reference, inline, isBlock } = resolved;
    if (target.kind !== 'style') continue;
    const { tag, syntax, start, end } = reference;
    const path = output.stylePath(target.entry);
    const isLink = !!tag && relsOf(tag).includes('stylesheet');
    // An edit updates only links in place, so the page that holds an @import must depend on the sheet.
    if (project.host.serves && syntax === 'css') await output.styleText(target.entry, draft.reader);
    // A dev server keeps links, which it can update with no reload.
    if (syntax === 'text' ? !inline : project.host.serves || !(inline ?? inlinesSheet(draft, path)))
      continue;
    if (tag?.name === 'link' && !isLink) {
      draft.settle(resolved, replaceElement(tag, ''));
      continue;
    }
    const css = await fillTokens(
      draft,
      cssForPage(draft, path, await output.styleText(target.entry, draft.reader)),
    );
    const text = draft.asText(escapeStyle(css));
    draft.linkedStyles.add(path);
    if (syntax === 'text') {
      const lang = isBlock && attributeOf(tag!, 'lang');
      draft.settle(
        resolved,
        { start, end, text },
        ...(lang ? [removeAttribute(markup, lang)] : []),
      );
    } else if (isLink && !relsOf(tag).includes('alternate') && !attributeOf(tag, 'disabled')) {
      draft.settle(
        resolved,
        replaceElement(tag, `<style${attributesWithout(markup, tag, LINK_ONLY)}>${text}</style>`),
      );
    } else {
      // An @import keeps its media and layer this way, and a link that is switched off stays so.
      draft.settle(resolved, { start, end, text: dataUrl('text/css;charset=utf-8', css) });
    }
  }
};

/** Adds the CSS that the page's scripts import, at the end of the head. */
export const addImportedStyles: Pass = (draft) => {
  const { delivery } = draft;
  for (const [path, script] of draft.importedStyles) {
    if (draft.linkedStyles.has(path)) continue;
    const tag = inlinesSheet(draft, path)
      ? writeTag(
          'style',
          {},
          draft.asText(escapeStyle(cssForPage(draft, path, delivery.text(path)))),
        )
      : writeTag('link', { rel: 'stylesheet', href: draft.url(path) });
    draft.addToHead(tag, script);
  }
};
