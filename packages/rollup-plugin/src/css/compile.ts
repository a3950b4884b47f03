import type { PostcssConfig } from '@pagewright/adapter-kit';
import {
  type Computation,
  findProblem,
  messageOf,
  paths,
  postcss,
  Problem,
  type Project,
} from '@pagewright/core';
import type { AcceptedPlugin, CssSyntaxError, Message, Root } from 'postcss';
import type { CssOptions } from '../options.ts';
import {
  atImportPlugin,
  type ClassNames,
  cssModulesPlugin,
  type SheetContext,
} from './postcss-plugins.ts';
import { Preprocessors } from './preprocessors/index.ts';

export interface CompiledSheet {
  root: Root;
  /** Only a CSS module has them. */
  classNames: ClassNames | undefined;
}

interface CachedSheet {
  /** The text that was compiled. */
  text: string;
  result: Promise<CompiledSheet>;
  isReusable: boolean;
}

const CSS_MODULE_FILE = /\.module\.\w+$/;

/** Runs a sheet's preprocessor, then `@import`, CSS modules and the user's PostCSS plugins. */
export class StyleCompiler {
  readonly #project: Project;
  readonly #options: CssOptions;
  readonly #preprocessors: Preprocessors;
  readonly #loadConfig: () => Promise<PostcssConfig>;

  constructor(project: Project, options: CssOptions, loadConfig: () => Promise<PostcssConfig>) {
    this.#loadConfig = loadConfig;
    this.#project = project;
    this.#options = options;
    this.#preprocessors = new Preprocessors(project, options);
  }

  /** Keeps the preprocessors running between sheets, until `close`. */
  open(): void {
    this.#preprocessors.open();
  }

  close(): Promise<void> {
    return this.#preprocessors.close();
  }

  /** Gives the same result until `text`, or a file that went into the result, changes. */
  compile(parent: Computation, text: string, file: string): Promise<CompiledSheet> {
    const { graph } = this.#project;
    const key = `sheet:${file}`;
    const start = (computation: Computation): CachedSheet => this.#start(computation, text, file);

    const cachedSheet = graph.memo(parent, key, start);
    if (cachedSheet.text === text && cachedSheet.isReusable) return cachedSheet.result;

    graph.forget(key);
    return graph.memo(parent, key, start).result;
  }

  #start(computation: Computation, text: string, file: string): CachedSheet {
    function forbidReuse(): void {
      cachedSheet.isReusable = false;
    }
    const sheet = { project: this.#project, computation, file };
    const result = this.#compile(sheet, text, forbidReuse);
    const cachedSheet = { text, result, isReusable: true };
    result.catch(forbidReuse);
    return cachedSheet;
  }

  async #compile(
    sheet: SheetContext,
    text: string,
    forbidReuse: () => void,
  ): Promise<CompiledSheet> {
    const { computation, file } = sheet;
    const preprocessing = this.#preprocessors.run(computation, text, file);
    const [{ css, map }, config] = await Promise.all([preprocessing, this.#loadConfig()]);

    let classNames: ClassNames | undefined;
    const plugins = this.#pluginsFor(sheet, css, config, (names) => {
      classNames = names;
    });
    const options = {
      ...config.options,
      from: file,
      // The preprocessor's map is only read here. A map is written when the sheets are joined.
      map: { prev: map ?? false, inline: false, annotation: false },
    };

    try {
      if (plugins.length === 0) {
        return { root: postcss().parse(css, options), classNames };
      }
      const processor = postcss()(plugins);
      const result = await processor.process(css, options);
      for (const message of result.messages) handleMessage(sheet, message, forbidReuse);
      return { root: result.root as Root, classNames };
    } catch (error) {
      throw findProblem(error) ?? toPostcssProblem(error, file);
    }
  }

  /** In the order in which they run: `@import`, CSS modules, and then the user's plugins. */
  #pluginsFor(
    sheet: SheetContext,
    css: string,
    config: PostcssConfig,
    onClassNames: (classNames: ClassNames) => void,
  ): AcceptedPlugin[] {
    const plugins = [...config.plugins];
    const { modules } = this.#options;
    if (modules !== false && CSS_MODULE_FILE.test(sheet.file)) {
      plugins.unshift(cssModulesPlugin(sheet, modules, onClassNames));
    }
    if (css.includes('@import')) {
      plugins.unshift(atImportPlugin(sheet, this.#preprocessors));
    }
    return plugins;
  }
}

/** Acts on a message from a PostCSS plugin. */
function handleMessage(sheet: SheetContext, message: Message, forbidReuse: () => void): void {
  const { files, host } = sheet.project;
  switch (message.type) {
    case 'dependency':
      files.dependOn(sheet.computation, paths.resolve(message.file));
      break;
    case 'dir-dependency':
      // The content of any file in the folder may matter, but only their names are watched.
      files.list(sheet.computation, paths.resolve(message.dir));
      forbidReuse();
      break;
    case 'warning':
      host.warn(`${paths.relative(host.root, sheet.file)}: ${message.text}`);
      break;
  }
}

function toPostcssProblem(error: unknown, sheetFile: string): Problem {
  const syntaxError = error as Partial<CssSyntaxError>;
  const { reason = messageOf(error), file = sheetFile, line, column, source } = syntaxError;
  const place = { file: paths.slash(file), line, column, text: source };
  return new Problem(reason, { place });
}
