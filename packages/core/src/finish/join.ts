import type { Entry, JoinRequest } from '../host.ts';
import type { Delivery } from './delivery.ts';
import type { Draft } from './draft.ts';
import { cssForPage } from './sheets.ts';

/** The chunks that joining `entries` takes in, when those in `files` stay out. */
const chunksOf = (
  delivery: Delivery,
  entries: readonly string[],
  files: ReadonlySet<string>,
): string[] =>
  [...new Set(entries.flatMap((entry) => delivery.chunks(entry, true)))].filter(
    (path) => !files.has(path),
  );

/** The CSS of the lazy chunks among `joined`, by the chunk that is to bring it. */
function lazyStylesOf(
  delivery: Delivery,
  entries: readonly string[],
  joined: readonly string[],
): Map<string, string[]> {
  const { output } = delivery;
  const eager = new Set(entries.flatMap((entry) => delivery.chunks(entry)));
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
  draft: Draft,
  entries: readonly string[],
  format: JoinRequest['format'],
  files: ReadonlySet<string> = new Set(),
  registry?: string,
): Promise<string> {
  const { output, delivery } = draft;
  const joined = chunksOf(delivery, entries, files);
  const external = new Map<string, string>();
  let hasLazyFiles = false;
  for (const path of joined) {
    const { imports = [], dynamicImports = [], assets = [] } = output.chunk(path) ?? {};
    for (const asset of assets) draft.loads.add(asset);
    for (const next of imports.filter((it) => files.has(it))) external.set(next, draft.url(next));
    for (const next of dynamicImports.filter((it) => files.has(it))) {
      external.set(next, output.url(next, draft.page.output, 'asset'));
      draft.lazyLoads.add(next);
      hasLazyFiles = true;
    }
  }
  const lazyStyles = new Map(
    [...lazyStylesOf(delivery, entries, joined)].map(([path, styles]) => [
      path,
      styles.map((style) => ({ css: cssForPage(draft, style, delivery.text(style)) })),
    ]),
  );
  for (const { css } of [...lazyStyles.values()].flat()) draft.late.styles.push(css);
  const request = {
    entries,
    format,
    external,
    hasLazyFiles,
    lazyStyles,
    page: draft.page.output,
    ...(registry && { registry }),
  };
  return (await output.join(request, draft.reader)).code;
}

/** A script and its imports as one classic script, in a file. Gives nothing for a script with no code. */
export function classicPath(
  { delivery, reader }: Pick<Draft, 'delivery' | 'reader'>,
  entry: Entry,
): Promise<string | undefined> {
  const { output } = delivery;
  return delivery.once(`classic:${entry.id}`, async () => {
    const { path } = output.script(entry);
    if (path === undefined) return undefined;
    const joined = chunksOf(delivery, [path], new Set());
    const styles = [...lazyStylesOf(delivery, [path], joined)];
    const lazyStyles = new Map(
      styles.map(([chunk, paths]) => [chunk, paths.map((it) => ({ path: it }))]),
    );
    const written = await output.addJoined(
      entry,
      { entries: [path], format: 'classic', external: new Map(), lazyStyles },
      reader,
    );
    delivery.declare(written, [
      ...joined.flatMap((it) => output.chunk(it)?.assets ?? []),
      ...styles.flatMap(([, paths]) => paths),
    ]);
    return written;
  });
}
