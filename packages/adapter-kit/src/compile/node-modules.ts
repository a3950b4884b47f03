import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin, SourceMap, type SourceMapping } from 'node:module';
import { tmpdir } from 'node:os';
import { pathToFileURL } from 'node:url';
import {
  applyAlias,
  decode,
  type Host,
  isInPackage,
  messageOf,
  paths,
  Problem,
  type Toolchain,
} from '@pagewright/core';
import type { Plugin } from 'esbuild';
import { asProblem, esbuild, loaderOf, transform } from './esbuild.ts';

type Settings = Pick<Host, 'root' | 'aliases'>;

const EXTENSIONS = ['', '.js', '.mjs', '.cjs', '.ts', '.json', '/index.js', '/index.ts'];
const BANNER =
  'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);';
const DEFINE = {
  'import.meta.url': '__sourceUrl',
  'import.meta.filename': '__sourceFile',
  'import.meta.dirname': '__sourceFolder',
  __filename: '__sourceFile',
  __dirname: '__sourceFolder',
};

/** Takes in the project's own files, and leaves packages to Node. */
function projectFiles(settings: Settings, onRead: (file: string) => void): Plugin {
  return {
    name: 'project-files',
    setup(build) {
      build.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, importer, pluginData }) => {
        if (pluginData || kind === 'entry-point') return undefined;
        if (isBuiltin(path)) return { external: true };
        const alias = applyAlias(settings, path);
        const wanted = alias?.bare ? [alias.bare] : (alias?.paths ?? [path]);
        const results = await Promise.all(
          wanted.map((it) => build.resolve(it, { kind, resolveDir, importer, pluginData: true })),
        );
        const found = results.find(({ errors }) => errors.length === 0);
        if (!found) {
          for (const extension of EXTENSIONS) {
            onRead(paths.resolve(resolveDir, wanted[0]!) + extension);
          }
          return undefined;
        }
        if (!isInPackage(paths.slash(found.path)) || !/\.[cm]?js$/.test(found.path)) {
          return { path: found.path };
        }
        return {
          path: kind === 'require-call' ? found.path : pathToFileURL(found.path).href,
          external: true,
        };
      });
      build.onLoad({ filter: /\.(?:[cm]?[jt]sx?|json)$/ }, ({ path }) => {
        const file = paths.slash(path);
        onRead(file);
        const text = decode(readFileSync(path), file);
        if (file.endsWith('.json')) return { contents: text, loader: 'json' };
        const own = {
          __sourceUrl: pathToFileURL(path).href,
          __sourceFile: path,
          __sourceFolder: paths.dirname(path),
        };
        const declared = Object.entries(own).map(
          ([name, value]) => `${name} = ${JSON.stringify(value)}`,
        );
        const prefix = /import\.meta|__(?:dir|file)name/.test(text)
          ? `const ${declared.join(', ')};`
          : '';
        return { contents: prefix + text.replace(/^#!/, '//'), loader: loaderOf(file) };
      });
    },
  };
}

/** The place in the user's files of an error that was thrown as the bundle ran. */
function located(error: unknown, map: string, folder: string): unknown {
  const [, line, column] =
    /module\.mjs:(\d+):(\d+)/.exec((error as Error | undefined)?.stack ?? '') ?? [];
  const entry: Partial<SourceMapping> | undefined = line
    ? new SourceMap(JSON.parse(map)).findEntry(Number(line) - 1, Number(column) - 1)
    : undefined;
  if (!entry?.originalSource) return error;
  const file = paths.resolve(folder, decodeURIComponent(entry.originalSource));
  const place = {
    file,
    line: entry.originalLine! + 1,
    column: entry.originalColumn! + 1,
    text: decode(readFileSync(file), file),
  };
  return new Problem(messageOf(error), { place, cause: error });
}

/** Node never forgets a module, so one that may be edited is bundled with its imports, and run under a new name. */
async function importModule(
  settings: Settings,
  file: string,
  onRead: (file: string) => void,
): Promise<Record<string, unknown>> {
  const folder = mkdtempSync(paths.join(tmpdir(), 'pagewright-'));
  const outfile = paths.join(folder, 'module.mjs');
  try {
    const { outputFiles } = await esbuild()
      .build({
        absWorkingDir: settings.root,
        entryPoints: [file],
        outfile,
        bundle: true,
        write: false,
        format: 'esm',
        platform: 'node',
        mainFields: ['main'],
        conditions: ['node'],
        sourcemap: 'external',
        sourcesContent: false,
        banner: { js: BANNER },
        define: DEFINE,
        logLevel: 'silent',
        plugins: [projectFiles(settings, onRead)],
      })
      .catch((error: unknown) => asProblem(error, settings.root));
    const [map, code] = outputFiles;
    writeFileSync(outfile, code!.contents);
    return await import(pathToFileURL(outfile).href).catch((error: unknown) =>
      Promise.reject(located(error, map!.text, folder)),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function createToolchain(settings: Settings): Toolchain {
  return {
    importModule: (file, onRead) => importModule(settings, file, onRead),
    stripTypes: async (code, file) =>
      (await transform(code, file, { loader: loaderOf(file) })).code,
  };
}

/** A CommonJS module as ESM for a browser, so that it needs no plugin of the user's. */
export async function commonJsAsEsm(
  file: string,
  without: readonly string[],
  root: string,
  onRead: (file: string) => void,
): Promise<string> {
  const omit: Plugin = {
    name: 'omit',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path }) =>
        without.includes(path) ? { path, namespace: 'omitted' } : undefined,
      );
      build.onLoad({ filter: /./, namespace: 'omitted' }, () => ({
        contents: 'module.exports = function () {};',
      }));
    },
  };
  const { outputFiles, metafile } = await esbuild()
    .build({
      absWorkingDir: root,
      entryPoints: [file],
      bundle: true,
      write: false,
      format: 'esm',
      metafile: true,
      minifyWhitespace: true,
      minifyIdentifiers: true,
      logLevel: 'silent',
      plugins: [omit],
    })
    .catch((error: unknown) => asProblem(error, root));
  for (const input of Object.keys(metafile.inputs).filter((it) => !it.startsWith('omitted:'))) {
    onRead(paths.resolve(root, input));
  }
  return outputFiles[0]!.text;
}
