import { findServerCode } from '../markup/code-regions.ts';
import { cssUrls } from '../markup/css-urls.ts';
import type { Span } from '../markup/edits.ts';
import {
  type Attribute,
  attributeOf,
  bodyOf,
  keywordOf,
  type Markup,
  scriptType,
  type Tag,
} from '../markup/tags.ts';
import { isExternal, srcsetUrls, withoutQueryAndHash } from '../markup/urls.ts';
import type { AttributeSource } from '../public.ts';
import type { UrlForm } from '../runtime/url-form.ts';
import { isHtmlFile, isScriptFile, isStyleFile, STYLE_EXTENSIONS } from '../utils/file-types.ts';
import { decodeWithOffsets, toRawOffset } from './entities.ts';
import { moduleUrlsIn } from './import-map-urls.ts';
import { JSON_LD_TYPE, mediaUrlsIn } from './json-ld.ts';
import { type AttributeRule, type Role, ruleFor } from './rules.ts';
import { isScriptTemplate, tagsInTemplate } from './script-templates.ts';
import { inlineSvgRule, svgFileRule } from './svg-rules.ts';

/** A URL in a page. `start` and `end` enclose it as it is written. */
export interface Reference extends Span {
  /** With entities and CSS escapes decoded. */
  url: string;
  role: Role;
  /** `text` is the result of `asset()` outside any attribute that is known to hold a URL. */
  syntax: AttributeRule['syntax'] | 'json' | 'text';
  tag?: Tag;
  attribute?: Attribute;
  /** A URL that names no file is no mistake. */
  isOptional?: boolean | undefined;
  /** It is written with the option `site` in front. */
  isAbsolute?: boolean;
  /** For `text`: what the template has made of the result of `asset()`. */
  form?: UrlForm | undefined;
}

/** A script or style element whose content is compiled. */
export interface InlineBlock {
  tag: Tag;
  /** The extension that its content would have as a file. */
  lang: string;
}

/** A `style` element that is not compiled, or a `style` attribute that holds a URL. */
export interface PlainStyle {
  tag: Tag;
  attribute?: Attribute;
}

export interface ScanResult {
  references: Reference[];
  blocks: InlineBlock[];
  styles: PlainStyle[];
}

interface UrlSpan extends Span {
  url: string;
  /** The URL is that of a CSS `@import`. */
  isImport?: boolean;
}

/** A tag with one of these attributes is not scanned. */
export const IMPORT_OR_REQUIRE = /\b(?:import|require(?:\.context|\.ensure)?)\s*\(/;
export const IGNORE_ATTRIBUTES = ['bundle-ignore', 'vite-ignore'];

/** `{{`, `{%`, `<%`, `<?` or `${`: the start of a value that something else fills in later. */
const TEMPLATE_SYNTAX = /\{[{%]|<[%?]|\$\{/;
/** A browser drops these from a URL. */
const TABS_AND_LINE_BREAKS = /[\t\n\r]/g;
/** Captures the quote and the value of the instruction's `href`. */
const XML_STYLESHEET = /<\?xml-stylesheet\b[^>]*?\shref\s*=\s*(["'])(.+?)\1/dg;
const COMPILED_SCRIPT_LANGS = new Set(['ts', 'tsx', 'jsx']);

/** Every reference in a page, in order. */
export function scanPage(markup: Markup, sources: readonly AttributeSource[]): ScanResult {
  const scan: ScanResult = { references: [], blocks: [], styles: [] };
  for (const tag of markup.tags) {
    if (isIgnored(tag)) continue;

    for (const attribute of tag.attributes) {
      const rule = ruleFor(tag, attribute, sources) ?? inlineSvgRule(tag, attribute, sources);
      if (rule) scanAttribute(tag, attribute, rule, scan);
    }
    if (isScriptTemplate(tag)) {
      scanTemplate(markup, tag, sources, scan);
    } else if (tag.name === 'script') {
      scanScript(tag, bodyOf(markup, tag), scan);
    } else if (tag.name === 'style') {
      scanStyle(tag, bodyOf(markup, tag), scan);
    }
  }
  return scan;
}

/** The sheets that `<?xml-stylesheet?>` names, before the first tag. */
function sheetsInProlog({ html, tags }: Markup): Reference[] {
  const prolog = html.slice(0, tags[0]?.start);
  return [...prolog.matchAll(XML_STYLESHEET)].map((match) => {
    const [start, end] = match.indices![2]!;
    const url = decodeWithOffsets(match[2]!).text;
    const role = isStyleFile(withoutQueryAndHash(url)) ? 'style' : 'hint';
    return { start, end, url, role, syntax: 'url' };
  });
}

/** Every reference in an SVG file. */
export function scanSvgFile(markup: Markup): Reference[] {
  const scan: ScanResult = { references: sheetsInProlog(markup), blocks: [], styles: [] };
  for (const tag of markup.tags) {
    if (isIgnored(tag)) continue;
    for (const attribute of tag.attributes) {
      const rule = svgFileRule(tag, attribute);
      if (rule) scanAttribute(tag, attribute, rule, scan);
    }
    if (tag.name === 'style') scanStyle(tag, bodyOf(markup, tag), scan);
  }
  return scan.references;
}

/** Its content is for a library in the browser, so nothing in it is compiled or has to exist. */
function scanTemplate(
  markup: Markup,
  script: Tag,
  sources: readonly AttributeSource[],
  scan: ScanResult,
): void {
  const { html } = markup;
  const tags = tagsInTemplate(html, script, findServerCode(html, 'template.html'));
  const { references } = scanPage({ ...markup, tags }, sources);
  for (const reference of references) scan.references.push({ ...reference, isOptional: true });
}

function mediaRoleOf(url: string): Role {
  return isHtmlFile(withoutQueryAndHash(url)) ? 'link' : 'social';
}

/** A sheet is built as for `asset()`, as no tag loads it. JSON and WebAssembly are copied. */
function mappedRoleOf(url: string): Role {
  const path = withoutQueryAndHash(url);
  if (isStyleFile(path)) return 'custom';
  return isScriptFile(path) ? 'module' : 'hint';
}

function scanJson(tag: Tag, json: string, scan: ScanResult): void {
  const isMap = scriptType(tag) === 'importmap' && !tag.isInert;
  if (!isMap && keywordOf(tag, 'type') !== JSON_LD_TYPE) return;

  const urls = isMap ? moduleUrlsIn(json) : mediaUrlsIn(json);
  for (const { start, end, url } of urls) {
    if (TEMPLATE_SYNTAX.test(url) || isExternal(url)) continue;
    scan.references.push({
      start: tag.end + start,
      end: tag.end + end,
      url,
      role: isMap ? mappedRoleOf(url) : mediaRoleOf(url),
      syntax: 'json',
      tag,
      isOptional: true,
    });
  }
}

function isIgnored(tag: Tag): boolean {
  return tag.attributes.some(({ name }) => IGNORE_ATTRIBUTES.includes(name));
}

/** The URLs in an attribute's value, or in a style element's content. */
export function urlsIn(text: string, syntax: AttributeRule['syntax']): UrlSpan[] {
  if (syntax === 'css') return cssUrls(text);
  if (syntax === 'srcset') return urlsInSrcset(text);
  return [singleUrl(text)];
}

function urlsInSrcset(srcset: string): UrlSpan[] {
  return srcsetUrls(srcset).map(({ start, end }) => {
    const url = srcset.slice(start, end);
    return { start, end, url };
  });
}

function singleUrl(text: string): UrlSpan {
  const trimmedText = text.trim();
  const start = text.length - text.trimStart().length;
  const end = start + trimmedText.length;
  const url = trimmedText.replace(TABS_AND_LINE_BREAKS, '');
  return { start, end, url };
}

function scanAttribute(
  tag: Tag,
  attribute: Attribute,
  rule: AttributeRule,
  scan: ScanResult,
): void {
  const { role, syntax, isOptional } = rule;
  const value = decodeWithOffsets(attribute.raw);

  // In a `style` attribute, code that is outside a url() does not affect that url().
  if (syntax !== 'css') {
    const hasCode = attribute.isDynamic || TEMPLATE_SYNTAX.test(value.text);
    if (hasCode) return;
  }

  const urls = urlsIn(value.text, syntax);
  if (attribute.name === 'style' && urls.length > 0) scan.styles.push({ tag, attribute });
  for (const { start, end, url } of urls) {
    if (url === '' || TEMPLATE_SYNTAX.test(url)) continue;
    scan.references.push({
      start: attribute.valueStart + toRawOffset(value, start),
      end: attribute.valueStart + toRawOffset(value, end),
      url,
      role,
      syntax,
      tag,
      attribute,
      isOptional,
    });
  }
}

function scanScript(tag: Tag, code: string, scan: ScanResult): void {
  if (code.trim() === '' || attributeOf(tag, 'src')) return;
  scanJson(tag, code, scan);

  const namesFiles = scriptType(tag) === 'classic' && IMPORT_OR_REQUIRE.test(code);
  const lang = compiledLangOf(tag) ?? (namesFiles ? 'js' : undefined);
  if (lang) scan.blocks.push({ tag, lang });
}

/** A module is always compiled. A classic script is compiled only if it is TypeScript or JSX. */
function compiledLangOf(script: Tag): string | undefined {
  const type = scriptType(script);
  if (type !== 'module' && type !== 'classic') return undefined;

  const lang = keywordOf(script, 'lang');
  if (lang === 'typescript') return 'ts';
  if (COMPILED_SCRIPT_LANGS.has(lang)) return lang;
  return type === 'module' ? 'js' : undefined;
}

function scanStyle(tag: Tag, css: string, scan: ScanResult): void {
  if (css.trim() === '') return;

  const lang = keywordOf(tag, 'lang');
  if (STYLE_EXTENSIONS.includes(`.${lang}`)) {
    scan.blocks.push({ tag, lang });
    return;
  }

  scan.styles.push({ tag });
  for (const { start, end, url, isImport } of cssUrls(css)) {
    if (TEMPLATE_SYNTAX.test(url)) continue;
    scan.references.push({
      start: tag.end + start,
      end: tag.end + end,
      url,
      role: isImport ? 'style' : 'asset',
      syntax: 'css',
      tag,
    });
  }
}
