import type { OutputGraph } from './output-graph.ts';

/** The chunks that more than one of `entries` reaches. */
export function findSharedChunks(outputGraph: OutputGraph, entries: readonly string[]): string[] {
  const seen = new Set<string>();
  const shared: string[] = [];
  for (const entry of entries) {
    for (const path of outputGraph.allChunks(entry)) {
      if (seen.has(path)) shared.push(path);
      else seen.add(path);
    }
  }
  return shared;
}

/** The chunks that `entry` imports dynamically, and all that those reach. */
function findLazyChunks(outputGraph: OutputGraph, entry: string): string[] {
  const { output } = outputGraph;
  const staticChunks = outputGraph.staticChunks(entry);
  const dynamicImports = staticChunks.flatMap((path) => output.chunk(path)?.dynamicImports ?? []);
  return dynamicImports.flatMap((path) => outputGraph.allChunks(path));
}

/**
 * The chunks that must stay files, so that each module has one instance in the page: those that a
 * linked script reaches, those that two inlined scripts share, and the lazy ones.
 */
export function findExternalChunks(
  outputGraph: OutputGraph,
  linkedEntries: readonly string[],
  inlinedEntries: readonly string[],
  isSelfContained: boolean,
): Set<string> {
  const linkedChunks = linkedEntries.flatMap((entry) => outputGraph.allChunks(entry));
  const sharedChunks = isSelfContained ? [] : findSharedChunks(outputGraph, inlinedEntries);
  const externalChunks = new Set([...linkedChunks, ...sharedChunks]);

  for (const entry of inlinedEntries) {
    const lazyChunks = findLazyChunks(outputGraph, entry);
    // A lazy chunk that imports from an inlined entry can only share it by being joined to it.
    const shouldJoin = isSelfContained || lazyChunks.includes(entry);
    const canJoin = !lazyChunks.some((path) => externalChunks.has(path));
    if (shouldJoin && canJoin) continue;
    for (const path of lazyChunks) externalChunks.add(path);
  }
  return externalChunks;
}
