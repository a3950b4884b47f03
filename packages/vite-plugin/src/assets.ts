import { exportedUrl } from '@pagewright/adapter-kit';
import { paths, type PluginUrl } from '@pagewright/core';
import type { ResolvedConfig } from 'vite';

type LoadHookResult = string | { code: string | null } | null | undefined | void;

/** Whether Vite, or a plugin, can load `id` as a module that exports a URL. */
export function canLoadAsAsset(config: ResolvedConfig, id: string): boolean {
  const isFile = paths.isAbsolute(id);
  if (!isFile) return true;
  const [file] = paths.splitQuery(id);
  // Vite takes a "#" in a file's name for the start of a hash.
  return config.assetsInclude(file) && !file.includes('#');
}

/** The URL that an asset's module exports, given what Vite's `load` returned for it. */
export function urlOfLoadedAsset(loaded: LoadHookResult): PluginUrl | undefined {
  const code = typeof loaded === 'string' ? loaded : loaded?.code;
  return exportedUrl(code ?? '');
}
