import type { Entry, JoinOptions } from '../host.ts';
import type { OutputGraph } from './output-graph.ts';
import type { PageContext } from './page-context.ts';
import { cssForPage } from './sheets.ts';

/** The chunks that joining `entries` takes in, when those in `files` stay out. */
const chunksOf = (
  outputGraph: OutputGraph,
  entries: readonly string[],
  files: ReadonlySet<string>,
): string[] =>
  [...new Set(entries.flatMap((entry) => outputGraph.chunks(entry, true)))].filter(
    (path) => !files.has(path),
  );

/** The CSS of the lazy chunks among `joined`, by the chunk that is to bring it. */
function lazyStylesOf(
  outputGraph: OutputGraph,
  entries: readonly string[],
  joined: readonly string[],
): Map<string, string[]> {
  const { output } = outputGraph;
  const eager = new Set(entries.flatMap((entry) => outputGraph.chunks(entry)));
  const inPage = new Set([...eager].flatMap((path) => output.chunk(path)?.styles ?? []));
  const styles = new Map<string, string[]>();
  for (const path of joined) {
    const chunk = output.chunk(path);
    // A lazy import of CSS alone leaves no chunk to bring it, so its importer does.
    const bare = (chunk?.dynamicImports ?? []).filter(
      (next) => joined.includes(next) && output.chunk(next)?.code === '',
    );
    const own = [path, ...bare]
      .flatMap((it) => output.chunk(it)?.styles ?? [])
      .filter((style) => !inPage.has(style));
    if (own.length > 0) styles.set(path, own);
  }
  return styles;
}

/** A script and its imports as code for the page. `files` are the chunks that must stay files. */
export async function joinForPage(
  context: PageContext,
  entries: readonly string[],
  format: JoinOptions['format'],
  files: ReadonlySet<string> = new Set(),
  registry?: string,
): Promise<string> {
  const { output, outputGraph } = context;
  const joined = chunksOf(outputGraph, entries, files);
  const external = new Map<string, string>();
  let hasLazyFiles = false;
  for (const path of joined) {
    const { imports = [], dynamicImports = [], assets = [] } = output.chunk(path) ?? {};
    for (const asset of assets) context.loads.add(asset);
    for (const next of imports.filter((it) => files.has(it))) external.set(next, context.url(next));
    for (const next of dynamicImports.filter((it) => files.has(it))) {
      external.set(next, output.url(next, context.page.output, 'asset'));
      context.lazyLoads.add(next);
      hasLazyFiles = true;
    }
  }
  const lazyStyles = new Map(
    [...lazyStylesOf(outputGraph, entries, joined)].map(([path, styles]) => [
      path,
      styles.map((style) => ({ css: cssForPage(context, style, outputGraph.text(style)) })),
    ]),
  );
  for (const { css } of [...lazyStyles.values()].flat()) context.injectedCode.styles.push(css);
  const request = {
    entries,
    format,
    external,
    hasLazyFiles,
    lazyStyles,
    page: context.page.output,
    ...(registry && { registry }),
  };
  return (await output.join(request)).code;
}

/** A script and its imports as one classic script, in a file. Gives nothing for a script with no code. */
export function classicPath(outputGraph: OutputGraph, entry: Entry): Promise<string | undefined> {
  const { output } = outputGraph;
  return outputGraph.memo(`classic:${entry.id}`, async () => {
    const { path } = output.script(entry);
    if (path === undefined) return undefined;
    const joined = chunksOf(outputGraph, [path], new Set());
    const styles = [...lazyStylesOf(outputGraph, [path], joined)];
    const lazyStyles = new Map(
      styles.map(([chunk, paths]) => [chunk, paths.map((it) => ({ path: it }))]),
    );
    const written = await output.addJoined(entry, {
      entries: [path],
      format: 'classic',
      external: new Map(),
      lazyStyles,
    });
    outputGraph.setReferences(written, [
      ...joined.flatMap((it) => output.chunk(it)?.assets ?? []),
      ...styles.flatMap(([, paths]) => paths),
    ]);
    return written;
  });
}
