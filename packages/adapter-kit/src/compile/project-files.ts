import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { pathToFileURL } from 'node:url';
import { applyAlias, decode, type Host, isInPackage, paths } from '@pagewright/core';
import type { OnLoadResult, OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild';
import { loaderOf } from './esbuild.ts';

export type ToolchainSettings = Pick<Host, 'root' | 'aliases'>;

type OnRead = (file: string) => void;

/**
 * For esbuild's `define`. In a bundle these would tell the location of the bundle, so they are
 * replaced with constants that each file declares for itself.
 */
export const LOCATION_DEFINES = {
  __filename: '__sourceFile',
  __dirname: '__sourceFolder',
};

const USES_LOCATION = /__(?:dir|file)name/;
export const SCRIPT_OR_JSON_FILE = /\.(?:[cm]?[jt]sx?|json)$/;
const JAVASCRIPT_FILE = /\.[cm]?js$/;
const HASHBANG = /^#!/;

/** Added to an import that leads nowhere, to name the files whose creation would mend it. */
const MISSING_FILE_SUFFIXES = ['', '.js', '.mjs', '.cjs', '.ts', '.json', '/index.js', '/index.ts'];

function specifiersToTry(settings: ToolchainSettings, specifier: string): readonly string[] {
  const alias = applyAlias(settings, specifier);
  if (alias?.bare) return [alias.bare];
  return alias?.paths ?? [specifier];
}

async function resolveImport(
  build: PluginBuild,
  { path, kind, resolveDir, importer, pluginData }: OnResolveArgs,
  settings: ToolchainSettings,
  onRead: OnRead,
): Promise<OnResolveResult | undefined> {
  // `build.resolve` runs this hook again. `pluginData` marks those calls, which are esbuild's job.
  if (pluginData || kind === 'entry-point') return undefined;
  if (isBuiltin(path)) return { external: true };

  const specifiers = specifiersToTry(settings, path);
  const attempts = specifiers.map((specifier) =>
    build.resolve(specifier, { kind, resolveDir, importer, pluginData: true }),
  );
  const results = await Promise.all(attempts);
  const resolved = results.find(({ errors }) => errors.length === 0);
  if (!resolved) {
    const missingPath = paths.resolve(resolveDir, specifiers[0]!);
    for (const suffix of MISSING_FILE_SUFFIXES) onRead(missingPath + suffix);
    return undefined;
  }

  const file = resolved.path;
  const isLeftToNode = isInPackage(paths.slash(file)) && JAVASCRIPT_FILE.test(file);
  if (!isLeftToNode) return { path: file };
  if (kind === 'require-call') return { path: file, external: true };
  return { path: pathToFileURL(file).href, external: true };
}

/** Declares the constants that `LOCATION_DEFINES` names. */
function declareLocation(path: string): string {
  const file = JSON.stringify(path);
  const folder = JSON.stringify(paths.dirname(path));
  return `const __sourceFile = ${file}, __sourceFolder = ${folder};`;
}

function loadFile(path: string, onRead: OnRead): OnLoadResult {
  const file = paths.slash(path);
  onRead(file);
  const text = decode(readFileSync(path), file);
  if (file.endsWith('.json')) return { contents: text, loader: 'json' };

  const declaration = USES_LOCATION.test(text) ? declareLocation(path) : '';
  // A hashbang is valid only at the very start, where the declaration goes.
  const code = text.replace(HASHBANG, '//');
  return { contents: declaration + code, loader: loaderOf(file) };
}

/** An esbuild plugin that bundles the project's own files, and leaves packages for Node to load. */
export function projectFiles(settings: ToolchainSettings, onRead: OnRead): Plugin {
  return {
    name: 'project-files',
    setup(build) {
      build.onResolve({ filter: /./ }, (args) => resolveImport(build, args, settings, onRead));
      build.onLoad({ filter: SCRIPT_OR_JSON_FILE }, ({ path }) => loadFile(path, onRead));
    },
  };
}
