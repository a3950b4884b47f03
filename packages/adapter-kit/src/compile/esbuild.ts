import { readFileSync } from 'node:fs';
import { findProblem, lazyImport, paths, Problem } from '@pagewright/core';
import type * as Esbuild from 'esbuild';

const loadEsbuild = lazyImport<typeof Esbuild>('esbuild');

/** The start of an extension, which is not part of a loader's name: ".mts" is loaded as "ts". */
const EXTENSION_PREFIX = /^\.[cm]?/;

export function loaderOf(file: string): Esbuild.Loader {
  const language = paths.extension(file).replace(EXTENSION_PREFIX, '');
  if (language === 'ts' || language === 'tsx' || language === 'jsx') return language;
  return 'js';
}

/** esbuild names a virtual module `namespace:path`. The colon of a Windows drive comes sooner. */
function isVirtualModule(file: string): boolean {
  return file === '<stdin>' || file.includes(':', 2);
}

/** Throws esbuild's failure as a `Problem`. `source` is for code that is not the file on disk. */
function throwAsProblem(error: unknown, root: string, source?: string): never {
  const [firstError] = (error as Partial<Esbuild.BuildFailure>).errors ?? [];
  if (!firstError) throw error;

  const thrownByPlugin = findProblem(firstError.detail);
  if (thrownByPlugin) throw thrownByPlugin;

  const { location, text: message } = firstError;
  if (!location || isVirtualModule(location.file)) throw new Problem(message);

  const file = paths.resolve(root, location.file);
  const text = source ?? readFileSync(file, 'utf8');
  const place = { file, line: location.line, column: location.column + 1, text };
  throw new Problem(message, { place });
}

/** With no `format`, esbuild leaves top-level names and sloppy mode as they are. */
export async function transform(
  code: string,
  file: string,
  options: Esbuild.TransformOptions,
): Promise<Esbuild.TransformResult> {
  const result = loadEsbuild().transform(code, {
    sourcefile: file,
    charset: 'utf8',
    logLevel: 'silent',
    ...options,
  });
  return result.catch((error: unknown) => throwAsProblem(error, '/', code));
}

/** Bundles with esbuild, and writes nothing to the disk. */
export function bundleInMemory(
  root: string,
  options: Esbuild.BuildOptions,
): Promise<Esbuild.BuildResult<{ write: false }>> {
  const result = loadEsbuild().build({
    ...options,
    absWorkingDir: root,
    bundle: true,
    write: false,
    logLevel: 'silent',
  });
  return result.catch((error: unknown) => throwAsProblem(error, root));
}
