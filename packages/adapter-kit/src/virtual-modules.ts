import { type Entry, isExternal, paths } from '@pagewright/core';
import type { Plugin } from 'rollup';

/** Put before an import that the browser resolves. It reads as another host's URL, which a dev server leaves alone. */
export const EXTERNAL = '//pagewright-external/';
const BLOCK = /\.([\da-f]{8}\.\w+)(?:\?|$)/;
const CLASSIC = /\?pagewright-classic&lang\.\w+$/;

/** A template's name as an importer. A tsconfig's paths apply only to the kinds of file that it includes. */
export const asScript = (template: string): string => `${template}.ts`;

/** Code that comes from a page, rather than from a file. */
export class VirtualModules {
  readonly #blocks = new Map<string, Entry>();
  readonly #classic = new Map<string, string>();
  /** Other plugins' ids. The host resolves an entry again, and a plugin does not know its own resolved id. */
  readonly #resolved = new Set<string>();

  add(entry: Entry): void {
    if (entry.id.startsWith('\0')) this.#resolved.add(entry.id);
    if (entry.code === undefined) return;
    // A prefix, so that the host need not ask the plugin about every import that it meets.
    const code = entry.code.replace(/(?<=\b(?:from|import)\s*\(?\s*["'])[^"']+/g, (name) =>
      entry.external?.includes(name) && !isExternal(name) ? EXTERNAL + name : name,
    );
    this.#blocks.set(entry.id, { ...entry, code });
  }

  /** Loads a classic script as a module, and takes its code away before the host would parse it as one. */
  async transformClassic(
    code: string,
    file: string,
    load: (id: string) => Promise<unknown>,
  ): Promise<string> {
    const id = `${file}?pagewright-classic&lang${paths.extension(file)}`;
    this.#classic.set(id, code);
    await load(id);
    return this.#classic.get(id)!;
  }

  plugin(root: () => string): Plugin {
    // A dev server asks by URL.
    const blockAt = (id: string): Entry | undefined => {
      const [path] = paths.splitQuery(id);
      return (
        this.#blocks.get(path) ??
        this.#blocks.get(root() + path) ??
        this.#blocks.get(path.replace(/^\/@fs(?:\/(?=\w:))?/, ''))
      );
    };
    const filter = { id: [BLOCK, CLASSIC] };
    return {
      name: 'pagewright:virtual',
      resolveId: {
        order: 'pre',
        // oxlint-disable-next-line no-control-regex -- the mark of a virtual module
        filter: { id: [...filter.id, /pagewright-external/, /^\0/] },
        handler: (id) => {
          if (this.#resolved.has(id)) return id;
          if (id.startsWith(EXTERNAL)) return { id: id.slice(EXTERNAL.length), external: true };
          const block = blockAt(id);
          return block && block.id + paths.splitQuery(id)[1];
        },
      },
      load: {
        order: 'pre',
        filter,
        handler: (id) => {
          return this.#classic.get(id) ?? (id.endsWith('?url') ? undefined : blockAt(id)?.code);
        },
      },
      transform: {
        order: 'post',
        filter: { id: CLASSIC },
        handler: (code, id) => {
          if (!this.#classic.has(id)) return undefined;
          this.#classic.set(id, code);
          return { code: '', map: { mappings: '' } };
        },
      },
    };
  }
}
