import type { CssOutput, FileStore } from '@pagewright/adapter-kit';
import { cached, type Entry, ModuleCode } from '@pagewright/core';
import type { PluginContext } from 'rollup';
import type { RollupSession } from '../session.ts';
import { StyleCompiler } from './compile.ts';
import type { ChunkLayout } from './groups.ts';
import { minifyCss } from './minify.ts';
import { type AssetsByModule, createCssOutput } from './output.ts';
import type { ClassNames } from './postcss-plugins.ts';
import { sheetFileOf } from './sheet-id.ts';
import { fillUrls, resolveUrls, type Sheet } from './urls.ts';
import { type BuildSheets, type CssFiles, writeCssFiles } from './write.ts';

const BYTE_ORDER_MARK = /^\uFEFF/;

/** Keeps the style sheets of the current build, and the CSS files that are made of them. */
export class RollupStyles {
  readonly #session: RollupSession;
  readonly #compiler: StyleCompiler;
  /** By an output's store. */
  readonly #cssFiles = new WeakMap<FileStore, Promise<CssFiles>>();
  readonly #assetsByModule: AssetsByModule = new Map();
  #sheets: BuildSheets = { byId: new Map(), entryNames: new Map() };

  constructor(session: RollupSession) {
    this.#session = session;
    this.#compiler = new StyleCompiler(session.site.project, session.css, () =>
      session.loadPostcssConfig(),
    );
  }

  get hasSheets(): boolean {
    return this.#sheets.byId.size > 0;
  }

  isSheet(id: string): boolean {
    return this.#sheets.byId.has(id);
  }

  startBuild(): void {
    this.#compiler.open();
    this.#assetsByModule.clear();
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

  /** Notes that a module holds the URL of the emitted file at `path`. */
  recordAsset(moduleId: string, path: string): void {
    cached(this.#assetsByModule, moduleId, () => new Set()).add(path);
  }

  /** Adds the CSS files to an output, at the first call for that output. */
  writeOutput(
    context: PluginContext,
    store: FileStore,
    getLayout: () => ChunkLayout,
  ): Promise<CssFiles> {
    return cached(this.#cssFiles, store, () =>
      writeCssFiles(this.#session, context, store, this.#sheets, getLayout()),
    );
  }

  /** To be called after `writeOutput`, with the same store. */
  async describeOutput(store: FileStore): Promise<CssOutput> {
    const cssFiles = await this.#cssFiles.get(store)!;
    return createCssOutput(store, cssFiles, this.#assetsByModule);
  }

  async #compile(
    text: string,
    id: string,
  ): Promise<{ sheet: Sheet; classNames: ClassNames | undefined }> {
    const { computation } = this.#session.build;
    const file = sheetFileOf(id);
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
