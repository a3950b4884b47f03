import { posix } from 'node:path';
import { type JoinOptions, paths, type ScriptCode, withoutMapComment } from '@pagewright/core';
import type { BuildOptions, OnLoadResult, OnResolveArgs, OnResolveResult } from 'esbuild';
import { asProblem, esbuild } from './esbuild.ts';

/** Where the chunks come from: a finished bundle, or a dev server's modules. */
export interface ChunkSource {
  root: string;
  /** The chunk that an import names. Nothing leaves the import to the browser. */
  resolve(specifier: string, importer: string): string | undefined;
  read(path: string): Promise<ScriptCode> | ScriptCode;
  /** The URL of a file of the output, in the page. */
  url(path: string, page: string): string;
  /** The folder that a leftover `require()` in a chunk starts from. */
  folderOf(path: string): string;
  /** Told of each file that such a `require()` reads. */
  onRequire?(file: string): void;
  /** For a format with no modules: the global that stands for an external import. */
  globalFor?(specifier: string): string | undefined;
}

export type JoinSettings = Pick<BuildOptions, 'minify' | 'target' | 'globalName'> & {
  sourcemap?: boolean;
};

const json = JSON.stringify;
const NONCE = 'document.querySelector("script[nonce], meta[nonce]")?.nonce ?? ""';

function entryCode({ entries, registry }: JoinOptions, exportsAll: boolean): string {
  const specifiers = entries.map((path) => json(`chunk:${path}`));
  if (registry) {
    return `globalThis.${registry} = [${specifiers.map((it) => `() => import(${it})`).join(', ')}];`;
  }
  return exportsAll
    ? `import * as all from ${specifiers[0]}; module.exports = Object.keys(all).join() === "default" ? Reflect.get(all, "default") : all;`
    : `import ${specifiers[0]};`;
}

/** Joins chunks that the host has finished, so that the user's plugins have run on them once, and need not again. */
export async function joinChunks(
  request: JoinOptions,
  source: ChunkSource,
  settings: JoinSettings,
): Promise<ScriptCode> {
  const { page, external, lazyStyles } = request;
  const [first = ''] = request.entries;
  const urlOf = (path: string): string =>
    page === undefined
      ? `new URL(${json(`./${posix.relative(posix.dirname(first), path)}`)}, here).href`
      : `new URL(${json(source.url(path, page))}, here).href`;
  const withHere = (code: string): string => `import here from "here:"; ${code}`;

  const modules: Record<string, (path: string) => Promise<OnLoadResult> | OnLoadResult> = {
    here: () => ({
      contents: `export default ${page === undefined ? 'globalThis.document?.currentScript?.src' : 'document.baseURI'};`,
    }),
    // `joined` tells a chunk that its lazy imports are here already, with their CSS.
    meta: (path) => ({
      contents: withHere(
        `const url = ${urlOf(path)}; export default { url, resolve: (it) => new URL(it, url).href, joined: ${!request.hasLazyFiles} };`,
      ),
    }),
    sheet: (path) => ({
      contents: withHere(
        `document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href: ${urlOf(path)} }));`,
      ),
    }),
    style: (css) => ({
      contents: `document.head.append(Object.assign(document.createElement("style"), { nonce: ${NONCE}, textContent: ${json(styles[+css])} }));`,
    }),
    global: (name) => ({ contents: `module.exports = globalThis.${name};` }),
    async chunk(path) {
      const { code, map } = await source.read(path);
      // Imports are hoisted, so at the end they leave the source map right.
      const imports = [
        ...(code.includes('import.meta')
          ? [`import __importMeta from ${json(`meta:${path}`)};`]
          : []),
        ...(lazyStyles.get(path) ?? []).map(
          (it) =>
            `import ${json('path' in it ? `sheet:${it.path}` : `style:${styles.indexOf(it.css)}`)};`,
        ),
      ];
      const comment =
        map && settings.sourcemap
          ? `//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`
          : '';
      return {
        contents: [withoutMapComment(code), ...imports, comment].join('\n'),
        resolveDir: source.folderOf(path),
      };
    },
  };
  const styles = [...lazyStyles.values()].flat().flatMap((it) => ('css' in it ? it.css : []));

  function resolve({
    path,
    importer,
    namespace,
    kind,
  }: OnResolveArgs): OnResolveResult | undefined {
    const [, prefix = '', rest] = /^(\w+):(.*)/s.exec(path) ?? [];
    if (Object.hasOwn(modules, prefix)) return { namespace: prefix, path: rest || '-' };
    if (namespace !== 'chunk' || kind === 'require-call') return undefined;
    const chunk = source.resolve(path, importer);
    if (chunk !== undefined && !external.has(chunk)) return { namespace: 'chunk', path: chunk };
    const name =
      chunk === undefined && kind === 'import-statement' ? source.globalFor?.(path) : undefined;
    if (name) return { namespace: 'global', path: name };
    if (chunk === undefined && kind === 'import-statement' && request.format === 'classic') {
      return {
        errors: [
          {
            text: `A classic script cannot import the external module "${path}". Make it type="module".`,
          },
        ],
      };
    }
    return { path: external.get(chunk ?? '') ?? path, external: true };
  }

  const { outputFiles } = await esbuild()
    .build({
      ...settings,
      // `currentScript` is gone by the time that a lazy chunk runs.
      stdin: {
        contents:
          (page === undefined ? 'import "here:";' : '') + entryCode(request, !!settings.globalName),
      },
      absWorkingDir: source.root,
      outfile: 'joined.js',
      bundle: true,
      write: false,
      format: request.format === 'classic' ? 'iife' : 'esm',
      sourcemap: settings.sourcemap ? 'external' : false,
      banner: { js: request.format === 'classic' ? '"use strict";' : '' },
      define: { 'import.meta': '__importMeta' },
      charset: 'utf8',
      legalComments: 'inline',
      logLevel: 'silent',
      plugins: [
        {
          name: 'chunks',
          setup(build) {
            build.onResolve({ filter: /./ }, resolve);
            build.onLoad(
              { filter: /./, namespace: 'file' },
              ({ path }) => void source.onRequire?.(paths.slash(path)),
            );
            for (const [namespace, load] of Object.entries(modules)) {
              build.onLoad({ filter: /./, namespace }, ({ path }) => load(path));
            }
          },
        },
      ],
    })
    .catch((error: unknown) => asProblem(error, source.root));
  const code = outputFiles.at(-1)!.text;
  return outputFiles.length > 1 ? { code, map: outputFiles[0]!.text } : { code };
}
