import type { Entry, JoinOptions } from '../host.ts';
import { chunkForPage } from './embed-in-scripts.ts';
import type { OutputGraph } from './output-graph.ts';
import type { PageContext } from './page-context.ts';
import { rebaseCss } from './rebase-css.ts';

/** The chunks that go into the joined code: all that `entries` reach, but for the external ones. */
function findJoinedChunks(
  outputGraph: OutputGraph,
  entries: readonly string[],
  externalChunks: ReadonlySet<string>,
): string[] {
  const reached = new Set(entries.flatMap((entry) => outputGraph.allChunks(entry)));
  return [...reached].filter((path) => !externalChunks.has(path));
}

/** From each joined chunk to the CSS files that it must add to the page when it is imported. */
function findLazyStyles(
  outputGraph: OutputGraph,
  entries: readonly string[],
  joinedChunks: readonly string[],
): Map<string, string[]> {
  const { output } = outputGraph;
  const staticChunks = entries.flatMap((entry) => outputGraph.staticChunks(entry));
  const stylesInPage = new Set(outputGraph.stylesOf(staticChunks));
  const isEmptyJoinedChunk = (path: string): boolean =>
    joinedChunks.includes(path) && output.chunk(path)?.code === '';

  const stylesByChunk = new Map<string, string[]>();
  for (const path of joinedChunks) {
    // A dynamic import of CSS alone leaves no code to add that CSS, so the importer adds it.
    const dynamicImports = output.chunk(path)?.dynamicImports ?? [];
    const cssOnlyChunks = dynamicImports.filter(isEmptyJoinedChunk);
    const styles = outputGraph.stylesOf([path, ...cssOnlyChunks]);
    const lazyStyles = styles.filter((style) => !stylesInPage.has(style));
    if (lazyStyles.length > 0) stylesByChunk.set(path, lazyStyles);
  }
  return stylesByChunk;
}

/** Records the files that the joined chunks still load, and finds the URLs of those they import. */
function linkExternalFiles(
  context: PageContext,
  joinedChunks: readonly string[],
  externalChunks: ReadonlySet<string>,
): Pick<JoinOptions, 'external' | 'hasLazyFiles'> {
  const { output, urlsFrom } = context;
  const external = new Map<string, string>();
  let hasLazyFiles = false;

  for (const path of joinedChunks) {
    const chunk = output.chunk(path);
    if (!chunk) continue;
    for (const file of chunkForPage(context, path).outsideFiles) context.loadedFiles.add(file);
    for (const imported of chunk.imports) {
      if (externalChunks.has(imported)) external.set(imported, context.urlToLoad(imported));
    }
    for (const imported of chunk.dynamicImports) {
      if (!externalChunks.has(imported)) continue;
      external.set(imported, output.url(imported, urlsFrom, 'asset'));
      context.lazyChunks.add(imported);
      hasLazyFiles = true;
    }
  }
  return { external, hasLazyFiles };
}

/** Reads a style sheet that the joined code will put into the page as it runs. */
function readInjectedStyle(context: PageContext, path: string): { css: string } {
  const css = rebaseCss(context, path, context.outputGraph.text(path));
  context.injectedCode.styles.push(css);
  return { css };
}

/** Joins scripts and their imports into code for the page. `externalChunks` must stay files. */
export async function joinForPage(
  context: PageContext,
  entries: readonly string[],
  format: JoinOptions['format'],
  externalChunks: ReadonlySet<string> = new Set(),
  registry?: string,
): Promise<string> {
  const { output, outputGraph, urlsFrom } = context;
  const joinedChunks = findJoinedChunks(outputGraph, entries, externalChunks);
  const externalFiles = linkExternalFiles(context, joinedChunks, externalChunks);

  const lazyStyles = new Map<string, { css: string }[]>();
  for (const [chunk, paths] of findLazyStyles(outputGraph, entries, joinedChunks)) {
    const styles = paths.map((path) => readInjectedStyle(context, path));
    lazyStyles.set(chunk, styles);
  }

  const options: JoinOptions = { entries, format, ...externalFiles, lazyStyles, page: urlsFrom };
  if (registry) options.registry = registry;
  if (context.project.options.selfContained) {
    options.codeOf = (path) => chunkForPage(context, path).code;
  }
  const { code } = await output.join(options);
  return code;
}

/** How to join a script and all that it imports, lazily or not, into one file. */
export function joinOptionsForFile(outputGraph: OutputGraph, entryChunk: string): JoinOptions {
  const entries = [entryChunk];
  const joinedChunks = findJoinedChunks(outputGraph, entries, new Set());
  const lazyStyles = new Map<string, { path: string }[]>();
  for (const [chunk, paths] of findLazyStyles(outputGraph, entries, joinedChunks)) {
    const styles = paths.map((path) => ({ path }));
    lazyStyles.set(chunk, styles);
  }
  return { entries, format: 'classic', external: new Map(), lazyStyles };
}

/** Records the assets and the lazy CSS that the joined file at `joinedPath` loads. */
export function recordJoinedFiles(
  outputGraph: OutputGraph,
  joinedPath: string,
  entryChunk: string,
  moreFiles: readonly string[] = [],
): void {
  const entries = [entryChunk];
  const joinedChunks = findJoinedChunks(outputGraph, entries, new Set());
  const assets = joinedChunks.flatMap((path) => outputGraph.output.chunk(path)?.assets ?? []);
  const stylesByChunk = findLazyStyles(outputGraph, entries, joinedChunks);
  const stylePaths = [...stylesByChunk.values()].flat();
  outputGraph.setReferences(joinedPath, [...assets, ...stylePaths, ...moreFiles]);
}

async function addJoinedFile(outputGraph: OutputGraph, entry: Entry): Promise<string | undefined> {
  const { output } = outputGraph;
  const entryChunk = output.script(entry).path;
  if (entryChunk === undefined) return undefined;

  const joinedPath = await output.addJoined(entry, joinOptionsForFile(outputGraph, entryChunk));
  recordJoinedFiles(outputGraph, joinedPath, entryChunk);
  return joinedPath;
}

/**
 * Joins a script and its imports into one classic script, and returns the path of that file.
 * A script with no code gets no file.
 */
export function joinToFile(outputGraph: OutputGraph, entry: Entry): Promise<string | undefined> {
  return outputGraph.memo(`classic:${entry.id}`, () => addJoinedFile(outputGraph, entry));
}
