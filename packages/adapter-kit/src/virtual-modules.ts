import { type Entry, isExternal, paths } from '@pagewright/core';
import type { Plugin, ResolveIdResult, TransformResult } from 'rollup';

/**
 * The prefix of an import that is left for the browser to resolve. It looks like a URL on another
 * origin, which Vite's dev server leaves alone.
 */
export const EXTERNAL_PREFIX = '//pagewright-external/';

const EXTERNAL_ID = /pagewright-external/;
/** The id of a page's inline `<script>` or `<style>` ends in a hash and an extension. */
const INLINE_BLOCK_ID = /\.([\da-f]{8}\.\w+)(?:\?|$)/;
export const UNBUNDLED_SCRIPT_ID = /\?pagewright-script&lang\.\w+$/;
// oxlint-disable-next-line no-control-regex -- Rollup's prefix for a virtual module
const VIRTUAL_ID = /^\0/;

/** The text between the quotes of `from "x"`, `import "x"` or `import("x")`. */
const IMPORT_SPECIFIER = /(?<=\b(?:from|import)\s*\(?\s*["'])[^"']+/g;
/** Vite's URL prefix for a file outside the root, with the slash before a Windows drive. */
const FS_PREFIX = /^\/@fs(?:\/(?=\w:))?/;

/**
 * The name to give a template when it is the importer. The `paths` of a tsconfig apply only to the
 * kinds of file that the tsconfig includes.
 */
export function templateAsImporter(template: string): string {
  return `${template}.ts`;
}

/** With a prefix to filter on, the host need not ask the plugin about every import it meets. */
function prefixExternalImports(code: string, external: Entry['external']): string {
  return code.replace(IMPORT_SPECIFIER, (specifier) => {
    const needsPrefix = external?.includes(specifier) && !isExternal(specifier);
    return needsPrefix ? EXTERNAL_PREFIX + specifier : specifier;
  });
}

/** Gives the host the code that comes from a page, rather than from a file. */
export class VirtualModules {
  /** Inline scripts and styles, by id. */
  readonly #inlineBlocks = new Map<string, Entry>();
  /** By id: the scripts that go through the host's transforms, and are not bundled. */
  readonly #scripts = new Map<string, { source: string; result: string }>();
  /**
   * Entries that are other plugins' virtual modules. The host resolves an entry again, and a plugin
   * does not recognise an id that it has already resolved.
   */
  readonly #resolvedIds = new Set<string>();

  add(entry: Entry): void {
    if (entry.id.startsWith('\0')) this.#resolvedIds.add(entry.id);
    if (entry.code === undefined) return;
    const code = prefixExternalImports(entry.code, entry.external);
    this.#inlineBlocks.set(entry.id, { ...entry, code });
  }

  /** Runs a script through the host's transforms, by loading it as if it were a module. */
  async transformScript(
    code: string,
    file: string,
    load: (id: string) => Promise<unknown>,
  ): Promise<string> {
    const id = `${file}?pagewright-script&lang${paths.extension(file)}`;
    // The host transforms a module once, and Rollup's watch mode keeps that until its source
    // changes.
    if (this.#scripts.get(id)?.source !== code) {
      this.#scripts.set(id, { source: code, result: code });
    }
    await load(id);
    return this.#scripts.get(id)!.result;
  }

  plugin(getRoot: () => string): Plugin {
    return {
      name: 'pagewright:virtual',
      resolveId: {
        order: 'pre',
        filter: { id: [INLINE_BLOCK_ID, UNBUNDLED_SCRIPT_ID, EXTERNAL_ID, VIRTUAL_ID] },
        handler: (id) => this.#resolveId(id, getRoot),
      },
      load: {
        order: 'pre',
        filter: { id: [INLINE_BLOCK_ID, UNBUNDLED_SCRIPT_ID] },
        handler: (id) => this.#load(id, getRoot),
      },
      transform: {
        order: 'post',
        filter: { id: UNBUNDLED_SCRIPT_ID },
        handler: (code, id) => this.#takeScriptCode(code, id),
      },
    };
  }

  #resolveId(id: string, getRoot: () => string): ResolveIdResult {
    if (this.#resolvedIds.has(id)) return id;
    if (id.startsWith(EXTERNAL_PREFIX)) {
      return { id: id.slice(EXTERNAL_PREFIX.length), external: true };
    }

    const block = this.#findInlineBlock(id, getRoot);
    if (!block) return undefined;
    const [, query] = paths.splitQuery(id);
    return block.id + query;
  }

  #load(id: string, getRoot: () => string): string | undefined {
    const script = this.#scripts.get(id);
    if (script) return script.source;
    return this.#findInlineBlock(id, getRoot)?.code;
  }

  /** Keeps a transformed script, and leaves the host nothing to parse as a module. */
  #takeScriptCode(code: string, id: string): TransformResult {
    const script = this.#scripts.get(id);
    if (!script) return undefined;
    script.result = code;
    return { code: '', map: { mappings: '' } };
  }

  /** A dev server asks by URL, which starts from the root or with `/@fs`. */
  #findInlineBlock(id: string, getRoot: () => string): Entry | undefined {
    const [path] = paths.splitQuery(id);
    const blocks = this.#inlineBlocks;
    return (
      blocks.get(path) ?? blocks.get(getRoot() + path) ?? blocks.get(path.replace(FS_PREFIX, ''))
    );
  }
}
