// Vite's CSS plugin keeps the CSS of each sheet that it has transformed, under the sheet's id. For
// each `__VITE_CSS_URL__<id in hex>__` in a chunk, it then emits that CSS as a file. This is how
// it builds `a.css?url`. A "carrier" is a chunk of such markers, which is never written.
import { keepFromManualChunks } from '@pagewright/adapter-kit';
import { cached, paths } from '@pagewright/core';
import type { ManualChunkMeta, OutputBundle, Plugin, PluginContext, RenderedChunk } from 'rollup';
import { viteMetadataOf } from './chunk-metadata.ts';

interface Carrier {
  /** The reference of its chunk. */
  reference: string;
  sheetIds: string[];
  /** The virtual sheet that it imports, if any. */
  importedId: string | undefined;
  /** The files that Vite emitted for it, in the output that is being generated. */
  files: readonly string[];
}

const CARRIER_PREFIX = '\0pagewright-carrier:';
/** Leads to a virtual sheet, whose plugin may not recognise an id that it has already resolved. */
const RESOLVED_PREFIX = '\0pagewright-resolved:';
const OWN_ID = /pagewright-(?:carrier|resolved):/;
/** Vite cuts this off an id, and records the rest as the source of a file. */
const QUERY_OR_HASH = /[?#].*/s;

function toHex(id: string): string {
  return Buffer.from(id).toString('hex');
}

/** A specifier that resolves to `id`, whatever other plugins would make of `id` itself. */
export function specifierOf(id: string): string {
  return RESOLVED_PREFIX + toHex(id);
}

/** Has Vite emit a file for each linked sheet, whatever `cssCodeSplit` and the chunking say. */
export class SheetCarriers {
  readonly #byId = new Map<string, Carrier>();
  readonly #sheetIds = new Set<string>();

  reset(): void {
    this.#byId.clear();
    this.#sheetIds.clear();
  }

  /** Sends a sheet through the plugins, with no module importing it. */
  async load(context: PluginContext, id: string): Promise<void> {
    // Sheets whose ids Vite cuts to the same source can be told apart only by their carriers.
    const key = QUERY_OR_HASH.test(id) ? id : '';
    this.#add(context, key, id, undefined);
    await context.load({ id });
  }

  /** For a sheet that must be in a chunk, as its plugin may fill it in only in `renderChunk`. */
  import(context: PluginContext, id: string): string {
    return this.#add(context, id, id, id).reference;
  }

  /** Notes the files of each carrier, and returns the paths of the carriers' chunks. */
  record(context: PluginContext, bundle: OutputBundle): Set<string> {
    const chunkPaths = new Set<string>();
    for (const carrier of this.#byId.values()) {
      const path = context.getFileName(carrier.reference);
      carrier.files = [...(viteMetadataOf(bundle[path])?.importedAssets ?? [])];
      chunkPaths.add(path);
    }
    return chunkPaths;
  }

  /** From the id of each sheet to its file. */
  filesBySheet(bundle: OutputBundle): Map<string, string> {
    const filesBySheet = new Map<string, string>();
    for (const { sheetIds, files } of this.#byId.values()) {
      const filesBySource = indexBySource(bundle, files);
      for (const id of sheetIds) {
        const path = filesBySource.get(id.replace(QUERY_OR_HASH, ''));
        if (path) filesBySheet.set(id, path);
      }
    }
    return filesBySheet;
  }

  plugin(): Plugin {
    return {
      name: 'pagewright:sheet-carriers',
      resolveId: { order: 'pre', filter: { id: OWN_ID }, handler: resolveOwnId },
      load: { order: 'pre', filter: { id: OWN_ID }, handler: (id) => this.#codeOf(id) },
      outputOptions: (options) => keepFromManualChunks(options, this.#isKeptApart.bind(this)),
      // The markers are written this late because only now are all the sheets known.
      renderChunk: { order: 'pre', handler: (code, chunk) => this.#addMarkers(code, chunk) },
    };
  }

  #add(
    context: PluginContext,
    key: string,
    sheetId: string,
    importedId: string | undefined,
  ): Carrier {
    const id = CARRIER_PREFIX + toHex(key);
    const carrier = cached(this.#byId, id, () => {
      // Under Vite 8.0, chunks of one name would get one reference.
      const name = `style${this.#byId.size || ''}`;
      const reference = context.emitFile({ type: 'chunk', id, name, preserveSignature: 'strict' });
      return { reference, sheetIds: [], importedId, files: [] };
    });
    carrier.sheetIds.push(sheetId);
    this.#sheetIds.add(sheetId);
    return carrier;
  }

  #codeOf(id: string): string | undefined {
    const carrier = this.#byId.get(id);
    if (!carrier) return undefined;
    // With an export, the chunk is neither empty nor, to Vite, a chunk of CSS alone.
    const code = 'export default 0;';
    if (!carrier.importedId) return code;
    return `import ${JSON.stringify(specifierOf(carrier.importedId))};${code}`;
  }

  #addMarkers(code: string, chunk: RenderedChunk): { code: string; map: null } | undefined {
    const carrier = this.#byId.get(chunk.facadeModuleId ?? '');
    if (!carrier) return undefined;
    // A virtual sheet that went into another chunk may not have been filled in yet.
    if (carrier.importedId && !chunk.moduleIds.includes(carrier.importedId)) return undefined;

    // Sheets with the same content share the file of the first, so the order must be fixed.
    const markers = carrier.sheetIds.toSorted().map((id) => `__VITE_CSS_URL__${toHex(id)}__`);
    return { code: `${code}\n;${JSON.stringify(markers)};`, map: null };
  }

  /**
   * Rollup asks `manualChunks` about every module that was loaded. In a chunk, a sheet that is only
   * linked would reach each page that loads the chunk.
   */
  #isKeptApart(id: string, meta: ManualChunkMeta): boolean {
    if (!this.#sheetIds.has(id)) return this.#byId.has(id);
    const { importers, dynamicImporters } = meta.getModuleInfo(id)!;
    return [...importers, ...dynamicImporters].every((importer) => this.#byId.has(importer));
  }
}

function resolveOwnId(id: string): string | undefined {
  if (id.startsWith(CARRIER_PREFIX)) return id;
  if (!id.startsWith(RESOLVED_PREFIX)) return undefined;
  return Buffer.from(id.slice(RESOLVED_PREFIX.length), 'hex').toString();
}

/** From a source file to the one of `files` that Vite made of it. */
function indexBySource(bundle: OutputBundle, files: readonly string[]): Map<string, string> {
  const filesBySource = new Map<string, string>();
  for (const path of files) {
    const file = bundle[path];
    if (file?.type !== 'asset') continue;
    for (const source of file.originalFileNames) filesBySource.set(paths.slash(source), path);
  }
  return filesBySource;
}
