import { paths } from '@pagewright/core';
import type { Plugin } from 'esbuild';
import { bundleInMemory } from './esbuild.ts';

const OMITTED_NAMESPACE = 'omitted';

/** Replaces each of these imports with an empty function. */
function omitImports(specifiers: readonly string[]): Plugin {
  return {
    name: 'omit',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path }) => {
        if (!specifiers.includes(path)) return undefined;
        return { path, namespace: OMITTED_NAMESPACE };
      });
      build.onLoad({ filter: /./, namespace: OMITTED_NAMESPACE }, () => ({
        contents: 'module.exports = function () {};',
      }));
    },
  };
}

/** Bundles a CommonJS file as an ES module for a browser, so the user needs no CommonJS plugin. */
export async function commonJsAsEsm(
  file: string,
  omittedImports: readonly string[],
  root: string,
  onRead: (file: string) => void,
): Promise<string> {
  const { outputFiles, metafile } = await bundleInMemory(root, {
    entryPoints: [file],
    format: 'esm',
    metafile: true,
    minifyWhitespace: true,
    minifyIdentifiers: true,
    plugins: [omitImports(omittedImports)],
  });

  for (const input of Object.keys(metafile!.inputs)) {
    const isOmitted = input.startsWith(`${OMITTED_NAMESPACE}:`);
    if (!isOmitted) onRead(paths.resolve(root, input));
  }
  return outputFiles[0]!.text;
}
