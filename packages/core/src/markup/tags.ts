import { entities, htmlparser } from '../utils/libraries.ts';
import { blank, serverCode } from './code-regions.ts';
import type { Span } from './edits.ts';

/** `start` and `end` enclose the whole attribute. */
export interface Attribute extends Span {
  /** In lower case. */
  name: string;
  valueStart: number;
  valueEnd: number;
  /** The value as it is written. */
  raw: string;
  quote: '"' | "'" | '';
  /** It holds code that a server or an engine runs. */
  isDynamic: boolean;
}

/** `start` and `end` enclose the opening tag. */
export interface Tag extends Span {
  /** In lower case. */
  name: string;
  attributes: Attribute[];
  /** For a script or a style: where its content ends, and where its closing tag does. */
  bodyEnd: number;
  closeEnd: number;
  /** Inside `template` or `noscript`. */
  isInert: boolean;
  /** Inside `svg` or `math`. */
  isForeign: boolean;
}

export interface Markup {
  html: string;
  /** The tags that have attributes, and every script, style and landmark. */
  tags: Tag[];
  /** It has a doctype, or an `html`, `head` or `body` tag. */
  isDocument: boolean;
  /** Where the head's content starts and ends, whether or not its tags are written. */
  headStart: number;
  headEnd: number;
  /** Where the body's content ends. */
  bodyEnd: number;
}

const HEAD_TAGS = new Set([
  'html',
  'head',
  'base',
  'link',
  'meta',
  'title',
  'style',
  'script',
  'noscript',
  'template',
]);
const ALWAYS_KEPT = new Set(['script', 'style', 'body', 'picture', 'svg', 'pre', 'textarea']);
const HTML_INSIDE_FOREIGN = new Set([
  'foreignobject',
  'desc',
  'title',
  'mi',
  'mo',
  'mn',
  'ms',
  'mtext',
]);
const ignore = (): void => {};

/** Outside SVG, MathML and XML files a CDATA section is a comment that ends at the first `>`. */
function withoutCdata(html: string): string {
  if (!html.includes('<![CDATA[') || html.startsWith('<?xml')) return html;
  let isForeign = false;
  return html.replace(/<\/?(?:svg|math)\b|<!\[(?=CDATA\[)/gi, (token) => {
    if (token !== '<![') isForeign = token[1] !== '/';
    return token === '<![' && !isForeign ? '<! ' : token;
  });
}

/** After `<!--` and then `<script`, a `</script>` does not end a script. The tokenizer does not know that. */
function scriptEnd(html: string, { end, bodyEnd }: Tag): number {
  if (!html.slice(end, bodyEnd).includes('<!--')) return bodyEnd;
  const token = /<!(?=--)|-->|<\/?script(?=[\s/>])/gi;
  token.lastIndex = end;
  let depth = 0;
  for (let match = token.exec(html); match; match = token.exec(html)) {
    if (match[0] === '-->') depth = 0;
    else if (match[0] === '<!') depth ||= 1;
    else if (match[0][1] !== '/') depth &&= 2;
    else if (depth === 2) depth = 1;
    else return match.index;
  }
  return html.length;
}

/** Reads HTML as a browser's tokenizer does, with offsets. `code` is hidden from it. */
export function readMarkup(
  html: string,
  code: readonly Span[],
  visible = withoutCdata(blank(html, code)),
): Markup {
  const markup: Markup = {
    html,
    tags: [],
    isDocument: false,
    headStart: 0,
    headEnd: -1,
    bodyEnd: html.length,
  };
  /** The open elements whose closing matters. */
  const open: Tag[] = [];
  const openCount = new Map<string, number>();
  const count = (name: string): number => openCount.get(name) ?? 0;
  let tag: Tag;
  let attribute: Attribute;
  let inForeign = false;

  const endHead = (offset: number): void => {
    if (markup.headEnd < 0 && open.length === 0) markup.headEnd = offset;
  };
  const updateContext = (): void => {
    const top = open.at(-1);
    inForeign =
      !!top &&
      (top.name === 'svg' ||
        top.name === 'math' ||
        (top.isForeign && !HTML_INSIDE_FOREIGN.has(top.name)));
  };
  const finishTag = (end: number, isSelfClosing: boolean): void => {
    const { name } = tag;
    tag.end = tag.bodyEnd = tag.closeEnd = end + 1;
    if (tag.attributes.length > 0 || ALWAYS_KEPT.has(name)) markup.tags.push(tag);
    if (name === 'html' || name === 'head' || name === 'body') markup.isDocument = true;
    if ((name === 'html' || name === 'head') && markup.headEnd < 0) markup.headStart = tag.end;
    if (!HEAD_TAGS.has(name)) endHead(tag.start);
    const isForeignRoot = name === 'svg' || name === 'math';
    if (isSelfClosing && (tag.isForeign || isForeignRoot)) return;
    const matters = name === 'template' || name === 'noscript' || name === 'title' || isForeignRoot;
    if (
      matters ||
      (ALWAYS_KEPT.has(name) && name !== 'body') ||
      (tag.isForeign && HTML_INSIDE_FOREIGN.has(name))
    ) {
      open.push(tag);
      openCount.set(name, count(name) + 1);
      updateContext();
    }
  };

  const { QuoteType, Tokenizer } = htmlparser();
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      isInForeignContext: () => inForeign,
      onopentagname(start, end) {
        const name = visible.slice(start, end).toLowerCase();
        const isInert = count('template') + count('noscript') > 0;
        tag = {
          name,
          start: start - 1,
          end,
          bodyEnd: end,
          closeEnd: end,
          attributes: [],
          isInert,
          isForeign: inForeign,
        };
      },
      onattribname(start, end) {
        const name = visible.slice(start, end).toLowerCase();
        attribute = {
          name,
          start,
          end,
          valueStart: end,
          valueEnd: end,
          raw: '',
          quote: '',
          isDynamic: false,
        };
      },
      onattribdata(start, end) {
        attribute.valueStart = start;
        attribute.valueEnd = end;
      },
      onattribend(quote) {
        if (quote === QuoteType.Double) attribute.quote = '"';
        else if (quote === QuoteType.Single) attribute.quote = "'";
        attribute.end = attribute.valueEnd + attribute.quote.length;
        attribute.raw = html.slice(attribute.valueStart, attribute.valueEnd);
        if (code.length > 0) {
          // One more character, as a bare value ends where the code that follows it begins.
          const end = attribute.valueEnd + 1;
          attribute.isDynamic =
            html.slice(attribute.start, end) !== visible.slice(attribute.start, end);
        }
        tag.attributes.push(attribute);
      },
      onopentagend: (end) => finishTag(end, false),
      onselfclosingtag: (end) => finishTag(end, true),
      onclosetag(start, end) {
        const name = visible.slice(start, end).toLowerCase();
        if (name === 'head' || name === 'body' || name === 'html') endHead(start - 2);
        if (name === 'body' || (name === 'html' && markup.bodyEnd === html.length)) {
          markup.bodyEnd = start - 2;
        }
        while (count(name) > 0) {
          const closed = open.pop()!;
          openCount.set(closed.name, count(closed.name) - 1);
          closed.bodyEnd = start - 2;
          closed.closeEnd =
            closed.name === name ? visible.indexOf('>', end) + 1 || html.length : start - 2;
          updateContext();
          if (closed.name === name) break;
        }
      },
      ontext(start, end) {
        if (markup.headEnd >= 0) return;
        const offset = visible.slice(start, end).search(/\S/);
        if (offset >= 0) endHead(start + offset);
      },
      ondeclaration(_start, end) {
        if (markup.headEnd >= 0) return;
        markup.isDocument = true;
        markup.headStart = end + 1;
      },
      onattribentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(visible);
  tokenizer.end();
  for (const script of markup.tags) {
    const end = script.name === 'script' && !script.isForeign ? scriptEnd(visible, script) : 0;
    if (end > script.bodyEnd && script.closeEnd > script.end) {
      return readMarkup(html, code, blank(visible, [{ start: script.end, end }]));
    }
  }
  for (const unclosed of open) unclosed.bodyEnd = unclosed.closeEnd = html.length;
  if (markup.headEnd < 0) markup.headEnd = open[0]?.start ?? html.length;
  return markup;
}

/** Reads a page that will be written to `output`. */
export const readPage = (html: string, output: string): Markup =>
  readMarkup(html, serverCode(html, output));

export const decodeEntities = (raw: string): string =>
  raw.includes('&') ? entities().decodeHTMLAttribute(raw) : raw;

/** As in a browser, the first of two attributes with one name counts. */
export const attributeOf = (tag: Tag, name: string): Attribute | undefined =>
  tag.attributes.find((attribute) => attribute.name === name);

export function valueOf(tag: Tag, name: string): string | undefined {
  const attribute = attributeOf(tag, name);
  return attribute && decodeEntities(attribute.raw);
}

/** For attributes whose value is a keyword, such as `type` and `as`. */
export const keywordOf = (tag: Tag, name: string): string =>
  valueOf(tag, name)?.trim().toLowerCase() ?? '';

export const relsOf = (tag: Tag): string[] =>
  tag.name === 'link' ? keywordOf(tag, 'rel').split(/\s+/) : [];

export const bodyOf = ({ html }: Markup, tag: Tag): string => html.slice(tag.end, tag.bodyEnd);

/** How a browser treats a script tag. */
export function scriptType(tag: Tag): 'classic' | 'module' | 'importmap' | 'other' {
  const type = keywordOf(tag, 'type');
  if (tag.name !== 'script') return 'other';
  if (type === 'module' || type === 'importmap') return type;
  return /^(?:(?:text|application)\/(?:x-)?(?:java|ecma)script)?$/.test(type) ? 'classic' : 'other';
}
