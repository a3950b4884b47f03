import { posix } from 'node:path';
import {
  type CodeWithMap,
  type JoinOptions,
  type Output,
  paths,
  withoutMapComment,
  lazyFunction,
} from '@pagewright/core';
import type { ChunkSource } from '../compile/chunk-source.ts';
import type { JoinSettings } from '../compile/join.ts';
import { MAPPED_META } from '../import-maps/names.ts';
import type { FileStore } from './file-store.ts';
import type { HostAdapter } from './host-adapter.ts';

const joinChunks = lazyFunction(() => import('../compile/join.ts'), 'joinChunks');

const LONG_FIRST_LINE = /^\S.{200}/;
/** Indentation, or a line break between statements. */
const FORMATTING = /\n\s|;\n./;

function looksMinified(code: string): boolean {
  if (LONG_FIRST_LINE.test(code)) return true;
  const body = withoutMapComment(code).trim();
  return !FORMATTING.test(body);
}

/** Joins chunks of a finished bundle into one script. */
export class BundleJoiner {
  readonly #output: Output;
  readonly #store: FileStore;
  readonly #adapter: HostAdapter;

  constructor(output: Output, store: FileStore, adapter: HostAdapter) {
    this.#output = output;
    this.#store = store;
    this.#adapter = adapter;
  }

  /** The code of the entry chunk, if joining would have nothing to add to it or to change. */
  selfContainedCode({ entries, format, registry, codeOf }: JoinOptions): string | undefined {
    const chunk = this.#output.chunk(entries[0]!);
    if (!chunk || format !== 'module' || registry) return undefined;
    const hasImports = chunk.imports.length > 0 || chunk.dynamicImports.length > 0;
    if (hasImports || chunk.code.includes('import.meta')) return undefined;
    return codeOf?.(chunk.path) ?? chunk.code;
  }

  /** Joins with the same key have the same result, whichever page asks. */
  cacheKeyOf(options: JoinOptions): string {
    const { entries, page = '', external, lazyStyles, registry, format } = options;
    const entryUrl = this.#output.url(entries[0]!, page, 'asset');
    return JSON.stringify([entries, format, registry, entryUrl, [...external], [...lazyStyles]]);
  }

  join(options: JoinOptions, overrides: JoinSettings = {}): Promise<CodeWithMap> {
    const { root } = this.#adapter.site().project.host;
    const source: ChunkSource = {
      root,
      resolve: (specifier, importer) => this.#resolve(specifier, importer),
      read: (path) => this.#read(path, options, !!overrides.sourcemap),
      url: (path, page) => this.#output.url(path, page, 'asset'),
      folderOf: (path) => this.#sourceFolderOf(path, root),
      mustBundle: (specifier) => this.#mustBundle(specifier),
      globalFor: (specifier) => this.#globalFor(specifier),
    };
    const settings = this.#hostSettings(options);
    return joinChunks(options, source, { ...settings, ...overrides });
  }

  #hostSettings({ entries }: JoinOptions): JoinSettings {
    const [firstEntry = ''] = entries;
    const entryCode = this.#output.chunk(firstEntry)?.code ?? '';
    // Code that the user's own minifier has been over should not be spread out again.
    const { minify = looksMinified(entryCode), target } = this.#adapter.scriptSettings();
    if (target) return { minify, target };

    // With no target to go by, the result must not need newer syntax than the user's Babel left.
    const supported = { arrow: entryCode.includes('=>') };
    return { minifyWhitespace: minify, minifyIdentifiers: minify, supported };
  }

  #resolve(specifier: string, importer: string): string | undefined {
    if (!paths.isRelative(specifier)) return undefined;
    const path = posix.join(posix.dirname(importer), specifier);
    return this.#output.chunk(path) ? path : undefined;
  }

  #read(path: string, { hasLazyFiles, codeOf }: JoinOptions, withMap: boolean): CodeWithMap {
    let code = codeOf?.(path) ?? this.#output.chunk(path)!.code;
    const { withoutPreloads } = this.#adapter;
    if (withoutPreloads && !hasLazyFiles) code = withoutPreloads(code);
    if (!withMap) return { code };

    const file = this.#store.bundle[path];
    const map = file?.type === 'chunk' && file.map;
    return map ? { code, map: JSON.stringify(map) } : { code };
  }

  /** The folder of the chunk's last module that is a file, or else the root. */
  #sourceFolderOf(path: string, root: string): string {
    const sourceFile = this.#output.sourcesOf(path).findLast(paths.isAbsolute);
    return paths.dirname(sourceFile ?? `${root}/.`);
  }

  /** Rollup's API may name the format only after the build has left a name to an import map. */
  #mustBundle(specifier: string): boolean {
    if (this.#output.hasModules) return false;
    return !!this.#store.context.getModuleInfo(specifier)?.meta[MAPPED_META];
  }

  #globalFor(specifier: string): string | undefined {
    if (this.#output.hasModules) return undefined;
    const { globals } = this.#store.options;
    return typeof globals === 'function' ? globals(specifier) : globals[specifier];
  }
}
