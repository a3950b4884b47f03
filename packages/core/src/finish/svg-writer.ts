import { decodePercents } from '../markup/urls.ts';
import { escapeValue, writeAttributes } from '../markup/write.ts';
import type { SvgElement } from '../resolve/svg.ts';
import { postcss } from '../utils/libraries.ts';

const ID_LISTS =
  /^(?:aria-(?:labelledby|describedby|controls|owns|flowto|details|activedescendant)|for)$/;
const HTML_VOID = /^(?:area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

export function* elementsOf(element: SvgElement): Generator<SvgElement> {
  yield element;
  for (const child of element.children) if (typeof child !== 'string') yield* elementsOf(child);
}

/** Writes one copy of an SVG as HTML. */
export class SvgWriter {
  readonly #ids: ReadonlyMap<string, string>;
  /** The attribute that limits the copy's style rules to its own elements, as they were limited in a file. */
  readonly #scope: string | undefined;

  constructor(ids: ReadonlyMap<string, string>, scope: string | undefined) {
    this.#ids = ids;
    this.#scope = scope;
  }

  #id(id: string): string {
    return this.#ids.get(id) ?? this.#ids.get(decodePercents(id)) ?? id;
  }

  #urls(value: string): string {
    return value.replace(
      /(url\(\s*["']?#)([^"')\s]+)/gi,
      (_, start: string, id: string) => start + this.#id(id),
    );
  }

  #value(name: string, value: string): string {
    if (name === 'id') return this.#id(value);
    if (/(?:^|:)href$/.test(name) && value.startsWith('#')) return `#${this.#id(value.slice(1))}`;
    if (ID_LISTS.test(name)) return value.replace(/\S+/g, (id) => this.#id(id));
    // An animation may wait for another one: begin="fade.end".
    if (name === 'begin' || name === 'end') {
      return value.replace(/[^\s;.]+(?=\.[a-z])/gi, (id) => this.#id(id));
    }
    return this.#urls(value);
  }

  #css(css: string): string {
    const root = postcss().parse(this.#urls(css));
    root.walkRules((rule) => {
      if (
        rule.parent?.type === 'atrule' &&
        /keyframes$/i.test((rule.parent as { name?: string }).name ?? '')
      ) {
        return;
      }
      rule.selectors = rule.selectors.map((selector) =>
        selector
          .replace(/#((?:[\w-]|\\.|\P{ASCII})+)/gu, (whole, written: string) => {
            const id = written.replace(/\\(.)/g, '$1');
            return this.#id(id) === id
              ? whole
              : `#${this.#id(id).replace(/[^\w\P{ASCII}-]/gu, '\\$&')}`;
          })
          .replace(/:root\b/g, `[${this.#scope}="root"]`)
          .replace(/(?:::[\w-]+)?$/, `:where([${this.#scope}])$&`),
      );
    });
    return root.toString();
  }

  attributes({ attributes }: SvgElement, isRoot = false): Record<string, string | boolean> {
    // An image runs no script, so neither does its embedded form.
    const inert = Object.entries(attributes).filter(
      ([name, value]) => !/^on/i.test(name) && !/^\s*javascript:/i.test(value),
    );
    const own = Object.fromEntries(inert.map(([name, value]) => [name, this.#value(name, value)]));
    return this.#scope ? { ...own, [this.#scope]: isRoot ? 'root' : true } : own;
  }

  content(element: SvgElement): string {
    if (element.name === 'style') {
      return this.#text(
        this.#css(element.children.filter((child) => typeof child === 'string').join('')),
      );
    }
    return element.children
      .map((child) => (typeof child === 'string' ? this.#text(child) : this.#element(child)))
      .join('');
  }

  #text(text: string): string {
    return text.replace(/[&<]/g, (character) => escapeValue(character, '"'));
  }

  #element(element: SvgElement): string {
    const { name } = element;
    if (name === 'script') return '';
    const start = `<${name}${writeAttributes(this.attributes(element))}`;
    return HTML_VOID.test(name) ? `${start}/>` : `${start}>${this.content(element)}</${name}>`;
  }
}
