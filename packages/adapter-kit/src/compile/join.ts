import { paths, type CodeWithMap, type JoinOptions } from '@pagewright/core';
import type { BuildOptions, OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import type { ChunkSource } from './chunk-source.ts';
import { bundleInMemory } from './esbuild.ts';
import { entryPointCode, JoinModules } from './join-modules.ts';

export interface JoinSettings extends Pick<
  BuildOptions,
  'minify' | 'minifyWhitespace' | 'minifyIdentifiers' | 'supported' | 'target' | 'globalName'
> {
  sourcemap?: boolean;
}

/** `namespace:path`, with both parts captured. */
const NAMESPACED_SPECIFIER = /^(\w+):(.*)/s;

/** Resolves a specifier that names one of the virtual modules. */
function resolveVirtual(specifier: string, modules: JoinModules): OnResolveResult | undefined {
  const [, namespace = '', path] = NAMESPACED_SPECIFIER.exec(specifier) ?? [];
  if (!Object.hasOwn(modules.loaders, namespace)) return undefined;
  // `here:` has no path, but esbuild takes an empty path to mean "not resolved".
  return { namespace, path: path || '-' };
}

/** Resolves an import that is written in a chunk. */
function resolveChunkImport(
  { path: specifier, importer, kind }: OnResolveArgs,
  { external, format, isPrelude }: JoinOptions,
  source: ChunkSource,
): OnResolveResult {
  const chunk = source.resolve(specifier, importer);
  const isJoined = isPrelude ? kind !== 'dynamic-import' : !external.has(chunk ?? '');
  if (chunk !== undefined && isJoined) return { namespace: 'chunk', path: chunk };

  if (chunk === undefined && kind === 'import-statement') {
    const globalName = source.globalFor?.(specifier);
    if (globalName) return { namespace: 'global', path: globalName };
    if (format === 'classic') {
      const text =
        `A classic script cannot import the external module "${specifier}". ` +
        'Make it type="module".';
      return { errors: [{ text }] };
    }
  }

  const url = external.get(chunk ?? '') ?? specifier;
  return { path: url, external: true };
}

function chunksPlugin(options: JoinOptions, source: ChunkSource, sourcemap: boolean): Plugin {
  const modules = new JoinModules(options, source, sourcemap);

  async function resolve(
    build: PluginBuild,
    args: OnResolveArgs,
  ): Promise<OnResolveResult | undefined> {
    const virtualModule = resolveVirtual(args.path, modules);
    if (virtualModule) return virtualModule;
    if (args.namespace !== 'chunk') return undefined;
    if (args.kind === 'require-call') {
      const path = await source.resolveRequire?.(args.path, args.importer);
      // Any other `require()` that is left names a file on the disk, which esbuild finds itself.
      return path === undefined ? undefined : { namespace: 'chunk', path };
    }
    if (source.mustBundle?.(args.path)) {
      const { path } = await build.resolve(args.path, {
        resolveDir: args.resolveDir,
        kind: args.kind,
      });
      if (path) return { path };
    }
    return resolveChunkImport(args, options, source);
  }

  return {
    name: 'chunks',
    setup(build) {
      build.onResolve({ filter: /./ }, (args) => resolve(build, args));
      build.onLoad({ filter: /./, namespace: 'file' }, ({ path }) => {
        source.onRequire?.(paths.slash(path));
        return undefined;
      });
      for (const [namespace, load] of Object.entries(modules.loaders)) {
        build.onLoad({ filter: /./, namespace }, ({ path }) => load(path));
      }
    },
  };
}

/**
 * Joins chunks into one script. The host has finished these chunks, so the user's plugins have
 * already run on them, and need not run again.
 */
export async function joinChunks(
  options: JoinOptions,
  source: ChunkSource,
  settings: JoinSettings,
): Promise<CodeWithMap> {
  const isClassic = options.format === 'classic';
  const { outputFiles } = await bundleInMemory(source.root, {
    ...settings,
    stdin: { contents: entryPointCode(options, !!settings.globalName) },
    outfile: 'joined.js',
    format: isClassic ? 'iife' : 'esm',
    sourcemap: settings.sourcemap ? 'external' : false,
    banner: { js: isClassic ? '"use strict";' : '' },
    // esbuild would turn an `import()` that an old target lacks into a `require()`.
    supported: { 'dynamic-import': true, ...settings.supported },
    define: { 'import.meta': '__importMeta' },
    charset: 'utf8',
    legalComments: 'inline',
    plugins: [chunksPlugin(options, source, !!settings.sourcemap)],
  });

  // A source map comes before its code.
  const code = outputFiles.at(-1)!.text;
  if (outputFiles.length === 1) return { code };
  return { code, map: outputFiles[0]!.text };
}
