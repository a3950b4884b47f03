// HTML's prescan for an encoding, widened to templates: it reads bytes before any engine has run.

const XML_DECLARATION = /^<\?xml[^>]{0,80}?encoding\s*=\s*["']?([\w:-]+)/i;

/** What declares nothing, whatever it holds. */
const SKIPPED = [
  /<!--(?:-?>|[^]*?-->)/,
  /<(?<rawText>script|style|textarea|title)[\s>][^]*?<\/\k<rawText>/,
  /\{#\s[^]*?#\}|\{\{!--[^]*?--\}\}|\{\{![^]*?\}\}|<%#[^]*?%>/,
  /\{%-?\s*comment\b[^]*?endcomment/,
  // Pug's comments and scripts, with the lines that are indented under them.
  /^(?<indent>[ \t]*)(?:\/\/.*|(?:script|style)\b.*\.$)(?:[\r\n]+\k<indent>[ \t].*)*/,
];
const HTML_TAG = /<(?<tag>[a-z][\w:-]*)(?=[\s/>])(?<list>(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*)/;
const PUG_TAG = /(?:^[ \t]*|: +)\+?(?<pugTag>[\w.#-]+)\((?<pugList>(?:"[^"]*"|'[^']*'|[^)])*)/;
const TOKEN = new RegExp([...SKIPPED, HTML_TAG, PUG_TAG].map((it) => it.source).join('|'), 'gim');

const META = /^meta(?:$|[.#])/i;
const ATTRIBUTE = /([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s,]*))/g;
const ENCODING_NAME = /^\s*([\w:-]+)/;
const CONTENT_TYPE_CHARSET = /charset\s*=\s*["']?([\w:-]+)/i;

function encodingOfMeta(attributeList: string): string | undefined {
  const values = new Map<string, string>();
  for (const [, name, ...spellings] of attributeList.matchAll(ATTRIBUTE)) {
    const key = name!.toLowerCase();
    if (!values.has(key)) values.set(key, spellings.join(''));
  }
  const charset = values.get('charset');
  if (charset !== undefined) return ENCODING_NAME.exec(charset)?.[1];

  if (values.get('http-equiv')?.toLowerCase() !== 'content-type') return undefined;
  return CONTENT_TYPE_CHARSET.exec(values.get('content') ?? '')?.[1];
}

/** The encoding that an XML declaration names, or else the first `meta` tag that names one. */
export function declaredEncoding(bytes: Buffer): string | undefined {
  const text = bytes.toString('latin1');
  const xmlEncoding = XML_DECLARATION.exec(text)?.[1];
  if (xmlEncoding) return xmlEncoding;

  for (const { groups } of text.matchAll(TOKEN)) {
    const { tag, list, pugTag, pugList } = groups!;
    if (!META.test(tag ?? pugTag ?? '')) continue;
    const encoding = encodingOfMeta(list ?? pugList!);
    if (encoding) return encoding;
  }
  return undefined;
}
