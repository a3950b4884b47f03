import { escapeStyle } from '../markup/inline-code.ts';
import { attributeOf, relsOf } from '../markup/tags.ts';
import { dataUrl } from '../markup/urls.ts';
import { attributesWithout, removeAttribute, replaceElement, writeTag } from '../markup/write.ts';
import { shouldInline } from '../options/resolve.ts';
import type { PageContext, Pass } from './page-context.ts';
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

const inlinesSheet = ({ project, output, outputGraph }: PageContext, path: string): boolean =>
  !!project.options.inline.css &&
  shouldInline(project.options.inline.css, output.sourcesOf(path), () => outputGraph.size(path));

/** Writes in place the style sheets that are to be inlined, and the content of style elements that was compiled. */
export const inlineStyles: Pass = async (context) => {
  const { output, markup, project } = context;
  for (const resolved of context.resolvedPage.references) {
    const { target, reference, inline, isBlock } = resolved;
    if (target.kind !== 'style') continue;
    const { tag, syntax, start, end } = reference;
    const path = output.stylePath(target.entry);
    const isLink = !!tag && relsOf(tag).includes('stylesheet');
    // An edit updates only links in place, so the page that holds an @import must depend on the sheet.
    if (project.host.isDevServer && syntax === 'css') await output.styleText(target.entry);
    // A dev server keeps links, which it can update with no reload.
    if (
      syntax === 'text'
        ? !inline
        : project.host.isDevServer || !(inline ?? inlinesSheet(context, path))
    ) {
      continue;
    }
    if (tag?.name === 'link' && !isLink) {
      context.rewrite(resolved, replaceElement(tag, ''));
      continue;
    }
    const css = await fillTokens(
      context,
      cssForPage(context, path, await output.styleText(target.entry)),
    );
    const text = context.escapeServerSyntax(escapeStyle(css));
    context.linkedStyles.add(path);
    if (syntax === 'text') {
      const lang = isBlock && attributeOf(tag!, 'lang');
      context.rewrite(
        resolved,
        { start, end, text },
        ...(lang ? [removeAttribute(markup, lang)] : []),
      );
    } else if (isLink && !relsOf(tag).includes('alternate') && !attributeOf(tag, 'disabled')) {
      context.rewrite(
        resolved,
        replaceElement(tag, `<style${attributesWithout(markup, tag, LINK_ONLY)}>${text}</style>`),
      );
    } else {
      // An @import keeps its media and layer this way, and a link that is switched off stays so.
      context.rewrite(resolved, { start, end, text: dataUrl('text/css;charset=utf-8', css) });
    }
  }
};

/** Adds the CSS that the page's scripts import, at the end of the head. */
export const addImportedStyles: Pass = (context) => {
  const { outputGraph } = context;
  for (const [path, script] of context.importedStyles) {
    if (context.linkedStyles.has(path)) continue;
    const tag = inlinesSheet(context, path)
      ? writeTag(
          'style',
          {},
          context.escapeServerSyntax(
            escapeStyle(cssForPage(context, path, outputGraph.text(path))),
          ),
        )
      : writeTag('link', { rel: 'stylesheet', href: context.url(path) });
    context.addToHead(tag, script);
  }
};
