import type { ManualChunkMeta, OutputOptions } from 'rollup';

/** Output options in which the user's `manualChunks` function is not asked about some modules. */
export function keepFromManualChunks(
  options: OutputOptions,
  isKept: (id: string, meta: ManualChunkMeta) => boolean,
): OutputOptions {
  const { manualChunks } = options;
  if (typeof manualChunks !== 'function') return options;
  return {
    ...options,
    manualChunks: (id, meta) => (isKept(id, meta) ? undefined : manualChunks(id, meta)),
  };
}
