import { decodePercents, encodePath } from '../markup/urls.ts';
import type { ScriptImports } from '../render/engine.ts';
import { targetUrl } from '../resolve/target-url.ts';
import type { ResolvedUrl } from '../resolve/target.ts';
import type { UrlForm } from '../runtime/url-form.ts';
import { cached } from '../utils/collections.ts';

/** The ids that generated code imports. The host gives each its meaning. */
export interface ModuleIds {
  runtime: string;
  /** A module that may be CommonJS, as ESM. */
  asEsm(file: string, without: readonly string[]): string;
}

const PLACEHOLDER = /\0(\d+)\0/;

/** Builds the code of a generated module, and gathers the imports that it needs. */
export class ModuleCode {
  readonly #namesById = new Map<string, string>();
  readonly #expressions: string[] = [];

  /** An expression for all that a module exports. */
  namespace(id: string): string {
    return cached(this.#namesById, id, () => `$${this.#namesById.size}`);
  }

  /** A placeholder, for text given to `stringExpression`, for a module's default export. */
  defaultExport(id: string): string {
    return this.placeholder(`${this.namespace(id)}.default`);
  }

  /** A placeholder, for text given to `stringExpression`, for the value of an expression. */
  placeholder(expression: string): string {
    const index = this.#expressions.length;
    this.#expressions.push(expression);
    return `\0${index}\0`;
  }

  /** A target's URL as text with placeholders: in a script, the host's imports make the URLs. */
  url(resolvedUrl: ResolvedUrl, base: string): string | undefined {
    const importUrl = (file: string): string => this.defaultExport(`${file}?url`);
    const assetQuery = resolvedUrl.inline === false ? '?url&no-inline' : '?url';
    return targetUrl(resolvedUrl, {
      asset: (file) => this.defaultExport(file + assetQuery),
      built: (target) => importUrl('entry' in target ? target.entry.id : target.file),
      plugin: (_url, id) => this.defaultExport(id),
      publicFile: (path) => base + encodePath(path),
      page: (page) => base + encodePath(decodePercents(page.url.slice(1))),
    });
  }

  /** An expression for some text, with each placeholder's value in its place. */
  stringExpression(text: string): string {
    // Splitting at a pattern with a group leaves the placeholders' numbers at the odd indexes.
    const operands = text.split(PLACEHOLDER).map((part, index) => {
      const isPlaceholder = index % 2 === 1;
      return isPlaceholder ? this.#expressions[Number(part)]! : JSON.stringify(part);
    });
    const nonEmpty = operands.filter((operand) => operand !== '""');
    return nonEmpty.join(' + ') || '""';
  }

  /** The whole module: its imports, then `body`. */
  write(body: string): string {
    const imports = [...this.#namesById].map(
      ([id, name]) => `import * as ${name} from ${JSON.stringify(id)};`,
    );
    return [...imports, body].join('\n');
  }
}

/** The code of a module that runs a template, which also imports its runtime and helpers. */
export class TemplateCode extends ModuleCode implements ScriptImports {
  readonly #ids: ModuleIds;

  constructor(ids: ModuleIds) {
    super();
    this.#ids = ids;
  }

  module(file: string, without: readonly string[] = []): string {
    return this.namespace(this.#ids.asEsm(file, without));
  }

  /** As `url`, in a form that the browser gives it. */
  urlInForm(resolvedUrl: ResolvedUrl, base: string, form: UrlForm | undefined): string | undefined {
    if (!form) return this.url(resolvedUrl, base);

    // What follows an origin must be a file, whatever the host's size limit.
    const url = this.url(form.origin ? { ...resolvedUrl, inline: false } : resolvedUrl, base);
    if (url === undefined) return undefined;
    const parameters = `${this.stringExpression(url)}, ${JSON.stringify(form)}`;
    return this.placeholder(`${this.runtime('writeInForm')}(${parameters})`);
  }

  runtime(name: string): string {
    return `${this.namespace(this.#ids.runtime)}.${name}`;
  }
}
