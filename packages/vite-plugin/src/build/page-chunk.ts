// Plain Vite makes one chunk of a page, with its modules and its linked sheets, and gives that to the
// late `transformIndexHtml` hooks. Here each tag has a file of its own.
import { type PageContext, Problem } from '@pagewright/core';
import type { OutputBundle } from 'rollup';
import { viteMetadataOf } from './chunk-metadata.ts';

const NO_CHUNK =
  'A "transformIndexHtml" hook reads "chunk", which a page with no module does not have. ' +
  'Unlike in plain Vite, the hook cannot find its style sheets there.';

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
function viewOf(chunk: object, omittedKey: string): object {
  const view = {};
  for (const key in chunk) {
    if (key === omittedKey) continue;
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

/** The chunk of the page's first module, with the sheets and assets of the whole page. */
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
  return Object.assign(viewOf(first, 'viteMetadata'), { viteMetadata });
}

/** Gives `htmlContext` its `chunk`. */
export function addPageChunk(
  htmlContext: object,
  context: PageContext,
  bundle: OutputBundle,
): void {
  const entries = entryChunksOf(context);
  if (entries.length > 0 || linkedSheetsOf(context).length === 0) {
    Object.assign(htmlContext, { chunk: chunkOf(context, bundle, entries) });
    return;
  }
  const hint = 'Have the hook read the <link> tags of the HTML that it is given.';
  const warn = (): void => context.project.warnOnce(new Problem(NO_CHUNK, { hint }));
  Object.defineProperty(htmlContext, 'chunk', { get: warn, configurable: true });
}
