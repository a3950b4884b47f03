import type { Entry } from '../host.ts';
import { escapeStyle } from '../markup/inline-code.ts';
import { attributeOf, relsOf, type Tag } from '../markup/tags.ts';
import { dataUrl } from '../markup/urls.ts';
import { attributesWithout, removeAttribute, replaceElement, writeTag } from '../markup/write.ts';
import { shouldInline } from '../options/resolve.ts';
import type { ResolvedReference } from '../resolve/page.ts';
import { replaceAssetTokens } from './asset-tokens.ts';
import type { PageContext } from './page-context.ts';
import { rebaseCss } from './rebase-css.ts';

const LINK_ONLY_ATTRIBUTES = [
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

function isStylesheetLink(tag: Tag): boolean {
  return relsOf(tag).includes('stylesheet');
}

function isSwitchedOff(link: Tag): boolean {
  return relsOf(link).includes('alternate') || !!attributeOf(link, 'disabled');
}

function escapeCss(context: PageContext, css: string): string {
  return context.escapeServerSyntax(escapeStyle(css));
}

function matchesInlineOption({ project, output, outputGraph }: PageContext, path: string): boolean {
  const rule = project.options.inline.css;
  if (!rule) return false;
  return shouldInline(rule, output.sourcesOf(path), () => outputGraph.size(path));
}

function isInlined(context: PageContext, resolved: ResolvedReference, path: string): boolean {
  if (resolved.reference.syntax === 'text') return !!resolved.inline;
  // A dev server keeps links, which it can update with no reload.
  if (context.project.host.isDevServer) return false;
  return resolved.inline ?? matchesInlineOption(context, path);
}

function writeCss(context: PageContext, resolved: ResolvedReference, css: string): void {
  const { markup } = context;
  const { tag, syntax } = resolved.reference;

  if (syntax === 'text') {
    context.replaceReference(resolved, escapeCss(context, css));
    const lang = resolved.isBlock && attributeOf(tag!, 'lang');
    if (lang) context.edits.push(removeAttribute(markup, lang));
    return;
  }

  if (tag && isStylesheetLink(tag) && !isSwitchedOff(tag)) {
    const attributes = attributesWithout(markup, tag, LINK_ONLY_ATTRIBUTES);
    const style = `<style${attributes}>${escapeCss(context, css)}</style>`;
    context.rewrite(resolved, replaceElement(tag, style));
    return;
  }

  // With a data URL, an @import keeps its media and layer, and a switched-off link stays off.
  context.replaceReference(resolved, dataUrl('text/css;charset=utf-8', css));
}

async function inlineStyle(
  context: PageContext,
  resolved: ResolvedReference,
  entry: Entry,
  path: string,
): Promise<void> {
  const { tag } = resolved.reference;
  // Any other link, such as a preload, has no file left to fetch.
  if (tag?.name === 'link' && !isStylesheetLink(tag)) {
    context.rewrite(resolved, replaceElement(tag, ''));
    return;
  }

  const compiled = await context.output.styleText(entry);
  const rebased = rebaseCss(context, path, compiled);
  const css = await replaceAssetTokens(context, rebased);
  context.linkedStyles.add(path);
  writeCss(context, resolved, css);
}

/** Writes into the page the sheets that are to be inlined, and the compiled `style` elements. */
export async function inlineStyles(context: PageContext): Promise<void> {
  const { output, project } = context;
  for (const resolved of context.resolvedPage.references) {
    const { target, reference } = resolved;
    if (target.kind !== 'style') continue;
    const path = output.stylePath(target.entry);

    // A dev server updates only links in place. Reading the sheet of an @import makes the page
    // depend on it, so that an edit of the sheet reloads the page.
    if (project.host.isDevServer && reference.syntax === 'css') {
      await output.styleText(target.entry);
    }
    if (isInlined(context, resolved, path)) {
      await inlineStyle(context, resolved, target.entry, path);
    }
  }
}

function writeStyleTag(context: PageContext, path: string): string {
  if (!matchesInlineOption(context, path)) {
    return writeTag('link', { rel: 'stylesheet', href: context.urlToLoad(path) });
  }
  const css = rebaseCss(context, path, context.outputGraph.text(path));
  return writeTag('style', {}, escapeCss(context, css));
}

/** Adds the CSS that the page's scripts import, at the end of the head. */
export function addImportedStyles(context: PageContext): void {
  for (const [path, scriptTag] of context.importedStyles) {
    if (context.linkedStyles.has(path)) continue;
    const styleTag = writeStyleTag(context, path);
    context.addToHead(styleTag, scriptTag);
  }
}
