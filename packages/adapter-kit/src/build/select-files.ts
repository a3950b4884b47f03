import { type JoinOptions, paths, reachable, type WriteResult } from '@pagewright/core';
import type { OutputBundle, OutputChunk, PluginContext } from 'rollup';
import type { FileStore } from './file-store.ts';
import type { CssOutput, EmittedFiles } from './host-adapter.ts';
import { BundleOutput } from './output.ts';
import { prune } from './prune.ts';

/** One output, once its pages have been written. */
interface WrittenOutput {
  root: string;
  output: BundleOutput;
  store: FileStore;
  styles: CssOutput;
  writeResult: WriteResult;
}

/** What becomes of the files of one output. */
interface FileSelection {
  /** These files, and all that they lead to, are removed unless they are needed. */
  removable: string[];
  needed: Set<string>;
  /** By source file, from the root: the files that it became. */
  entries: Record<string, readonly string[]>;
}

/** The files that exist only because a page, or one of the plugin's entries, asked for them. */
export function listPluginFiles(
  context: PluginContext,
  output: BundleOutput,
  { scripts, styles, assetUrls }: EmittedFiles,
): string[] {
  const files: string[] = [];
  for (const { reference } of scripts.values()) {
    files.push(context.getFileName(reference));
  }
  for (const id of scripts.keys()) {
    files.push(...output.script({ id }).styles);
  }
  for (const entry of styles.values()) {
    files.push(output.stylePath(entry));
  }
  for (const part of assetUrls.flat()) {
    if (typeof part !== 'string') files.push(context.getFileName(part.reference));
  }
  return files;
}

/** The entry chunks that come from the host's `input`, or from other plugins. */
function findHostEntries(bundle: OutputBundle, pluginFiles: ReadonlySet<string>): OutputChunk[] {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
  return chunks.filter((chunk) => chunk.isEntry && !pluginFiles.has(chunk.fileName));
}

function iifeJoinOptions(chunkPath: string): JoinOptions {
  return {
    entries: [chunkPath],
    format: 'classic',
    external: new Map(),
    lazyStyles: new Map(),
  };
}

/** Keeps an entry that no page asked for, and all that it needs. */
async function keepHostEntry(
  { root, output, store, styles, writeResult }: WrittenOutput,
  { fileName, facadeModuleId, name }: OutputChunk,
  selection: FileSelection,
): Promise<void> {
  const id = paths.slash(facadeModuleId ?? fileName);
  const files = [fileName, ...styles.cssOfEntry(id, fileName)];
  const reachablePaths = writeResult.reachableFrom(files);

  // The plugin had the host build modules in place of IIFEs, so it must join this entry too.
  if (!output.hasModules) {
    await output.addJoined({ id, name }, iifeJoinOptions(fileName), store.options.name);
    selection.removable.push(fileName);
  }

  for (const path of reachablePaths) {
    const isJoinedIntoEntry = !output.hasModules && path !== fileName && !!output.chunk(path);
    if (!isJoinedIntoEntry) selection.needed.add(path);
  }
  const sourcePath = paths.relative(root, id);
  selection.entries[sourcePath] ??= files;
}

async function selectFiles(
  writtenOutput: WrittenOutput,
  pluginFiles: readonly string[],
): Promise<FileSelection> {
  const { store, styles, writeResult } = writtenOutput;
  const selection: FileSelection = {
    removable: [...pluginFiles, ...store.emittedAssets, ...writeResult.embeddedFiles],
    needed: new Set(writeResult.neededFiles),
    entries: { ...writeResult.result.entries },
  };
  for (const chunk of findHostEntries(store.bundle, new Set(pluginFiles))) {
    await keepHostEntry(writtenOutput, chunk, selection);
  }
  for (const path of styles.removedChunks) selection.needed.delete(path);
  return selection;
}

function removeUnneededFiles(
  { output, store, writeResult }: WrittenOutput,
  { removable, needed }: FileSelection,
): void {
  function filesUsedBy(path: string): string[] {
    const chunk = output.chunk(path);
    if (!chunk) return [];
    return [...chunk.imports, ...chunk.dynamicImports, ...chunk.styles, ...chunk.assets];
  }

  const withChunkFiles = reachable(removable, filesUsedBy);
  const candidates = writeResult.reachableFrom(withChunkFiles);
  const pagePaths = writeResult.result.pages.map((page) => page.output);
  prune(store.bundle, output, candidates, needed, new Set(pagePaths));
}

/** Takes out of the bundle what was built for the pages, and is not needed after all. */
export async function keepNeededFiles(
  writtenOutput: WrittenOutput,
  pluginFiles: readonly string[],
): Promise<FileSelection> {
  const selection = await selectFiles(writtenOutput, pluginFiles);
  removeUnneededFiles(writtenOutput, selection);
  return selection;
}
