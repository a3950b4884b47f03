import type { OutputGraph } from './output-graph.ts';

/**
 * The chunks that must stay files for each module to have one instance in a page: those that a linked script reaches,
 * those that two inlined scripts share, and the lazy ones.
 */
export function chunksToKeep(
  outputGraph: OutputGraph,
  linked: readonly string[],
  inlined: readonly string[],
  isSelfContained: boolean,
): Set<string> {
  const all = (paths: Iterable<string>): string[] =>
    [...paths].flatMap((path) => outputGraph.chunks(path, true));
  const files = new Set(all(linked));
  if (!isSelfContained) for (const path of sharedChunks(outputGraph, inlined)) files.add(path);
  for (const entry of inlined) {
    const lazy = all(
      outputGraph
        .chunks(entry)
        .flatMap((path) => outputGraph.output.chunk(path)?.dynamicImports ?? []),
    );
    // A lazy chunk that imports from the entry can only share it by being joined to it.
    const isJoined =
      (isSelfContained || lazy.includes(entry)) && !lazy.some((path) => files.has(path));
    if (!isJoined) for (const path of lazy) files.add(path);
  }
  return files;
}

export function sharedChunks(outputGraph: OutputGraph, entries: readonly string[]): string[] {
  const seen = new Set<string>();
  return entries.flatMap((entry) =>
    outputGraph.chunks(entry, true).filter((path) => seen.has(path) || !seen.add(path)),
  );
}
