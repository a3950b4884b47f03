import type { CssOutput, FileStore } from '@pagewright/adapter-kit';
import { type Entry, ModuleCode, paths } from '@pagewright/core';
import type { PluginContext } from 'rollup';
import type { RollupSession } from '../session.ts';
import { StyleCompiler } from './compile.ts';
import { minifyCss } from './minify.ts';
import { createCssOutput } from './output.ts';
import type { ClassNames } from './postcss-plugins.ts';
import { fillUrls, resolveUrls, type Sheet } from './urls.ts';
import { type BuildSheets, type CssFiles, writeCssFiles } from './write.ts';

const BYTE_ORDER_MARK = /^\uFEFF/;

/** Keeps the style sheets of the current build, and the CSS files that are made of them. */
export class RollupStyles {
  readonly #session: RollupSession;
  readonly #compiler: StyleCompiler;
  /** By an output's store, and also by its plugin context, which is all that some hooks get. */
  readonly #cssFiles = new WeakMap<FileStore | PluginContext, CssFiles>();
  #sheets: BuildSheets = { byId: new Map(), entryNames: new Map() };

  constructor(session: RollupSession) {
    this.#session = session;
    this.#compiler = new StyleCompiler(session.site.project, session.css);
  }

  startBuild(): void {
    this.#sheets = { byId: new Map(), entryNames: new Map() };
  }

  endBuild(): Promise<void> {
    return this.#compiler.close();
  }

  /** Has Rollup load a sheet that gets a CSS file to itself. */
  addEntry(context: PluginContext, { id, name }: Pick<Entry, 'id' | 'name'>): Promise<unknown> {
    const { entryNames } = this.#sheets;
    if (!entryNames.has(id)) entryNames.set(id, name);
    return context.load({ id });
  }

  /** Compiles a sheet and keeps it for the output. Gives the code of its JavaScript module. */
  async transformSheet(text: string, id: string): Promise<string> {
    const { sheet, classNames } = await this.#compile(text, id);
    this.#sheets.byId.set(id, sheet);
    return classNames ? cssModuleCode(classNames) : '';
  }

  /** The module for `import css from './a.css?inline'`, with its URLs as the script sees them. */
  async loadInlineSheet(file: string): Promise<string> {
    const { site, build, options } = this.#session;
    const text = site.project.files.text(build.computation, file);
    const { sheet } = await this.#compile(text, file);

    let css = sheet.root.toString();
    if (options.minify) {
      const minified = await minifyCss({ code: css }, file);
      css = minified.code;
    }

    const { base } = site.project.host;
    const moduleCode = new ModuleCode();
    css = fillUrls(css, sheet, (resolvedUrl) => moduleCode.url(resolvedUrl, base) ?? '');
    const expression = moduleCode.stringExpression(css);
    return moduleCode.write(`export default ${expression};`);
  }

  async writeOutput(context: PluginContext, store: FileStore): Promise<void> {
    const cssFiles = await writeCssFiles(this.#session, context, store, this.#sheets);
    this.#cssFiles.set(store, cssFiles);
    this.#cssFiles.set(context, cssFiles);
  }

  /** To be called after `writeOutput`, with the same context. */
  cssFilesOf(context: PluginContext): CssFiles {
    return this.#cssFiles.get(context)!;
  }

  /** To be called after `writeOutput`, with the same store. */
  describeOutput(store: FileStore): CssOutput {
    const cssFiles = this.#cssFiles.get(store)!;
    return createCssOutput(store, cssFiles);
  }

  async #compile(
    text: string,
    id: string,
  ): Promise<{ sheet: Sheet; classNames: ClassNames | undefined }> {
    const { computation } = this.#session.build;
    const file = paths.slash(id);
    const source = text.replace(BYTE_ORDER_MARK, '');
    const { root, classNames } = await this.#compiler.compile(computation, source, file);
    const sheet = await resolveUrls(this.#session, root, file);
    return { sheet, classNames };
  }
}

/** Exports each class name on its own, and all of them as the default export. */
function cssModuleCode(classNames: ClassNames): string {
  const namedExports = Object.entries(classNames).filter(([name]) => name !== 'default');
  const lines = namedExports.map(([name, value], index) => {
    // A class name need not be an identifier, so it is exported under a quoted name.
    const variable = `$${index}`;
    const declaration = `const ${variable} = ${JSON.stringify(value)};`;
    return `${declaration} export { ${variable} as ${JSON.stringify(name)} };`;
  });
  lines.push(`export default ${JSON.stringify(classNames)};`);
  return lines.join('\n');
}
