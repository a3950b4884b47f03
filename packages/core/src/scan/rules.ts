import {
  attributeOf,
  type Attribute,
  decodeEntities,
  keywordOf,
  relsOf,
  scriptType,
  type Tag,
} from '../markup/tags.ts';
import type { AttributeSource } from '../public.ts';

/**
 * What a reference is for. `document` (an object), `icon`, `sprite`, `social` and `hint` (a preload)
 * are assets that a size limit never inlines. `any` is decided by the file's extension.
 * So is `custom`, an attribute of the option `sources`, which may also name a page.
 */
export type Role =
  | 'asset'
  | 'document'
  | 'icon'
  | 'sprite'
  | 'social'
  | 'hint'
  | 'manifest'
  | 'style'
  | 'module'
  | 'classic'
  | 'link'
  | 'custom'
  | 'any';

export function isCodeRole(role: Role): boolean {
  return role === 'style' || role === 'module' || role === 'classic';
}

/** How to find the URLs in an attribute's value, and what they are for. */
export interface AttributeRule {
  role: Role;
  syntax: 'url' | 'srcset' | 'css';
  /** A value that names no file is no mistake. */
  isOptional?: boolean;
}

/** A function, if the rule depends on the tag's other attributes. */
type BuiltInRule = AttributeRule | ((tag: Tag) => AttributeRule | undefined);

const ICON_REL = /icon|startup-image/;

/** The names of the `meta` tags whose content is the URL of a file. */
const SOCIAL_META_NAMES = [
  /^og:(?:image|audio|video)(?::url|:secure_url)?$/,
  /^twitter:(?:image(?::src)?|player:stream)$/,
  /^msapplication-(?:tileimage|\w+logo)$/,
];

const ASSET = urlRule('asset');
const DOCUMENT = urlRule('document');
const CUSTOM = urlRule('custom');
const LINK = urlRule('link');
const SPRITE = urlRule('sprite');
const SOCIAL = urlRule('social');
/** Its value is often "none", or the URL of a file that only the server has. */
const BROWSER_CONFIG: AttributeRule = { ...SOCIAL, isOptional: true };
const SRCSET: AttributeRule = { role: 'asset', syntax: 'srcset' };
const CUSTOM_SRCSET: AttributeRule = { role: 'custom', syntax: 'srcset' };
const PRELOADED_SRCSET: AttributeRule = { role: 'hint', syntax: 'srcset' };
const INLINE_STYLE: AttributeRule = { role: 'asset', syntax: 'css' };

const IMAGE_RULES = {
  src: ASSET,
  srcset: SRCSET,
  'data-src': ASSET,
  'data-srcset': SRCSET,
};

/** By tag name, then by attribute name. */
const BUILT_IN_RULES = new Map<string, Record<string, BuiltInRule>>([
  ['script', { src: scriptSrcRule }],
  ['link', { href: linkHrefRule, imagesrcset: PRELOADED_SRCSET }],
  ['img', IMAGE_RULES],
  ['source', IMAGE_RULES],
  ['video', { src: ASSET, poster: ASSET }],
  ['audio', { src: ASSET }],
  ['track', { src: ASSET }],
  ['embed', { src: DOCUMENT }],
  ['input', { src: ASSET }],
  ['object', { data: DOCUMENT }],
  ['use', { href: SPRITE, 'xlink:href': SPRITE }],
  ['image', { href: ASSET, 'xlink:href': ASSET }],
  ['meta', { content: metaContentRule }],
  ['a', { href: LINK }],
  ['area', { href: LINK }],
  ['iframe', { src: LINK }],
]);

function urlRule(role: Role): AttributeRule {
  return { role, syntax: 'url' };
}

function scriptSrcRule(script: Tag): AttributeRule {
  const type = scriptType(script);
  if (type === 'module' || type === 'classic') return urlRule(type);
  return urlRule('hint');
}

function linkHrefRule(link: Tag): AttributeRule {
  return urlRule(linkRole(link));
}

function linkRole(link: Tag): Role {
  const rels = relsOf(link);
  if (rels.includes('stylesheet')) return 'style';
  if (rels.includes('modulepreload')) return 'module';
  if (rels.includes('manifest')) return 'manifest';
  if (rels.some((rel) => ICON_REL.test(rel))) return 'icon';

  const destination = keywordOf(link, 'as');
  const isForPage = destination === '' || destination === 'document';
  const prefetchesFile = rels.includes('prefetch') && !isForPage;
  if (!rels.includes('preload') && !prefetchesFile) return 'link';

  if (destination === 'style') return 'style';
  if (destination === 'script') return 'classic';
  return 'hint';
}

function metaContentRule(meta: Tag): AttributeRule | undefined {
  if (keywordOf(meta, 'name') === 'msapplication-config') return BROWSER_CONFIG;
  const isSocial = hasSocialName(meta, 'property') || hasSocialName(meta, 'name');
  return isSocial ? SOCIAL : undefined;
}

function hasSocialName(meta: Tag, attributeName: string): boolean {
  const name = keywordOf(meta, attributeName);
  return SOCIAL_META_NAMES.some((pattern) => pattern.test(name));
}

function findBuiltInRule(tagName: string, attributeName: string): BuiltInRule | undefined {
  const rules = BUILT_IN_RULES.get(tagName);
  if (!rules || !Object.hasOwn(rules, attributeName)) return undefined;
  return rules[attributeName];
}

function builtInRuleFor(tag: Tag, attributeName: string): AttributeRule | undefined {
  const rule = findBuiltInRule(tag.name, attributeName);
  if (typeof rule === 'function') return rule(tag);
  return rule;
}

/** A source with no `tag` is for every tag. */
function isSourceFor(source: AttributeSource, tagName: string, attributeName: string): boolean {
  if (source.attribute.toLowerCase() !== attributeName) return false;
  return source.tag === undefined || source.tag.toLowerCase() === tagName;
}

/** For a template that is not rendered yet, where a tag's other attributes may not be known. */
export function mayHoldReference(
  tagName: string,
  attributeName: string,
  sources: readonly AttributeSource[],
): boolean {
  if (attributeName === 'style') return true;
  if (findBuiltInRule(tagName, attributeName)) return true;
  return sources.some((source) => isSourceFor(source, tagName, attributeName));
}

/** The rule for an attribute that holds URLs. `sources` is the user's option of that name. */
export function ruleFor(
  tag: Tag,
  attribute: Attribute,
  sources: readonly AttributeSource[],
): AttributeRule | undefined {
  const { name } = attribute;
  const isDuplicate = attributeOf(tag, name) !== attribute;
  if (isDuplicate) return undefined;

  const builtInRule = name === 'style' ? INLINE_STYLE : builtInRuleFor(tag, name);
  if (sources.length === 0) return builtInRule;
  const matchingSources = sources.filter((source) => isSourceFor(source, tag.name, name));
  if (matchingSources.length === 0) return builtInRule;

  const isMeta = tag.name === 'meta';
  const source = findAcceptingSource(matchingSources, tag, attribute);
  if (!source) {
    // A filter can turn a built-in rule off. For `meta` it only adds to the built-in names.
    return isMeta ? builtInRule : undefined;
  }
  if (source.type === 'srcset') return builtInRule ? SRCSET : CUSTOM_SRCSET;
  if (builtInRule) return builtInRule;
  return isMeta ? SOCIAL : CUSTOM;
}

/** The first source that has no filter, or whose filter does not return `false`. */
function findAcceptingSource(
  sources: readonly AttributeSource[],
  tag: Tag,
  attribute: Attribute,
): AttributeSource | undefined {
  const entries = tag.attributes.map(({ name, raw }) => [name, decodeEntities(raw)] as const);
  const filterArgument = {
    tag: tag.name,
    attribute: attribute.name,
    value: decodeEntities(attribute.raw),
    attributes: Object.fromEntries(entries),
  };
  return sources.find(({ filter }) => filter?.(filterArgument) !== false);
}
