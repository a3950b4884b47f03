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
 * What a reference is for. `icon`, `sprite`, `social` and `hint` (a preload) are assets that a size limit never
 * inlines. `any` is decided by the file's extension.
 */
export type Role =
  | 'asset'
  | 'icon'
  | 'sprite'
  | 'social'
  | 'hint'
  | 'manifest'
  | 'style'
  | 'module'
  | 'classic'
  | 'link'
  | 'any';

export const isCodeRole = (role: Role): boolean =>
  role === 'style' || role === 'module' || role === 'classic';

export interface AttributeRule {
  role: Role;
  syntax: 'url' | 'srcset' | 'css';
}

const url = (role: Role): AttributeRule => ({ role, syntax: 'url' });
const ASSET = url('asset');
const LINK = url('link');
const SRCSET: AttributeRule = { role: 'asset', syntax: 'srcset' };
const IMAGE = { src: ASSET, srcset: SRCSET, 'data-src': ASSET, 'data-srcset': SRCSET };
const SOCIAL =
  /^(?:og:(?:image|audio|video)(?::url|:secure_url)?|twitter:(?:image(?::src)?|player:stream)|msapplication-(?:tileimage|\w+logo))$/;

function linkRole(tag: Tag): Role {
  const rels = relsOf(tag);
  if (rels.includes('stylesheet')) return 'style';
  if (rels.includes('modulepreload')) return 'module';
  if (rels.includes('manifest')) return 'manifest';
  if (rels.some((rel) => /icon|startup-image/.test(rel))) return 'icon';
  const as = keywordOf(tag, 'as');
  if (!rels.includes('preload') && !(rels.includes('prefetch') && as && as !== 'document')) {
    return 'link';
  }
  if (as === 'style') return 'style';
  return as === 'script' ? 'classic' : 'hint';
}

function scriptRole(tag: Tag): Role {
  const type = scriptType(tag);
  return type === 'module' || type === 'classic' ? type : 'hint';
}

const isSocial = (tag: Tag): boolean =>
  SOCIAL.test(keywordOf(tag, 'property')) || SOCIAL.test(keywordOf(tag, 'name'));

type Choice = AttributeRule | ((tag: Tag) => AttributeRule | undefined);

const RULES = new Map(
  Object.entries<Record<string, Choice>>({
    script: { src: (tag) => url(scriptRole(tag)) },
    link: { href: (tag) => url(linkRole(tag)), imagesrcset: { role: 'hint', syntax: 'srcset' } },
    img: IMAGE,
    source: IMAGE,
    video: { src: ASSET, poster: ASSET },
    audio: { src: ASSET },
    track: { src: ASSET },
    embed: { src: ASSET },
    input: { src: ASSET },
    object: { data: ASSET },
    use: { href: url('sprite'), 'xlink:href': url('sprite') },
    image: { href: ASSET, 'xlink:href': ASSET },
    meta: { content: (tag) => (isSocial(tag) ? url('social') : undefined) },
    a: { href: LINK },
    area: { href: LINK },
    iframe: { src: LINK },
  }),
);

const builtInRule = (tag: string, attribute: string): Choice | undefined => {
  const rules = RULES.get(tag);
  return rules && Object.hasOwn(rules, attribute) ? rules[attribute] : undefined;
};

const isSourceFor = (source: AttributeSource, tag: string, attribute: string): boolean =>
  source.attribute.toLowerCase() === attribute && (source.tag?.toLowerCase() ?? tag) === tag;

/** For a template's source, where the other attributes may not be known yet. */
export function mayHoldReference(
  tag: string,
  attribute: string,
  sources: readonly AttributeSource[],
): boolean {
  return (
    attribute === 'style' ||
    !!builtInRule(tag, attribute) ||
    sources.some((it) => isSourceFor(it, tag, attribute))
  );
}

export function ruleFor(
  tag: Tag,
  attribute: Attribute,
  sources: readonly AttributeSource[],
): AttributeRule | undefined {
  const { name, raw } = attribute;
  if (attributeOf(tag, name) !== attribute) return undefined;
  const builtIn = builtInRule(tag.name, name);
  const rule = typeof builtIn === 'function' ? builtIn(tag) : builtIn;
  const own = sources.filter((source) => isSourceFor(source, tag.name, name));
  if (own.length === 0) return name === 'style' ? { role: 'asset', syntax: 'css' } : rule;

  const attributes = Object.fromEntries(
    tag.attributes.map((it) => [it.name, decodeEntities(it.raw)]),
  );
  const found = { tag: tag.name, attribute: name, value: decodeEntities(raw), attributes };
  const source = own.find(({ filter }) => !filter || filter(found));
  if (!source) return tag.name === 'meta' ? rule : undefined;
  if (source.type === 'srcset') return SRCSET;
  return rule ?? url(tag.name === 'meta' ? 'social' : 'asset');
}
