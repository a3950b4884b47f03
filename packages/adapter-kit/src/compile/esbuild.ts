import { readFileSync } from 'node:fs';
import { findProblem, lazyImport, paths, Problem } from '@pagewright/core';
import type * as Esbuild from 'esbuild';

export const esbuild = lazyImport<typeof Esbuild>('esbuild');

export function loaderOf(file: string): Esbuild.Loader {
  const extension = paths.extension(file).replace(/^\.[cm]?/, '');
  return extension === 'ts' || extension === 'tsx' || extension === 'jsx' ? extension : 'js';
}

/** Turns esbuild's failure into a problem. `text` is the source, where that is not the file on disk. */
export function asProblem(error: unknown, root: string, text?: string): never {
  const [first] = (error as Partial<Esbuild.BuildFailure>).errors ?? [];
  if (!first) throw error;
  const inner = findProblem(first.detail);
  if (inner) throw inner;
  if (!first.location || first.location.file.includes(':', 2)) throw new Problem(first.text);
  const file = paths.resolve(root, first.location.file);
  const { line, column } = first.location;
  throw new Problem(first.text, {
    place: { file, line, column: column + 1, text: text ?? readFileSync(file, 'utf8') },
  });
}

/** With no `format`, esbuild leaves top-level names and sloppy mode as they are. */
export async function transform(
  code: string,
  file: string,
  options: Esbuild.TransformOptions,
): Promise<Esbuild.TransformResult> {
  const settings = { sourcefile: file, charset: 'utf8', logLevel: 'silent', ...options } as const;
  return esbuild()
    .transform(code, settings)
    .catch((error: unknown) => asProblem(error, '/', code));
}
