import { readFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  findPeer,
  loadPeer,
  messageOf,
  paths,
  PREPROCESSOR_EXTENSIONS,
  Problem,
  sheetCandidates,
  type Computation,
  type Project,
} from '@pagewright/core';
import type Less from 'less';
import type * as Sass from 'sass';
import type Stylus from 'stylus';
import type { CssOptions } from '../options.ts';

export interface Preprocessed {
  css: string;
  /** With absolute paths as its sources. It also says which partial wrote each `url()`. */
  map?: { sources: string[] } | undefined;
}

type Settings = Record<string, unknown>;
type AdditionalData =
  | string
  | ((
      source: string,
      file: string,
    ) => string | { content: string } | Promise<string | { content: string }>);

async function withAdditionalData(
  source: string,
  file: string,
  data: AdditionalData | undefined,
  isIndented: boolean,
): Promise<string> {
  // On the same line, where the syntax allows, so that errors keep their line numbers.
  if (typeof data === 'string') {
    return data + (isIndented || data.includes('//') ? '\n' : '') + source;
  }
  const result = (await data?.(source, file)) ?? source;
  return typeof result === 'string' ? result : result.content;
}

/** Sass, Less and Stylus, from the user's project. */
export class Preprocessors {
  readonly #project: Project;
  readonly #options: NonNullable<CssOptions['preprocessorOptions']>;
  #sass: Promise<Sass.AsyncCompiler> | Sass.Compiler | undefined;

  constructor(project: Project, { preprocessorOptions = {} }: CssOptions) {
    this.#project = project;
    this.#options = preprocessorOptions;
  }

  async close(): Promise<void> {
    const compiler = this.#sass;
    this.#sass = undefined;
    await (await compiler)?.dispose();
  }

  async run(computation: Computation, text: string, file: string): Promise<Preprocessed> {
    const lang = paths.extension(file).slice(1) as keyof NonNullable<
      CssOptions['preprocessorOptions']
    >;
    if (!PREPROCESSOR_EXTENSIONS.includes(`.${lang}`)) return { css: text };
    const fallback = lang.startsWith('styl')
      ? (this.#options.styl ?? this.#options.stylus)
      : undefined;
    const { additionalData, ...settings } = this.#options[lang] ?? fallback ?? {};
    const source = await withAdditionalData(
      text,
      file,
      additionalData as AdditionalData | undefined,
      lang !== 'scss' && lang !== 'less',
    );
    if (lang === 'less') return this.#less(computation, source, file, settings);
    return lang.startsWith('styl')
      ? this.#stylus(computation, source, file, settings)
      : this.#compileSass(computation, source, file, settings);
  }

  #find(
    computation: Computation,
    name: string,
    folder: string,
    extensions: readonly string[],
  ): string | undefined {
    for (const path of sheetCandidates(this.#project, computation, name, folder, extensions)) {
      if (this.#project.files.kind(computation, path) === 'file') return path;
    }
    return undefined;
  }

  /** The file that failed is watched too, and so is its folder, where a missing partial may appear. */
  #fail(
    computation: Computation,
    reason: string,
    at: { file: string; line: number; column: number },
    entry: { file: string; source: string },
  ): never {
    const { files } = this.#project;
    const isOnDisk = files.kind(computation, at.file) === 'file';
    if (isOnDisk) files.dependOn(computation, at.file);
    files.list(computation, paths.dirname(at.file));
    throw new Problem(reason, {
      place: {
        ...at,
        text: at.file === entry.file || !isOnDisk ? entry.source : readFileSync(at.file, 'utf8'),
      },
    });
  }

  async #compileSass(
    computation: Computation,
    source: string,
    file: string,
    settings: Settings,
  ): Promise<Preprocessed> {
    const { host, files } = this.#project;
    // One compiler serves the whole build. The embedded one works in a process of its own, beside the pages.
    this.#sass ??= findPeer('sass-embedded', host.root)
      ? loadPeer<typeof Sass>('sass-embedded', host.root, '').initAsyncCompiler()
      : loadPeer<typeof Sass>('sass', host.root, 'A Sass style sheet').initCompiler();
    const compiler = await this.#sass;
    const pathOf = (url: URL | string | null | undefined): string =>
      String(url).startsWith('file:') ? paths.slash(fileURLToPath(String(url))) : file;
    const importer: Sass.FileImporter<'sync'> = {
      findFileUrl: (url, { containingUrl }) => {
        const name = url.startsWith('file:') ? pathOf(url) : decodeURI(url);
        const found = this.#find(computation, name, paths.dirname(pathOf(containingUrl)), [
          '.scss',
          '.sass',
          '.css',
        ]);
        return found ? pathToFileURL(found) : null;
      },
    };
    const options = {
      ...settings,
      url: pathToFileURL(file),
      syntax: file.endsWith('.sass') ? 'indented' : 'scss',
      sourceMap: true,
      sourceMapIncludeSources: true,
      importers: [
        ...((settings.importers as Sass.FileImporter<'sync'>[] | undefined) ?? []),
        importer,
      ],
    } satisfies Sass.StringOptions<'sync'>;
    try {
      const { css, sourceMap, loadedUrls } = await ('compileString' in compiler
        ? compiler.compileString(source, options)
        : compiler.compileStringAsync(source, options));
      for (const url of loadedUrls) files.dependOn(computation, pathOf(url));
      return { css, map: sourceMap && { ...sourceMap, sources: sourceMap.sources.map(pathOf) } };
    } catch (error) {
      const { span, sassMessage } = error as Partial<Sass.Exception>;
      const at = {
        file: pathOf(span?.url),
        line: (span?.start.line ?? 0) + 1,
        column: (span?.start.column ?? 0) + 1,
      };
      return this.#fail(computation, sassMessage ?? messageOf(error), at, { file, source });
    }
  }

  async #less(
    computation: Computation,
    source: string,
    file: string,
    settings: Settings,
  ): Promise<Preprocessed> {
    const { host, files } = this.#project;
    const less = loadPeer<typeof Less>('less', host.root, 'A Less style sheet');
    const manager = new less.FileManager();
    const loadFile = manager.loadFile.bind(manager);
    manager.supports = (name) => !/^(?:https?:)?\/\//.test(name);
    manager.supportsSync = () => false;
    manager.loadFile = (name, folder, ...rest) =>
      loadFile(
        this.#find(computation, name, paths.resolve(folder), ['.less', '.css']) ?? name,
        folder,
        ...rest,
      );
    const plugin: Less.Plugin = { install: (_less, plugins) => plugins.addFileManager(manager) };
    try {
      const plugins = [plugin, ...((settings.plugins as Less.Plugin[] | undefined) ?? [])];
      const { css, map, imports } = await less.render(source, {
        ...settings,
        filename: file,
        plugins,
        sourceMap: { outputSourceFiles: true },
      });
      for (const path of imports) files.dependOn(computation, paths.resolve(path));
      const parsed = map ? (JSON.parse(map) as { sources: string[] }) : undefined;
      return {
        css,
        map: parsed && {
          ...parsed,
          sources: parsed.sources.map((path) => paths.resolve(paths.dirname(file), path)),
        },
      };
    } catch (error) {
      const { filename = file, line = 1, column = 0 } = error as Partial<Less.RenderError>;
      return this.#fail(
        computation,
        messageOf(error),
        { file: paths.slash(filename), line, column: column + 1 },
        { file, source },
      );
    }
  }

  #stylus(
    computation: Computation,
    source: string,
    file: string,
    { define = {}, ...settings }: Settings,
  ): Preprocessed {
    const { host, files } = this.#project;
    const stylus = loadPeer<typeof Stylus>('stylus', host.root, 'A Stylus style sheet');
    const searched = [
      ...((settings.paths as string[] | undefined) ?? []),
      paths.join(host.root, 'node_modules'),
    ];
    const renderer = stylus(source, { ...settings, filename: file, paths: searched }).set(
      'sourcemap',
      {
        comment: false,
        basePath: host.root,
      },
    );
    for (const [name, value] of Object.entries(define as Settings)) {
      renderer.define(name, value as never);
    }
    try {
      const css = renderer.render();
      for (const path of renderer.deps()) files.dependOn(computation, paths.resolve(path));
      const map = (renderer as unknown as { sourcemap: { sources: string[] } }).sourcemap;
      return {
        css,
        map: { ...map, sources: map.sources.map((path) => paths.resolve(host.root, path)) },
      };
    } catch (error) {
      const [, at = file, line = '1', column = '1'] =
        /^(.*):(\d+):(\d+)\n/.exec(messageOf(error)) ?? [];
      const reason = messageOf(error).split('\n\n')[1]?.split('\n')[0] ?? messageOf(error);
      return this.#fail(
        computation,
        reason,
        { file: paths.resolve(at), line: Number(line), column: Number(column) },
        { file, source },
      );
    }
  }
}
