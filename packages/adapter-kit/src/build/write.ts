import {
  type Build,
  type BuildResult,
  paths,
  Problem,
  reachable,
  type SitePage,
  type WriteResult,
} from '@pagewright/core';
import type { OutputChunk, PluginContext } from 'rollup';
import type { FileStore } from './file-store.ts';
import type { EmittedFiles, HostAdapter } from './host-adapter.ts';
import { BundleOutput } from './output.ts';
import { prune } from './prune.ts';

/** The files that exist only because a page or an entry asked for them. */
function ownFiles(
  context: PluginContext,
  output: BundleOutput,
  store: FileStore,
  { scripts, styles, offered }: EmittedFiles,
): string[] {
  const chunks = [...scripts.values()].map(({ reference }) => context.getFileName(reference));
  return [
    ...chunks,
    ...[...scripts.keys()].flatMap((id) => output.script({ id }).styles),
    ...[...styles.values()].map((entry) => output.stylePath(entry)),
    ...offered
      .flat()
      .flatMap((part) => (typeof part === 'string' ? [] : context.getFileName(part.reference))),
    ...store.emitted,
  ];
}

/** Finishes the pages for one output, and leaves the bundle with just what is needed. */
export async function writePages(
  context: PluginContext,
  build: Build,
  store: FileStore,
  adapter: HostAdapter,
  emitted: EmittedFiles,
): Promise<WriteResult> {
  const { bundle } = store;
  const { root } = adapter.site().project.host;
  const styles = await adapter.styles(context, bundle, store);
  const output = new BundleOutput(context, store, styles, adapter, emitted);
  // Each page is handed over at once, so that a large site is not held twice.
  const emit = ({ output: fileName, file }: SitePage, source: string): void => {
    if (output.read(fileName) !== undefined) {
      throw new Problem(`The page would be written over ${fileName}, which the build also makes.`, {
        place: { file },
      });
    }
    context.emitFile({ type: 'asset', fileName, originalFileName: file, source });
  };
  const written = await build.write(
    output,
    emit,
    adapter.lateHtmlTransform?.(context, bundle, output),
  );

  const own = ownFiles(context, output, store, emitted);
  const ownSet = new Set(own);
  const foreign = Object.values(bundle).filter(
    (file): file is OutputChunk =>
      file.type === 'chunk' && file.isEntry && !ownSet.has(file.fileName),
  );
  const needed = new Set(written.needed);
  const entries: Record<string, readonly string[]> = { ...written.result.entries };
  for (const { fileName, facadeModuleId, name } of foreign) {
    const id = paths.slash(facadeModuleId ?? fileName);
    const files = [fileName, ...styles.ofEntry(id, fileName)];
    const reached = written.reachableFrom(files);
    if (!output.hasModules) {
      const request = {
        entries: [fileName],
        format: 'classic',
        external: new Map(),
        lazyStyles: new Map(),
      } as const;
      await output.addJoined({ id, name }, request, store.options.name);
      own.push(fileName);
    }
    for (const path of reached) {
      if (output.hasModules || path === fileName || !output.chunk(path)) needed.add(path);
    }
    entries[paths.relative(root, id)] ??= files;
  }
  for (const path of styles.removed) needed.delete(path);

  const partsOf = (path: string): string[] => {
    const {
      imports = [],
      dynamicImports = [],
      styles: css = [],
      assets = [],
    } = output.chunk(path) ?? {};
    return [...imports, ...dynamicImports, ...css, ...assets];
  };
  prune(
    bundle,
    output,
    written.reachableFrom(reachable(own, partsOf)),
    needed,
    new Set(written.result.pages.map((page) => page.output)),
  );
  store.flush(context, needed);
  const result: BuildResult = { ...written.result, entries };
  adapter.onWritten?.(bundle, { ...written, result }, output);
  return { ...written, result };
}
