// Plain Vite makes one chunk of a page, with its modules and its linked sheets, and gives that to the
// late `transformIndexHtml` hooks. Here each tag has a file of its own.
import { type PageContext, Problem } from '@pagewright/core';
import type { OutputBundle } from 'rollup';
import { viteMetadataOf } from './chunk-metadata.ts';

const NO_CHUNK =
  'A "transformIndexHtml" hook reads "chunk", which a page with no module does not have. ' +
  'Unlike in plain Vite, the hook cannot find its style sheets there.';

/** Code that looks for a chunk's sheets, or leaves the chunk to another function. */
const SEEKS_SHEETS = /viteMetadata|\w\((?:[\w.]+, ?)*(?:\w+\.)?chunk[,)]/;

function entryChunksOf({ resolvedPage, output }: PageContext): string[] {
  return resolvedPage.references.flatMap(({ target }) => {
    if (target.kind !== 'module') return [];
    return output.script(target.entry).path ?? [];
  });
}

function linkedSheetsOf({ linkedStyles, loadedFiles }: PageContext): string[] {
  return [...linkedStyles].filter((path) => loadedFiles.has(path));
}

/** Not a copy, as a hook may change the chunk's code. */
function viewOf(chunk: object, overrides: object): object {
  const view = { ...overrides };
  for (const key in chunk) {
    if (key in overrides) continue;
    Object.defineProperty(view, key, {
      enumerable: true,
      get: () => Reflect.get(chunk, key),
      set(value) {
        Reflect.set(chunk, key, value);
      },
    });
  }
  return view;
}

/** The chunk of the page's first module, with the imports, sheets and assets of the whole page. */
function chunkOf(
  context: PageContext,
  bundle: OutputBundle,
  entries: string[],
): object | undefined {
  const chunks = entries.map((path) => bundle[path]);
  const sheets = linkedSheetsOf(context);
  const [first] = chunks;
  if (!first || (chunks.length === 1 && sheets.length === 0)) return first;

  const records = chunks.flatMap((chunk) => viteMetadataOf(chunk) ?? []);
  const sheetFiles = [...context.outputGraph.reachableFrom(sheets)];
  const sheetAssets = sheetFiles.filter((path) => !sheets.includes(path));
  const viteMetadata = {
    importedCss: new Set([...sheets, ...records.flatMap(({ importedCss }) => [...importedCss])]),
    importedAssets: new Set([
      ...sheetAssets,
      ...records.flatMap(({ importedAssets }) => [...importedAssets]),
    ]),
  };
  const allOf = (key: 'imports' | 'dynamicImports'): string[] => {
    const paths = chunks.flatMap((chunk) => (chunk?.type === 'chunk' ? chunk[key] : []));
    return [...new Set(paths)];
  };
  const imports = { imports: allOf('imports'), dynamicImports: allOf('dynamicImports') };
  return viewOf(first, { viteMetadata, ...imports });
}

/** Gives `htmlContext` its `chunk`. */
export function addPageChunk(
  htmlContext: object,
  hooks: readonly Function[],
  context: PageContext,
  bundle: OutputBundle,
): void {
  const entries = entryChunksOf(context);
  const hasSheets = linkedSheetsOf(context).length > 0 || context.importedStyles.size > 0;
  if (entries.length > 0 || !hasSheets || !hooks.some((hook) => SEEKS_SHEETS.test(String(hook)))) {
    Object.assign(htmlContext, { chunk: chunkOf(context, bundle, entries) });
    return;
  }
  const hint = 'Have the hook read the <link> tags of the HTML that it is given.';
  const warn = (): void => context.project.warnOnce(new Problem(NO_CHUNK, { hint }));
  Object.defineProperty(htmlContext, 'chunk', { get: warn, configurable: true });
}
