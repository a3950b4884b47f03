// The plain CSS of a page goes through the user's plugins as text, before any reference in it is
// resolved. So `url()` and `@import` work as they do with no plugin.
import { placeAt, Problem } from '../errors/problem.ts';
import type { TextTransform } from '../host.ts';
import { findServerCode } from '../markup/code-regions.ts';
import { cssUrls } from '../markup/css-urls.ts';
import { applyEdits, type Edit } from '../markup/edits.ts';
import { escapeStyle } from '../markup/inline-code.ts';
import { findPluginRule } from '../markup/plugin-rules.ts';
import { decodeEntities, keywordOf, type Markup, textOf } from '../markup/tags.ts';
import { escapeAttributeValue } from '../markup/write.ts';
import type { Origin } from '../render/marks.ts';
import type { RenderedPage } from '../render/renderer.ts';
import type { PlainStyle } from '../scan/references.ts';
import type { Computation } from '../tracking/computation.ts';
import { isRazorFile } from '../utils/file-types.ts';
import { digest } from '../utils/hash.ts';
import { offsetOf, type Origins, type ScannedPage, shiftOffsets } from './origins/values.ts';
import { inTemplate } from './plugin-problems.ts';
import type { Resolver } from './resolver.ts';

/** By the offset of an element's content or an attribute's value: the URLs that plugins wrote. */
export type AddedUrls = ReadonlyMap<number, ReadonlySet<string>>;

export interface StyledPage {
  html: string;
  origins: Origins;
  addedUrls: AddedUrls;
  warnings: Problem[];
}

export interface StyleContext {
  resolver: Resolver;
  computation: Computation;
  transform: TextTransform;
  rendered: RenderedPage;
  output: string;
}

interface TransformedStyle {
  css: string;
  addedUrls: ReadonlySet<string>;
  warnings: Problem[];
}

/** Template tags, or a server-side include. */
const FOREIGN_SYNTAX = /\{[{%]|<%|<\?(?!xml)|\$\{|<!--#/;

function holdsServerSyntax(css: string, output: string): boolean {
  if (FOREIGN_SYNTAX.test(css)) return true;
  if (isRazorFile(output)) return css.includes('@');
  return findServerCode(css, output).length > 0;
}

/** Gives nothing for text that is not CSS. */
function cssOf(markup: Markup, { tag, attribute }: PlainStyle): string | undefined {
  if (attribute?.isDynamic) return undefined;
  const type = attribute ? '' : keywordOf(tag, 'type');
  if (type !== '' && type !== 'text/css') return undefined;

  return attribute ? decodeEntities(attribute.raw) : textOf(markup, tag);
}

/** For an element that plugins are not given, though its author plainly counts on one. */
function skippedRuleWarnings(css: string, { source, start }: Origin): Problem[] {
  const rule = findPluginRule(css);
  if (!rule) return [];
  const offset = Math.max(start, source.text.indexOf(rule, start));
  const reason = `"${rule}" is left as it is, as plugins get no <style> with server code.`;
  const hint = 'Move the rule into a <style> of its own, or into a style sheet.';
  return [new Problem(reason, { place: placeAt(source, offset), hint })];
}

function toEdit({ tag, attribute }: PlainStyle, css: string): Edit {
  if (attribute) {
    const text = escapeAttributeValue(css, attribute.quote);
    return { start: attribute.valueStart, end: attribute.valueEnd, text };
  }
  // In an SVG, the content of `style` is read as markup.
  const text = tag.isForeign
    ? css.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    : escapeStyle(css);
  return { start: tag.end, end: tag.bodyEnd, text };
}

function urlsAdded(before: string, after: string): Set<string> {
  if (after === before) return new Set();
  const urls = new Set(cssUrls(after).map(({ url }) => url));
  for (const { url } of cssUrls(before)) urls.delete(url);
  return urls;
}

async function transformOnce(
  { resolver, computation: pageComputation, transform }: StyleContext,
  code: string,
  isAttribute: boolean,
  { source, start }: Origin,
): Promise<TransformedStyle> {
  // The id is a path beside the template, so that a plugin's relative paths start from there.
  const id = `${source.file}.${digest(code, 8)}.css`;

  async function run(computation: Computation): Promise<TransformedStyle> {
    const warnings: Problem[] = [];
    function warn(problem: Problem): void {
      const [firstLine = ''] = code.trim().split(/[\r\n]/, 1);
      const offset = Math.max(start, source.text.indexOf(firstLine, start));
      warnings.push(inTemplate(problem, { id, sources: [source], start: offset }));
    }
    const css = await transform({ code, id, isAttribute, computation, warn });
    return { css, addedUrls: urlsAdded(code, css), warnings };
  }

  const result = await resolver.cache.memo(pageComputation, `style:${isAttribute}:${id}`, run);
  // A plugin that fails may not have named all that it read, so a dev server tries again.
  const mayBeStale = resolver.project.host.isDevServer && result.warnings.length > 0;
  return mayBeStale ? run(pageComputation) : result;
}

/** Takes each plain `style` element, and each `style` attribute with a URL, through the plugins. */
export async function transformStyles(
  context: StyleContext,
  { markup, scan }: ScannedPage,
  origins: Origins,
): Promise<StyledPage> {
  const pageOrigin = { source: context.rendered.template, start: 0, end: 0 };
  const edits: Edit[] = [];
  const addedUrls = new Map<number, ReadonlySet<string>>();
  const warnings: Problem[] = [];

  for (const style of scan.styles) {
    const code = cssOf(markup, style);
    if (code === undefined) continue;
    const origin = origins.get(offsetOf(style)) ?? pageOrigin;
    if (holdsServerSyntax(code, context.output)) {
      warnings.push(...skippedRuleWarnings(code, origin));
      continue;
    }

    const result = await transformOnce(context, code, !!style.attribute, origin);
    warnings.push(...result.warnings);
    if (result.css === code) continue;
    edits.push(toEdit(style, result.css));
    addedUrls.set(offsetOf(style), result.addedUrls);
  }

  return {
    html: applyEdits(markup.html, edits),
    origins: shiftOffsets(origins, edits),
    addedUrls: shiftOffsets(addedUrls, edits),
    warnings,
  };
}
