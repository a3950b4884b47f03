import type { Entry } from '../host.ts';
import { escapeStyle } from '../markup/inline-code.ts';
import { attributeOf, type Markup, relsOf, type Tag } from '../markup/tags.ts';
import { dataUrl } from '../markup/urls.ts';
import { attributesWithout, removeAttribute, replaceElement, writeTag } from '../markup/write.ts';
import { shouldInline } from '../options/resolve.ts';
import type { ResolvedReference } from '../resolve/page.ts';
import { replaceAssetTokens } from './asset-tokens.ts';
import { warnOfLeftoverRule } from './leftover-rules.ts';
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

export function isSwitchedOff(link: Tag): boolean {
  return relsOf(link).includes('alternate') || !!attributeOf(link, 'disabled');
}

/** The attributes of a link that the `style` element in its place keeps, as text. */
export function styleAttributesOf(markup: Markup, link: Tag): string {
  // The handler of a preload would only switch the sheet on, which a `style` is already.
  const droppedNames = isStylesheetLink(link)
    ? LINK_ONLY_ATTRIBUTES
    : [...LINK_ONLY_ATTRIBUTES, 'onload'];
  return attributesWithout(markup, link, droppedNames);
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

async function readCss(context: PageContext, entry: Entry, path: string): Promise<string> {
  const compiled = await context.output.styleText(entry);
  if (entry.code) warnOfLeftoverRule(context.project, entry, compiled);
  const rebased = rebaseCss(context, path, compiled);
  return replaceAssetTokens(context, rebased);
}

async function writeCss(
  context: PageContext,
  resolved: ResolvedReference,
  entry: Entry,
  path: string,
): Promise<void> {
  const { markup } = context;
  const { tag, syntax } = resolved.reference;
  const asText = async (): Promise<string> =>
    escapeCss(context, await readCss(context, entry, path));
  const asUrl = async (): Promise<string> =>
    dataUrl('text/css;charset=utf-8', await readCss(context, entry, path));

  if (syntax === 'text') {
    context.replaceReference(resolved, await context.inline(asText));
    const lang = resolved.isBlock && attributeOf(tag!, 'lang');
    if (lang) context.edits.push(removeAttribute(markup, lang));
    return;
  }

  if (tag?.name === 'link' && !isSwitchedOff(tag)) {
    const attributes = styleAttributesOf(markup, tag);
    const css = await context.inline(asText, path);
    context.rewrite(resolved, replaceElement(tag, `<style${attributes}>${css}</style>`));
    return;
  }

  // With a data URL, an @import keeps its media and layer, and a switched-off link stays off.
  context.replaceReference(resolved, await context.inline(asUrl));
}

/**
 * Whether the page applies a sheet by a tag, an @import or a script's import, and not just preloads
 * it.
 */
function isApplied({ resolvedPage, output }: PageContext, entry: Entry, path: string): boolean {
  return resolvedPage.references.some(({ target, reference: { tag } }) => {
    if (!('entry' in target) || tag?.isInert) return false;
    if (target.kind !== 'style') return output.script(target.entry).styles.includes(path);
    const isPreload = tag?.name === 'link' && !isStylesheetLink(tag);
    return target.entry.id === entry.id && !isPreload;
  });
}

async function inlineStyle(
  context: PageContext,
  resolved: ResolvedReference,
  entry: Entry,
  path: string,
): Promise<void> {
  const { tag } = resolved.reference;
  const isPreload = tag?.name === 'link' && !isStylesheetLink(tag);
  if (isPreload) {
    const handler = attributeOf(tag, 'onload')?.raw ?? '';
    const mustInline = resolved.inline ?? context.project.options.selfContained;
    // A preload of a sheet that the page holds has no file left to fetch.
    if (!handler && isApplied(context, entry, path)) {
      context.rewrite(resolved, replaceElement(tag, ''));
      return;
    }
    // Any other preload is for a script to switch on, so it keeps its file where it may.
    if (!mustInline) return;
    if (!handler.includes('stylesheet')) {
      const css = await readCss(context, entry, path);
      context.replaceReference(resolved, dataUrl('text/css;charset=utf-8', css));
      return;
    }
  }

  context.linkedStyles.add(path);
  await writeCss(context, resolved, entry, path);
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

async function writeStyleTag(context: PageContext, path: string): Promise<string> {
  if (!matchesInlineOption(context, path)) {
    return writeTag('link', { rel: 'stylesheet', href: context.urlToLoad(path) });
  }
  const makeCss = async (): Promise<string> => {
    const css = rebaseCss(context, path, context.outputGraph.text(path));
    return escapeCss(context, css);
  };
  return writeTag('style', {}, await context.inline(makeCss, path));
}

/** Adds the CSS that the page's scripts import, at the end of the head. */
export async function addImportedStyles(context: PageContext): Promise<void> {
  for (const [path, scriptTag] of context.importedStyles) {
    if (context.linkedStyles.has(path)) continue;
    const styleTag = await writeStyleTag(context, path);
    context.addToHead(styleTag, scriptTag);
  }
}
