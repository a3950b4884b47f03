import { modulesInOrder } from '@pagewright/adapter-kit';
import type { PluginContext, PreRenderedChunk } from 'rollup';

/** Matches the white space and the `import "…"` statements that code starts with. */
const LEADING_SPACE_AND_IMPORTS = /\s+|import\s*["'][^"']*["'];?/gy;

/**
 * A function for the browser. It adds a `<link>` for a URL unless the page has one, and gives a
 * promise of its loading.
 */
const LOAD_STYLE_SHEET = [
  '(url) => {',
  'const href = new URL(url, location.href).href;',
  'const link = [...document.querySelectorAll("link[rel=stylesheet]")]' +
    '.find((it) => it.href === href);',
  'if (link) return link.loaded;',
  'const added = Object.assign(document.createElement("link"), { rel: "stylesheet", href });',
  'return (added.loaded = new Promise((done, fail) => {',
  'added.onload = done;',
  'added.onerror = () => { added.remove(); fail(new Error("Cannot load " + href)); };',
  'document.head.append(added);',
  '}));',
  '}',
].join(' ');

/** Whether a module imports nothing but plain sheets, so that it has no code to load. */
export function isCssOnly(context: PluginContext, id: string | null): boolean {
  if (!id) return false;
  return modulesInOrder(context, id).every((moduleId) => {
    const code = context.getModuleInfo(moduleId)?.code;
    return code?.replace(LEADING_SPACE_AND_IMPORTS, '') === '';
  });
}

/** Whether a lazy chunk stands for CSS alone. Rolldown may put shared code in such a chunk. */
export function isCssOnlyChunk(context: PluginContext, chunk: PreRenderedChunk): boolean {
  const { isDynamicEntry, facadeModuleId, exports } = chunk;
  return isDynamicEntry && exports.length === 0 && isCssOnly(context, facadeModuleId);
}

/**
 * The code that goes round the argument of an `import()`, so that the import waits for its CSS.
 * `cssUrls` are JavaScript expressions. With no code to load, the result is an empty object.
 */
export function wrapLazyImport(
  cssUrls: readonly string[],
  hasCode: boolean,
): { left: string; right: string } {
  // A script that is joined from its chunks brings its CSS itself.
  const urls = `import.meta.joined ? [] : [${cssUrls.join(', ')}]`;
  const loadCss = `Promise.all(${urls}.map(${LOAD_STYLE_SHEET}))`;
  if (hasCode) return { left: `${loadCss}.then(() => import(`, right: '))' };
  return { left: `${loadCss}.then(() => (`, right: ', {}))' };
}

/**
 * The lazy modules that `manualChunks` has put in the chunk of their importer. No `import()` is
 * left to load their CSS, so it must come with that chunk.
 */
export function mergedLazyModules(context: PluginContext, chunk: PreRenderedChunk): string[] {
  const moduleIds = new Set(chunk.moduleIds);
  const lazyIds = chunk.moduleIds.flatMap(
    (id) => context.getModuleInfo(id)?.dynamicallyImportedIds ?? [],
  );
  return lazyIds.filter((id) => moduleIds.has(id));
}
