import { fileURLToPath, pathToFileURL } from 'node:url';
import { findPeer, loadPeer, messageOf, paths } from '@pagewright/core';
import type * as Sass from 'sass';
import { failAt, findImport, type PreprocessInput, type PreprocessResult } from './shared.ts';

type SassImporter = Sass.FileImporter<'sync'>;
/** The same options serve both kinds of compiler. */
type SassOptions = Sass.StringOptions<'sync'> & Sass.StringOptions<'async'>;

const IMPORT_EXTENSIONS = ['.scss', '.sass', '.css'];

/** One Sass compiler serves a whole build. It starts on first use. */
export class SassCompiler {
  #compiler: Promise<Sass.AsyncCompiler> | Sass.Compiler | undefined;
  #isClosed = false;
  #runningCount = 0;

  /** Keeps the compiler between sheets, until `close`. */
  open(): void {
    this.#isClosed = false;
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#disposeIfDone();
  }

  async compile(input: PreprocessInput): Promise<PreprocessResult> {
    this.#runningCount++;
    try {
      return await this.#compile(input);
    } finally {
      // A host goes on with the sheets that it was loading when the build failed. A compiler that
      // one of them started would keep Node from ending.
      this.#runningCount--;
      await this.#disposeIfDone();
    }
  }

  async #compile(input: PreprocessInput): Promise<PreprocessResult> {
    this.#compiler ??= startCompiler(input.project.host.root);
    const compiler = await this.#compiler;
    const options = toSassOptions(input);
    try {
      const result = await compileString(compiler, input.source, options);
      return readResult(input, result);
    } catch (error) {
      return failWithSassError(input, error);
    }
  }

  async #disposeIfDone(): Promise<void> {
    if (!this.#isClosed || this.#runningCount > 0) return;
    const startedCompiler = this.#compiler;
    this.#compiler = undefined;
    const compiler = await startedCompiler;
    await compiler?.dispose();
  }
}

/** Prefers `sass-embedded`, which works in a process of its own while the pages are rendered. */
function startCompiler(root: string): Promise<Sass.AsyncCompiler> | Sass.Compiler {
  if (findPeer('sass-embedded', root)) {
    const embeddedSass = loadPeer<typeof Sass>('sass-embedded', root, '');
    return embeddedSass.initAsyncCompiler();
  }
  const sass = loadPeer<typeof Sass>('sass', root, 'A Sass style sheet');
  return sass.initCompiler();
}

function compileString(
  compiler: Sass.AsyncCompiler | Sass.Compiler,
  source: string,
  options: SassOptions,
): Promise<Sass.CompileResult> | Sass.CompileResult {
  if ('compileString' in compiler) return compiler.compileString(source, options);
  return compiler.compileStringAsync(source, options);
}

function toSassOptions(input: PreprocessInput): SassOptions {
  const { file, options } = input;
  const userImporters = (options.importers ?? []) as SassImporter[];
  return {
    ...options,
    url: pathToFileURL(file),
    syntax: file.endsWith('.sass') ? 'indented' : 'scss',
    sourceMap: true,
    sourceMapIncludeSources: true,
    importers: [...userImporters, createImporter(input)],
  };
}

/** Lets `@use` and `@import` name aliases and packages. */
function createImporter(input: PreprocessInput): SassImporter {
  return {
    findFileUrl(url, { containingUrl }) {
      const specifier = url.startsWith('file:') ? toPath(url, input.file) : decodeURI(url);
      const importer = toPath(containingUrl, input.file);
      const file = findImport(input, specifier, paths.dirname(importer), IMPORT_EXTENSIONS);
      if (!file) return null;
      return pathToFileURL(file);
    },
  };
}

function readResult(
  { project, computation, file }: PreprocessInput,
  { css, sourceMap, loadedUrls }: Sass.CompileResult,
): PreprocessResult {
  for (const url of loadedUrls) {
    project.files.dependOn(computation, toPath(url, file));
  }
  if (!sourceMap) return { css };
  const sources = sourceMap.sources.map((url) => toPath(url, file));
  return { css, map: { ...sourceMap, sources } };
}

function failWithSassError(input: PreprocessInput, error: unknown): never {
  const { span, sassMessage } = error as Partial<Sass.Exception>;
  // Sass counts lines and columns from 0.
  const { line = 0, column = 0 } = span?.start ?? {};
  const file = toPath(span?.url, input.file);
  const place = { file, line: line + 1, column: column + 1 };
  return failAt(input, place, sassMessage ?? messageOf(error));
}

/** The path of a `file:` URL. Any other URL, or none, gives `fallback`. */
function toPath(url: URL | string | null | undefined, fallback: string): string {
  const href = String(url);
  if (!href.startsWith('file:')) return fallback;
  return paths.slash(fileURLToPath(href));
}
