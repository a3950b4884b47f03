import {
  findProblem,
  hintForMissing,
  lazyImport,
  messageOf,
  paths,
  placeOf,
  postcss,
  Problem,
  sheetCandidates,
  STYLE_EXTENSIONS,
  type Computation,
  type Project,
} from '@pagewright/core';
import type * as Postcss from 'postcss';
import type PostcssImport from 'postcss-import';
import type loadConfig from 'postcss-load-config';
import type PostcssModules from 'postcss-modules';
import type { CssOptions } from '../options.ts';
import { Preprocessors } from './preprocessors.ts';

export interface Compiled {
  root: Postcss.Root;
  /** For a CSS module: from each class name to what it became. */
  names?: Record<string, string>;
}

interface Config {
  plugins: readonly unknown[];
  options: object;
}

const postcssConfig = lazyImport<typeof loadConfig>('postcss-load-config');
const postcssImport = lazyImport<typeof PostcssImport>('postcss-import');
const postcssModules = lazyImport<typeof PostcssModules>('postcss-modules');

/** Takes a style sheet through its preprocessor, `@import`, CSS modules and the user's PostCSS plugins. */
export class StyleCompiler {
  readonly preprocessors: Preprocessors;
  readonly #project: Project;
  readonly #options: CssOptions;
  #config: Promise<Config> | undefined;

  constructor(project: Project, options: CssOptions) {
    this.#project = project;
    this.#options = options;
    this.preprocessors = new Preprocessors(project, options);
  }

  async #loadConfig(): Promise<Config> {
    const { root } = this.#project.host;
    const { postcss: given } = this.#options;
    if (typeof given === 'object') {
      const { plugins = [], ...options } = given;
      return { plugins, options };
    }
    try {
      const folder = paths.resolve(root, given ?? '.');
      return await postcssConfig()({}, folder, { stopDir: folder });
    } catch (error) {
      if (messageOf(error).includes('No PostCSS Config found')) return { plugins: [], options: {} };
      throw new Problem(`The PostCSS config cannot be loaded: ${messageOf(error)}`, {
        cause: error,
      });
    }
  }

  #locate(computation: Computation, name: string, from: string): string {
    const { files, host } = this.#project;
    const candidates = [
      ...sheetCandidates(this.#project, computation, name, paths.dirname(from), STYLE_EXTENSIONS),
    ];
    const inPublic = host.publicDir && name.startsWith('/') ? [host.publicDir + name] : [];
    const found = [...candidates, ...inPublic].find(
      (path) => files.kind(computation, path) === 'file',
    );
    if (found) return found;
    const place = files.kind(computation, from)
      ? placeOf(name, [{ file: from, text: files.text(computation, from) }])
      : undefined;
    throw new Problem(`Cannot find "${name}".`, {
      place: place ?? { file: from },
      hint: hintForMissing(candidates.slice(0, 1), host.root),
    });
  }

  /** Gives the same result until the text, or a file that went into it, changes. */
  compile(parent: Computation, text: string, file: string): Promise<Compiled> {
    const { graph } = this.#project;
    const key = `sheet:${file}`;
    const run = (): { text: string; result: Promise<Compiled>; isReusable: () => boolean } =>
      graph.memo(parent, key, (computation) => {
        let isReusable = true;
        const result = this.#compile(computation, text, file, () => (isReusable = false));
        result.catch(() => (isReusable = false));
        return { text, result, isReusable: () => isReusable };
      });
    const known = run();
    if (known.text === text && known.isReusable()) return known.result;
    graph.forget(key);
    return run().result;
  }

  async #compile(
    computation: Computation,
    text: string,
    file: string,
    forbidReuse: () => void,
  ): Promise<Compiled> {
    const { files, host } = this.#project;
    const [{ css, map }, config] = await Promise.all([
      this.preprocessors.run(computation, text, file),
      (this.#config ??= this.#loadConfig()),
    ]);
    const compiled: Partial<Compiled> = {};
    const plugins = [...config.plugins] as Postcss.AcceptedPlugin[];
    const { modules } = this.#options;
    if (modules !== false && /\.module\.\w+$/.test(file)) {
      const getJSON = (name: string, names: Record<string, string>, output: string): void => {
        compiled.names = names;
        (modules?.getJSON as typeof getJSON | undefined)?.(name, names, output);
      };
      const resolve = (name: string, from: string): string => {
        const found = this.#locate(computation, name, paths.slash(from));
        files.dependOn(computation, found);
        return found;
      };
      plugins.unshift(postcssModules()({ ...modules, getJSON, resolve }));
    }
    if (css.includes('@import')) {
      const importer = postcssImport()({
        resolve: (name, _folder, _options, ...[rule]: unknown[]) =>
          this.#locate(
            computation,
            name,
            paths.slash((rule as Postcss.AtRule | undefined)?.source?.input.file ?? file),
          ),
        load: async (path) =>
          (
            await this.preprocessors.run(
              computation,
              files.text(computation, paths.slash(path)),
              paths.slash(path),
            )
          ).css,
      });
      plugins.unshift(importer);
    }
    try {
      // The map is only read here. One is written when the sheets are put together.
      const options = {
        ...config.options,
        from: file,
        map: { prev: map ?? false, inline: false, annotation: false },
      };
      const result =
        plugins.length > 0 ? await postcss()(plugins).process(css, options) : undefined;
      for (const { type, file: path, dir, text: warning } of result?.messages ?? []) {
        if (type === 'dependency') files.dependOn(computation, paths.resolve(path));
        if (type === 'dir-dependency') {
          // Any file in the folder may matter, and only their names are watched.
          files.list(computation, paths.resolve(dir));
          forbidReuse();
        }
        if (type === 'warning') host.warn(`${paths.relative(host.root, file)}: ${warning}`);
      }
      return {
        ...compiled,
        root: (result?.root as Postcss.Root | undefined) ?? postcss().parse(css, options),
      };
    } catch (error) {
      const {
        reason = messageOf(error),
        file: at = file,
        line,
        column,
        source,
      } = error as Partial<Postcss.CssSyntaxError>;
      throw (
        findProblem(error) ??
        new Problem(reason, { place: { file: paths.slash(at), line, column, text: source } })
      );
    }
  }
}
