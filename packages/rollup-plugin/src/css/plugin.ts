import { isStyleId, type SiteBuilder, withHostErrors } from '@pagewright/adapter-kit';
import { isStyleFile, paths } from '@pagewright/core';
import type { LoadResult, Plugin, PluginContext } from 'rollup';
import { urlExpression } from '../assets.ts';
import type { RollupSession } from '../session.ts';
import { isCssOnly, wrapLazyImport } from './lazy-imports.ts';
import type { RollupStyles } from './styles.ts';

const INLINE_QUERY = /[?&]inline\b/;

/** Starts the `import.meta` property that stands for a sheet's URL until its file has a name. */
const SHEET_URL_PREFIX = 'PAGEWRIGHT_SHEET_';

/**
 * Rollup builds no CSS, so this plugin does. To Rollup a sheet is an empty module, and its CSS is
 * written beside the chunks.
 */
export function cssPlugin(
  session: RollupSession,
  styles: RollupStyles,
  builder: SiteBuilder,
): Plugin {
  const { root, base } = session.site.project.host;

  /** Loads `a.css?inline` and `a.css?url`. Any other sheet is left for Rollup to read. */
  async function loadWithQuery(
    context: PluginContext,
    file: string,
    query: string,
  ): Promise<LoadResult> {
    if (INLINE_QUERY.test(query)) {
      const code = await styles.loadInlineSheet(paths.slash(file));
      return { code, moduleSideEffects: false };
    }
    if (query !== '?url') return undefined;
    await styles.addEntry(context, { id: file, name: paths.stem(file) });
    return `export default import.meta.${toMetaProperty(root, file)};`;
  }

  return {
    name: 'pagewright:css',

    buildStart: {
      order: 'pre',
      handler: () => styles.startBuild(),
    },

    load(id) {
      const [file, query] = paths.splitQuery(id);
      if (!isStyleFile(file) || !paths.isAbsolute(file)) return undefined;
      return withHostErrors(root, () => loadWithQuery(this, file, query));
    },

    // A sheet's URLs must be resolved in every build, so Rollup's cache is not used for it.
    // `StyleCompiler` has a cache of its own for the compiled CSS.
    shouldTransformCachedModule({ id }) {
      if (isStyleId(id)) return true;
      return undefined;
    },

    transform: {
      order: 'post',
      handler(text, id) {
        if (!isStyleId(id)) return undefined;
        return withHostErrors(root, async () => {
          const code = await styles.transformSheet(text, id);
          return { code, map: { mappings: '' }, moduleSideEffects: false };
        });
      },
    },

    buildEnd: () => styles.endBuild(),

    // By default Rollup folds a lazy chunk that has no code into its importer. The `import()`
    // would then be gone, and with it the loading of the chunk's CSS.
    outputOptions: (options) => ({ experimentalMinChunkSize: 0, ...options }),

    renderStart(options) {
      return withHostErrors(root, () => {
        const store = builder.store(this, options);
        return styles.writeOutput(this, store);
      });
    },

    resolveImportMeta(property, { chunkId }) {
      if (!property?.startsWith(SHEET_URL_PREFIX)) return undefined;
      const file = fromMetaProperty(root, property);
      const cssPath = styles.cssFilesOf(this).bySheet.get(file)!;
      return urlExpression(base, cssPath, chunkId);
    },

    renderDynamicImport({ targetModuleId, chunk }) {
      const { byImporter } = styles.cssFilesOf(this);
      const cssPaths = byImporter.get(targetModuleId ?? '') ?? [];
      const hasCode = !isCssOnly(this, targetModuleId);
      if (hasCode && cssPaths.length === 0) return undefined;

      const cssUrls = cssPaths.map((path) => urlExpression(base, path, chunk.fileName));
      return wrapLazyImport(cssUrls, hasCode);
    },
  };
}

/** The path is written in hex, so that the property is a valid identifier. */
function toMetaProperty(root: string, file: string): string {
  const path = paths.relative(root, file);
  return SHEET_URL_PREFIX + Buffer.from(path).toString('hex');
}

function fromMetaProperty(root: string, property: string): string {
  const hex = property.slice(SHEET_URL_PREFIX.length);
  const path = Buffer.from(hex, 'hex').toString();
  return paths.resolve(root, path);
}
