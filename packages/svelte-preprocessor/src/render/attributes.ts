// Writes the attributes of one tag, in Svelte's syntax.
import { type Data, isRecord } from '@pagewright/core';
import type { Context } from '../context.ts';
import type { Placeholders } from '../placeholders.ts';
import { type Origin, problemAt } from '../source-file.ts';
import type { AssetImports, PathOrigins } from './assets.ts';

export interface Attribute {
  name: string;
  value: unknown;
  /** The placeholder that says where it was written. */
  mark: string;
  /** It has `=`, and not `!=`. */
  mustEscape: boolean;
  /** False for a name alone. */
  hasValue: boolean;
  /** The value is a string that is written out. */
  isLiteral: boolean;
  pathsAtCall?: PathOrigins | undefined;
}

interface PugRuntime {
  escape(value: unknown): unknown;
  classes(value: unknown): string;
  style(value: unknown): string;
  merge(objects: Data[]): Data;
}

/** The tags whose attributes are values, and not text. */
const TAKES_VALUES = /^[A-Z]|^svelte:(?:component|self|options|boundary)$/;
const DIRECTIVE = /^(?:class|style|bind|use|transition|in|out|animate):/;

export class AttributeWriter {
  readonly #placeholders: Placeholders;
  readonly #pug: PugRuntime;
  readonly #assets: AssetImports;

  constructor({ placeholders, pug }: Context, assets: AssetImports) {
    this.#placeholders = placeholders;
    this.#pug = pug('pug-runtime') as PugRuntime;
    this.#assets = assets;
  }

  /** `objects` are the values of `&attributes(…)`. */
  write(
    mark: string,
    tagName: string,
    written: Attribute[],
    objects: Data[],
    pathsAtCall?: PathOrigins,
  ): string {
    const isComponent = TAKES_VALUES.test(tagName);
    const attributes = this.#withObjects(written, objects, mark, pathsAtCall);
    const merged = this.#mergeClasses(attributes, isComponent);
    return merged.map((attribute) => this.#writeOne(attribute, isComponent)).join('');
  }

  /** As in Pug, classes and styles add up, and any other attribute replaces an earlier one. */
  #withObjects(
    written: readonly Attribute[],
    objects: Data[],
    mark: string,
    pathsAtCall: PathOrigins | undefined,
  ): Attribute[] {
    const attributes = [...written];
    for (const [name, value] of objects.flatMap((object) => Object.entries(object ?? {}))) {
      const hasValue = value !== true;
      const attribute = {
        name,
        value,
        mark,
        hasValue,
        mustEscape: false,
        isLiteral: false,
        pathsAtCall,
      };
      const earlier = attributes.find((other) => other.name === name);
      if (!earlier || name === 'class') {
        attributes.push(attribute);
        continue;
      }
      const merged = this.#pug.merge([{ [name]: earlier.value }, { [name]: value }]);
      Object.assign(earlier, attribute, { value: merged[name] });
    }
    return attributes;
  }

  #mergeClasses(attributes: readonly Attribute[], isComponent: boolean): Attribute[] {
    const classes = attributes.filter(({ name }) => name === 'class');
    const [first] = classes;
    if (!first) return [...attributes];

    const lists = classes.map(({ value, mustEscape }) => {
      const list = String(this.#pug.classes(value));
      return mustEscape ? String(this.#pug.escape(list)) : list;
    });
    const value = this.#joinClasses(lists.filter(Boolean), isComponent) || undefined;
    const merged = { ...first, value, mustEscape: false };
    const others = attributes.filter(({ name }) => name !== 'class');
    // Pug writes the class first. In Svelte's syntax the order stays, as it matters to a spread.
    const usesSvelteSyntax = attributes.some(
      (attribute) => this.#isUnquoted(attribute.name) || this.#isUnquoted(attribute.value),
    );
    return others.toSpliced(usesSvelteSyntax ? attributes.indexOf(first) : 0, 0, merged);
  }

  /** `.a(class={b})` is an array on an element, as `b` may be an object or an array itself. */
  #joinClasses(lists: readonly string[], isComponent: boolean): string {
    const placeholders = this.#placeholders;
    const expression = lists.find((list) => this.#isUnquoted(list));
    const hasMixedText = lists.some((list) => placeholders.has(list) && !placeholders.get(list));
    if (!expression || lists.length === 1 || isComponent || hasMixedText) return lists.join(' ');

    const items = lists.map((list) => {
      const piece = placeholders.get(list);
      return piece ? `(${piece.code.slice(1, -1)})` : JSON.stringify(list);
    });
    const { origin } = placeholders.get(expression)!;
    return placeholders.add({ code: `{[${items.join(', ')}]}`, origin });
  }

  #isUnquoted(value: unknown): boolean {
    return !!this.#placeholders.get(value)?.isUnquoted;
  }

  #writeOne(attribute: Attribute, isComponent: boolean): string {
    const { mark, hasValue } = attribute;
    // Svelte has style props on components alone. A directive does the same on an element.
    const isVariable = attribute.name.startsWith('--') && !isComponent;
    const name = isVariable ? `style:${attribute.name}` : attribute.name;
    if (!hasValue) return ` ${mark}${name}`;

    const value = this.#valueOf({ ...attribute, name }, isComponent);
    if (value === undefined) return '';
    return value ? ` ${mark}${name}=${value}` : ` ${mark}${name}`;
  }

  /** Gives nothing to leave the attribute out, and an empty string for its name alone. */
  #valueOf(attribute: Attribute, isComponent: boolean): string | undefined {
    const { name, mark, mustEscape, isLiteral, pathsAtCall } = attribute;
    const { origin } = this.#placeholders.get(mark)!;
    const value = toPlainValue(name === 'style' ? this.#styleOf(attribute.value) : attribute.value);
    if (value === undefined) return undefined;
    if (value instanceof Promise) {
      throw problemAt(origin, `The value of "${name}" is a promise.`, 'Await it in the config.');
    }

    const takesValue = isComponent || DIRECTIVE.test(name);
    if (takesValue && typeof value !== 'string') {
      return this.#placeholders.add({ code: `{${toJavaScript(value, origin)}}`, origin });
    }
    if (value === true) return '';
    if (value === false || value === null) return undefined;
    if (this.#placeholders.get(value)) return value as string;

    const plainText = typeof value === 'string' ? value : JSON.stringify(value);
    const request = { name, value: plainText, origin, isLiteral, isComponent, pathsAtCall };
    const withImports = this.#assets.importInAttribute(request);
    if (this.#placeholders.get(withImports)) return withImports;
    const text = mustEscape ? String(this.#pug.escape(withImports)) : withImports;
    return `"${text.replaceAll('"', '&quot;')}"`;
  }

  #styleOf(value: unknown): string | undefined {
    return this.#pug.style(value) || undefined;
  }
}

/** As in Pug, a date is its text. */
function toPlainValue(value: unknown): unknown {
  const { toJSON } = (value ?? {}) as { toJSON?: () => unknown };
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

function toJavaScript(value: unknown, origin: Origin): string {
  const write = (item: unknown): string => toJavaScript(toPlainValue(item), origin);
  if (Array.isArray(value)) return `[${value.map(write).join(', ')}]`;
  if (isRecord(value)) {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    const members = entries.map(([key, item]) => `${JSON.stringify(key)}: ${write(item)}`);
    return `{${members.join(', ')}}`;
  }
  if (value === undefined || typeof value === 'function' || typeof value === 'symbol') {
    const reason = 'This value cannot be worked out at build time.';
    throw problemAt(origin, reason, "For Svelte's variables, put the whole value in braces.");
  }
  if (typeof value === 'bigint') return `${value}n`;
  // A "<" could be taken for the start of a script by the preprocessors that come next.
  if (typeof value === 'string') return JSON.stringify(value).replaceAll('<', '\\u003c');
  return String(value);
}
