import { Problem } from '@pagewright/core';
import type { OutputOptions, PreRenderedChunk } from 'rollup';
import type { FileNamePattern } from './file-names.ts';

const DEFAULT_SCRIPT_NAMES = 'assets/[name]-[hash].js';

/** What the user asked of one output, before the plugin changed its options. */
export interface OutputPlan {
  entryFileNames: FileNamePattern<PreRenderedChunk>;
  /** The user's format has no modules. */
  isIife: boolean;
  /** Tells the output from others in its folder, and is the same in each build of a watch mode. */
  key: string;
}

interface AdjustedOutput {
  options: OutputOptions & { chunkFileNames: (chunk: PreRenderedChunk) => string };
  plan: OutputPlan;
}

export function isIifeFormat(format: string | undefined): boolean {
  return format === 'iife' || format === 'umd';
}

/** Checks the options of one output, and changes them to suit the entries that the plugin adds. */
export function adjustOutputOptions(userOptions: OutputOptions): AdjustedOutput {
  const {
    format = 'es',
    entryFileNames = DEFAULT_SCRIPT_NAMES,
    chunkFileNames = DEFAULT_SCRIPT_NAMES,
  } = userOptions;
  const isIife = isIifeFormat(format);

  if (userOptions.file) {
    throw new Problem('A site is several files, so "output.file" cannot be used.', {
      hint: 'Set "output.dir" instead.',
    });
  }

  // Hosts name an entry that a plugin emits by `chunkFileNames`, but to the user it is an entry.
  function nameChunk(chunk: PreRenderedChunk): string {
    const pattern = chunk.isEntry ? entryFileNames : chunkFileNames;
    return typeof pattern === 'string' ? pattern : pattern(chunk);
  }

  const options = { ...userOptions, chunkFileNames: nameChunk };
  if (isIife) switchToModules(options);
  const key = [format, entryFileNames, chunkFileNames, userOptions.assetFileNames].join('\0');
  return { options, plan: { entryFileNames, isIife, key } };
}

/**
 * Rollup would put the scripts of all pages into one chunk, so that each page ran them all. Call
 * this after `adjustOutputOptions`, for an output that has pages' scripts.
 */
export function keepLazyChunks(options: OutputOptions, warn: (message: string) => void): void {
  if (!options.inlineDynamicImports) return;
  options.inlineDynamicImports = false;
  warn(
    '"output.inlineDynamicImports" cannot apply to the scripts of pages, and is turned off. ' +
      'For one file for each script, set "output.format" to "iife".',
  );
}

/** For an output that has pages' scripts. `format` is the host's own name for the adjusted one. */
export function checkScriptFormat(format: string): void {
  if (format === 'es') return;
  throw new Problem(`A page cannot load scripts in the format "${format}".`, {
    hint: 'Use "es" or "iife".',
  });
}

/** Hosts make an IIFE of one entry only, so each is built as a module and joined afterwards. */
function switchToModules(options: OutputOptions): void {
  options.format = 'es';
  options.inlineDynamicImports = undefined;
  if ('codeSplitting' in options) options.codeSplitting = undefined;
}
