import type { Attribute, Tag } from '../markup/tags.ts';
import type { AttributeSource } from '../public.ts';
import { type AttributeRule, type Role, ruleFor } from './rules.ts';

/** `href`, with or without a namespace. */
const HREF_ATTRIBUTE = /(?:^|:)href$/;
const CSS_URL = /url\(/i;
/** Most of these name an element of the same SVG, with `url(#id)`. */
const URL_OF_FILE = /url\((?!\s*(?:["']|&quot;)?#)/i;
const PRESENTATION_ATTRIBUTE = /^(?:fill|stroke|filter|mask|clip-path|marker-\w+|cursor)$/;
const PRESENTATION_RULE: AttributeRule = { role: 'hint', syntax: 'css', isOptional: true };
const NAMESPACE = /^.*:/;

/** A script is a `hint`, as it is copied: SVG has no modules, and no `src` to inline. */
const ROLES = new Map<string, Role>([
  ['a', 'link'],
  ['feimage', 'asset'],
  ['image', 'asset'],
  ['script', 'hint'],
  ['lineargradient', 'hint'],
  ['mpath', 'hint'],
  ['pattern', 'hint'],
  ['radialgradient', 'hint'],
  ['textpath', 'hint'],
]);

function hrefRule({ name }: Tag, attribute: Attribute): AttributeRule | undefined {
  if (!HREF_ATTRIBUTE.test(attribute.name)) return undefined;
  const role = ROLES.get(name.replace(NAMESPACE, '')) ?? 'hint';
  return { role, syntax: 'url', isOptional: true };
}

export function isSvgHref(tagName: string, attributeName: string): boolean {
  return ROLES.has(tagName) && HREF_ATTRIBUTE.test(attributeName);
}

/** Whether an attribute of an SVG element holds CSS, as `fill` does. */
export function isPresentationAttribute(name: string): boolean {
  return PRESENTATION_ATTRIBUTE.test(name);
}

export function presentationNamesFile(name: string, value: string): boolean {
  return isPresentationAttribute(name) && URL_OF_FILE.test(value);
}

/** For an SVG that a page writes out. An attribute that `sources` names is left to that option. */
export function inlineSvgRule(
  tag: Tag,
  attribute: Attribute,
  sources: readonly AttributeSource[],
): AttributeRule | undefined {
  if (!tag.isForeign && tag.name !== 'svg') return undefined;
  const isPresentation = presentationNamesFile(attribute.name, attribute.raw);
  if (!isPresentation && !isSvgHref(tag.name, attribute.name)) return undefined;
  const isUsers = sources.some((source) => source.attribute.toLowerCase() === attribute.name);
  if (isUsers) return undefined;
  return isPresentation ? PRESENTATION_RULE : hrefRule(tag, attribute);
}

/** A `foreignObject` holds HTML, which may show pictures and videos. */
function htmlMediaRule(tag: Tag, attribute: Attribute): AttributeRule | undefined {
  const rule = ruleFor(tag, attribute, []);
  return rule?.role === 'asset' ? { ...rule, isOptional: true } : undefined;
}

/** In an SVG file, attributes such as `fill` and `mask` hold `url()` as `style` does. */
export function svgFileRule(tag: Tag, attribute: Attribute): AttributeRule | undefined {
  const rule = hrefRule(tag, attribute) ?? htmlMediaRule(tag, attribute);
  if (rule || !CSS_URL.test(attribute.raw)) return rule;
  return { role: 'asset', syntax: 'css', isOptional: true };
}
