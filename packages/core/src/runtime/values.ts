// Finds the attributes' values, and the content of styles and scripts, in what a template returns.

/** Gives the text to write for a value. `place` is a result of `placeKey`. */
export type ValueReplacer = (value: string, place: string) => string;

const ATTRIBUTES = `((?:=\\s*"[^"]*"|=\\s*'[^']*'|[^>])*)`;
/** A comment, an element whose content is no markup, or a start tag. */
const MARKUP = new RegExp(
  `<!--[^]*?-->|<(style|textarea|script(?![^>]*type=[^>]*(?:template|html)))(?=[\\s>])` +
    `${ATTRIBUTES}(?:>|$)([^]*?)(?=</\\1|$)|<([a-z][^\\s/>]*)${ATTRIBUTES}(?:>|$)`,
  'gi',
);
/** Captures the name, the equals sign, and the value with its quotes. */
const ATTRIBUTE = /([^\s"'=/]+)(\s*=\s*)("[^"]*"|'[^']*'|\S+)/g;
const IGNORE_ATTRIBUTE = /\s(?:bundle|vite)-ignore(?![\w-])/;
const QUOTED = /^(["'])[^]*\1$/;

/** Names an attribute of a tag, or with no `attribute` an element's content. */
export function placeKey(tag: string, attribute = ''): string {
  const name = attribute.toLowerCase();
  return `${name === 'style' ? '' : tag.toLowerCase()} ${name}`;
}

function replaceInAttributes(attributes: string, tag: string, replace: ValueReplacer): string {
  return attributes.replace(ATTRIBUTE, (_all, name: string, equals: string, written: string) => {
    const quote = QUOTED.exec(written)?.[1] ?? '';
    const value = written.slice(quote.length, written.length - quote.length);
    return name + equals + quote + replace(value, placeKey(tag, name)) + quote;
  });
}

export function replaceValues(html: string, replace: ValueReplacer): string {
  return html.replace(MARKUP, (match, ...groups: (string | undefined)[]) => {
    const [rawTextTag, rawTextAttributes, content = '', otherTag, otherAttributes] = groups;
    const tag = rawTextTag ?? otherTag;
    const attributes = rawTextAttributes ?? otherAttributes ?? '';
    if (!tag || IGNORE_ATTRIBUTE.test(attributes)) return match;

    const tagEnd = match.slice(1 + tag.length + attributes.length, match.length - content.length);
    const newAttributes = replaceInAttributes(attributes, tag, replace);
    const newContent = content && replace(content, placeKey(tag));
    return `<${tag}${newAttributes}${tagEnd}${newContent}`;
  });
}
