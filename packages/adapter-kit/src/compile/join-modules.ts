import { posix } from 'node:path';
// The virtual modules that esbuild bundles in order to join chunks. Each kind has a namespace, and
// is imported as `namespace:path`.
import { type JoinOptions, withoutMapComment } from '@pagewright/core';
import type { OnLoadResult } from 'esbuild';
import type { ChunkSource } from './chunk-source.ts';

type NamespaceLoader = (path: string) => Promise<OnLoadResult> | OnLoadResult;

const quote = JSON.stringify;

/** Makes `here` the URL from which the joined code resolves relative URLs. */
const IMPORT_BASE_URL = 'import here from "here:"; ';
/** The URL of the running classic script, in a page or a worker, in ES5. */
const SCRIPT_URL =
  'typeof document === "object" ? (document.currentScript || {}).src : ' +
  'typeof location === "object" ? location.href : void 0';
const PAGE_NONCE = 'document.querySelector("script[nonce], meta[nonce]")?.nonce ?? ""';

function importEntries({ entries, registry }: JoinOptions, hasGlobalName: boolean): string {
  const specifiers = entries.map((path) => quote(`chunk:${path}`));
  if (registry) {
    const starters = specifiers.map((specifier) => `() => import(${specifier})`);
    return `globalThis.${registry} = [${starters.join(', ')}];`;
  }
  if (!hasGlobalName) return `import ${specifiers[0]};`;

  // As in Rollup's own IIFE, a default export that is the only export becomes the global itself.
  return (
    `import * as all from ${specifiers[0]}; ` +
    'module.exports = Object.keys(all).join() === "default" ? Reflect.get(all, "default") : all;'
  );
}

/** The code of the entry point that esbuild is given. */
export function entryPointCode(options: JoinOptions, hasGlobalName: boolean): string {
  const code = importEntries(options, hasGlobalName);
  if (options.page !== undefined) return code;
  // `document.currentScript` is gone by the time that a lazy chunk runs, so it is read first.
  return `import "here:";${code}`;
}

/** Code that adds an element to the page's head. `properties` is the inside of an object. */
function appendToHead(tagName: string, properties: string): string {
  const element = `document.createElement("${tagName}")`;
  const append = `document.head.append(Object.assign(${element}, { ${properties} }));`;
  // A worker has no document.
  return `if (typeof document === "object") ${append}`;
}

function inlineMapComment(map: string): string {
  const encoded = Buffer.from(map).toString('base64');
  return `//# sourceMappingURL=data:application/json;base64,${encoded}`;
}

/** Loads the virtual modules of one join. */
export class JoinModules {
  /** By namespace. */
  readonly loaders: Record<string, NamespaceLoader> = {
    here: () => this.#loadBaseUrl(),
    meta: (path) => this.#loadImportMeta(path),
    sheet: (path) => this.#loadStyleLink(path),
    style: (index) => this.#loadInlineStyle(Number(index)),
    global: (name) => ({ contents: `module.exports = globalThis.${name};` }),
    chunk: (path) => this.#loadChunk(path),
  };
  readonly #options: JoinOptions;
  readonly #source: ChunkSource;
  readonly #sourcemap: boolean;
  /** The CSS that lazy chunks bring as text. A `style:` module is named by an index into this. */
  readonly #inlineStyles: string[];

  constructor(options: JoinOptions, source: ChunkSource, sourcemap: boolean) {
    this.#options = options;
    this.#source = source;
    this.#sourcemap = sourcemap;
    const lazyStyles = [...options.lazyStyles.values()].flat();
    this.#inlineStyles = lazyStyles.flatMap((style) => ('css' in style ? style.css : []));
  }

  /** The URL of an output file, from the page that holds the code or else from the joined file. */
  #urlOf(path: string): string {
    const { page, entries, file = entries[0] ?? '' } = this.#options;
    if (page !== undefined) return this.#source.url(path, page);
    const folder = posix.dirname(file);
    return `./${posix.relative(folder, path)}`;
  }

  /** Code for the absolute URL of an output file. It needs `IMPORT_BASE_URL` before it. */
  #urlExpression(path: string): string {
    const url = this.#urlOf(path);
    return `new URL(${quote(url)}, here).href`;
  }

  #loadBaseUrl(): OnLoadResult {
    const isInPage = this.#options.page !== undefined;
    const baseUrl = isInPage ? 'document.baseURI' : SCRIPT_URL;
    return { contents: `export default ${baseUrl};` };
  }

  /** What a chunk gets in place of its `import.meta`. */
  #loadImportMeta(path: string): OnLoadResult {
    // `import.meta.joined` tells a chunk that its lazy imports are here already, with their CSS.
    const isJoined = !this.#options.hasLazyFiles;
    const code =
      `const url = ${this.#urlExpression(path)}; ` +
      `export default { url, resolve: (it) => new URL(it, url).href, joined: ${isJoined} };`;
    return { contents: IMPORT_BASE_URL + code };
  }

  #loadStyleLink(path: string): OnLoadResult {
    const href = this.#urlExpression(path);
    const code = appendToHead('link', `rel: "stylesheet", href: ${href}`);
    return { contents: IMPORT_BASE_URL + code };
  }

  #loadInlineStyle(index: number): OnLoadResult {
    const css = quote(this.#inlineStyles[index]);
    const code = appendToHead('style', `nonce: ${PAGE_NONCE}, textContent: ${css}`);
    return { contents: code };
  }

  async #loadChunk(path: string): Promise<OnLoadResult> {
    const { code, map } = await this.#source.read(path);
    const imports = this.#addedImports(path, code);
    const mapComment = map && this.#sourcemap ? inlineMapComment(map) : '';
    // Imports are hoisted, so they can go at the end, where they leave the source map right.
    const lines = [withoutMapComment(code), ...imports, mapComment];
    return { contents: lines.join('\n'), resolveDir: this.#source.folderOf(path) };
  }

  /** The statements that give a chunk its `import.meta` and its lazily loaded CSS. */
  #addedImports(path: string, code: string): string[] {
    const imports: string[] = [];
    if (code.includes('import.meta')) {
      const specifier = `meta:${path}`;
      imports.push(`import __importMeta from ${quote(specifier)};`);
    }
    for (const style of this.#options.lazyStyles.get(path) ?? []) {
      const specifier = this.#styleSpecifier(style);
      imports.push(`import ${quote(specifier)};`);
    }
    return imports;
  }

  #styleSpecifier(style: { css: string } | { path: string }): string {
    if ('path' in style) return `sheet:${style.path}`;
    return `style:${this.#inlineStyles.indexOf(style.css)}`;
  }
}
