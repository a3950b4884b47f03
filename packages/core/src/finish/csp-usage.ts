import {
  attributeOf,
  decodeEntities,
  type Markup,
  relsOf,
  scriptType,
  type Tag,
  valueOf,
  textOf,
} from '../markup/tags.ts';
import type { InjectedCode } from './page-context.ts';

/** The scripts, or the styles, that a page uses and its Content Security Policy must allow. */
export interface CodeUsage {
  /** The content of inline elements. */
  inlineCode: string[];
  /** The values of event handlers, or of `style` attributes. */
  attributeCode: string[];
  urls: string[];
}

const EVENT_HANDLER = /^on[a-z]+$/;
const DATA_URL_IMPORT = /@import[^;]{0,8}data:/;

/** An HTML parser turns each line end into "\n" before the browser hashes the text. */
function normalizeLineEnds(code: string): string {
  return code.replace(/\r\n?/g, '\n');
}

function parsedBody(markup: Markup, tag: Tag): string {
  return normalizeLineEnds(textOf(markup, tag));
}

function parsedValue(raw: string): string {
  return decodeEntities(normalizeLineEnds(raw));
}

function fallsUnderScriptSrc(tag: Tag): boolean {
  return scriptType(tag) !== 'other' || valueOf(tag, 'type') === 'speculationrules';
}

export function findScriptUsage(markup: Markup, injectedCode: InjectedCode): CodeUsage {
  const inlineCode = [...injectedCode.scripts];
  const attributeCode: string[] = [];
  const urls: string[] = [];

  for (const tag of markup.tags) {
    if (fallsUnderScriptSrc(tag)) {
      if (attributeOf(tag, 'src')) urls.push(valueOf(tag, 'src')!);
      else inlineCode.push(parsedBody(markup, tag));
    }
    for (const { name, raw } of tag.attributes) {
      if (EVENT_HANDLER.test(name)) attributeCode.push(parsedValue(raw));
    }
  }
  return { inlineCode, attributeCode, urls };
}

export function findStyleUsage(markup: Markup, injectedCode: InjectedCode): CodeUsage {
  const inlineCode = [...injectedCode.styles];
  const attributeCode: string[] = [];
  const urls: string[] = [];

  for (const tag of markup.tags) {
    if (tag.name === 'style') inlineCode.push(parsedBody(markup, tag));
    if (relsOf(tag).includes('stylesheet')) urls.push(valueOf(tag, 'href') ?? '');
    for (const { name, raw } of tag.attributes) {
      if (name === 'style') attributeCode.push(parsedValue(raw));
    }
  }

  const importsDataUrl = inlineCode.some((css) => DATA_URL_IMPORT.test(css));
  if (importsDataUrl) urls.push('data:');
  return { inlineCode, attributeCode, urls };
}
