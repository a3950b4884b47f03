import type { Rule } from 'postcss';
import { decodePercents } from '../markup/urls.ts';
import { escapeAttributeValue, writeAttributes } from '../markup/write.ts';
import type { SvgElement } from '../resolve/svg.ts';
import { postcss } from '../utils/libraries.ts';

const HTML_VOID_ELEMENT = /^(?:area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const ID_LIST_ATTRIBUTE =
  /^(?:aria-(?:labelledby|describedby|controls|owns|flowto|details|activedescendant)|for)$/;
/** `href`, with or without a namespace. */
const HREF_ATTRIBUTE = /(?:^|:)href$/;
const EVENT_HANDLER = /^on/i;
const JAVASCRIPT_URL = /^\s*javascript:/i;

/** Captures the start of `url(#id)`, and the id. */
const FRAGMENT_URL = /(url\(\s*["']?#)([^"')\s]+)/gi;
/** The id of an animation that another one waits for: `fade` in `begin="fade.end"`. */
const ANIMATION_ID = /[^\s;.]+(?=\.[a-z])/gi;

const ID_SELECTOR = /#((?:[\w-]|\\.|\P{ASCII})+)/gu;
const CSS_ESCAPE = /\\(.)/g;
const NEEDS_CSS_ESCAPE = /[^\w\P{ASCII}-]/gu;
const ROOT_SELECTOR = /:root\b/g;
/** The end of a selector, with its pseudo-element if it has one. */
const SELECTOR_END = /(?:::[\w-]+)?$/;

function isKeyframe({ parent }: Rule): boolean {
  if (parent?.type !== 'atrule') return false;
  const { name = '' } = parent as { name?: string };
  return /keyframes$/i.test(name);
}

function runsScript(name: string, value: string): boolean {
  return EVENT_HANDLER.test(name) || JAVASCRIPT_URL.test(value);
}

function escapeText(text: string): string {
  return text.replace(/[&<]/g, (character) => escapeAttributeValue(character, '"'));
}

/** Writes one copy of an SVG as HTML. */
export class SvgWriter {
  /** From each id in the SVG file to the id that it has in the page. */
  readonly #ids: ReadonlyMap<string, string>;
  /**
   * An attribute that marks the copy's elements. It keeps the SVG's style rules from reaching the
   * rest of the page, which they could not do from a file.
   */
  readonly #scope: string | undefined;

  constructor(ids: ReadonlyMap<string, string>, scope: string | undefined) {
    this.#ids = ids;
    this.#scope = scope;
  }

  attributes(element: SvgElement, isRoot = false): Record<string, string | boolean> {
    const entries: [string, string | boolean][] = [];
    for (const [name, value] of Object.entries(element.attributes)) {
      // An SVG in an `img` runs no script, so its embedded copy must not either.
      if (runsScript(name, value)) continue;
      entries.push([name, this.#renameIdsInValue(name, value)]);
    }
    if (this.#scope) entries.push([this.#scope, isRoot ? 'root' : true]);
    return Object.fromEntries(entries);
  }

  content({ name, children }: SvgElement): string {
    if (name === 'style') {
      const texts = children.filter((child) => typeof child === 'string');
      const css = this.#rewriteCss(texts.join(''));
      return escapeText(css);
    }
    const parts = children.map((child) => this.#writeNode(child));
    return parts.join('');
  }

  #writeNode(node: SvgElement | string): string {
    if (typeof node === 'string') return escapeText(node);
    const { name } = node;
    if (name === 'script') return '';

    const attributes = writeAttributes(this.attributes(node));
    if (HTML_VOID_ELEMENT.test(name)) return `<${name}${attributes}/>`;
    return `<${name}${attributes}>${this.content(node)}</${name}>`;
  }

  #renameId(id: string): string {
    return this.#ids.get(id) ?? this.#ids.get(decodePercents(id)) ?? id;
  }

  #renameIdsInUrls(text: string): string {
    return text.replace(FRAGMENT_URL, (_, start: string, id: string) => start + this.#renameId(id));
  }

  #renameIdsInValue(name: string, value: string): string {
    if (name === 'id') return this.#renameId(value);
    if (HREF_ATTRIBUTE.test(name) && value.startsWith('#')) {
      return `#${this.#renameId(value.slice(1))}`;
    }
    if (ID_LIST_ATTRIBUTE.test(name)) {
      return value.replace(/\S+/g, (id) => this.#renameId(id));
    }
    if (name === 'begin' || name === 'end') {
      return value.replace(ANIMATION_ID, (id) => this.#renameId(id));
    }
    return this.#renameIdsInUrls(value);
  }

  #renameIdsInSelector(selector: string): string {
    return selector.replace(ID_SELECTOR, (idSelector, escapedId: string) => {
      const id = escapedId.replace(CSS_ESCAPE, '$1');
      const newId = this.#renameId(id);
      if (newId === id) return idSelector;
      return `#${newId.replace(NEEDS_CSS_ESCAPE, '\\$&')}`;
    });
  }

  #rewriteSelector(selector: string): string {
    const renamed = this.#renameIdsInSelector(selector);
    const rooted = renamed.replace(ROOT_SELECTOR, `[${this.#scope}="root"]`);
    return rooted.replace(SELECTOR_END, `:where([${this.#scope}])$&`);
  }

  #rewriteCss(css: string): string {
    const root = postcss().parse(this.#renameIdsInUrls(css));
    root.walkRules((rule) => {
      if (isKeyframe(rule)) return;
      rule.selectors = rule.selectors.map((selector) => this.#rewriteSelector(selector));
    });
    return root.toString();
  }
}
