import { readFileSync } from 'node:fs';
import {
  type Bundler,
  type ImportContext,
  Computation,
  inspectScript,
  parseImport,
  paths,
  patternModule,
  type Problem,
  type Project,
  type ResolvedOptions,
  type Resolver,
  type Site,
  type TemplateImport,
  templateModule,
  lazyFunction,
} from '@pagewright/core';
import type { LoadResult, PluginContext, ResolveIdResult } from 'rollup';
import { withHostErrors } from '../errors.ts';
import { findTemplate } from './find-template.ts';
import { Importers } from './importers.ts';
import {
  decodeId,
  encodeId,
  type GeneratedModule,
  ID_PREFIX,
  parseEsmSpecifier,
  parsePatternSpecifier,
  RUNTIME_ID,
  toEsmSpecifier,
} from './module-id.ts';

const commonJsAsEsm = lazyFunction(() => import('../compile/commonjs.ts'), 'commonJsAsEsm');

export interface ImportSettings {
  options: ResolvedOptions;
  site(): Site;
  bundler(context: PluginContext): Bundler;
  /** Called in a dev server when a loaded module has gone out of date. */
  onStale?(context: PluginContext, id: string): void;
}

const COMMONJS_EXTENSION = /\.c[jt]s$/;

function isCommonJs({ files }: Project, file: string): boolean {
  if (!file.endsWith('.js')) return COMMONJS_EXTENSION.test(file);
  // Every read needs a computation, but nothing is to depend on this read.
  const computation = new Computation();
  const code = files.text(computation, file);
  computation.invalidate();
  return !inspectScript(code).isModule;
}

/** Resolves imports of templates, and generates their modules. */
export class TemplateLoader {
  readonly #settings: ImportSettings;
  /** A dev server loads only what some module has imported, or any URL could render any file. */
  readonly #resolvedIds = new Set<string>();
  /** By id: frees what the last load of the module holds in the dependency graph. */
  readonly #cleanups = new Map<string, () => void>();
  readonly #importers = new Importers();

  constructor(settings: ImportSettings) {
    this.#settings = settings;
  }

  get #site(): Site {
    return this.#settings.site();
  }

  get root(): string {
    return this.#site.project.host.root;
  }

  isTemplate(file: string): boolean {
    const { extensions } = this.#settings.options;
    return extensions.has(paths.extension(file));
  }

  async resolveId(
    context: PluginContext,
    specifier: string,
    importer: string,
  ): Promise<ResolveIdResult> {
    const scriptImport = parseEsmSpecifier(specifier);
    if (scriptImport) {
      const needsConverting = isCommonJs(this.#site.project, scriptImport.path);
      return needsConverting ? this.#register(scriptImport) : scriptImport.path;
    }

    const patternImport = parsePatternSpecifier(specifier, importer);
    if (patternImport) {
      const patternId = this.#register(patternImport);
      this.#importers.add(patternId, importer, specifier);
      return patternId;
    }

    const templateImport = parseImport(this.#settings.options, specifier);
    if (!templateImport) return undefined;
    const path = await this.#resolvePath(context, templateImport, importer);
    if (!path) return undefined;

    const id = this.#register({ ...templateImport, path });
    this.#site.warn(this.#importers.add(id, importer, specifier));
    return { id, moduleSideEffects: false };
  }

  load(context: PluginContext, id: string): LoadResult | Promise<LoadResult> {
    if (id === RUNTIME_ID) {
      // In the published package, the runtime lies beside the bundled plugin.
      const runtimeUrl = new URL('./runtime.js', import.meta.url);
      return readFileSync(runtimeUrl, 'utf8');
    }
    if (!id.startsWith(ID_PREFIX)) return undefined;
    const { isDevServer, root } = this.#site.project.host;
    if (isDevServer && !this.#resolvedIds.has(id)) return undefined;

    const module = decodeId(id, root);
    return withHostErrors(root, async () => {
      const code = await this.#generate(context, id, module);
      return { code, map: { mappings: '' } };
    });
  }

  /** Gives the module an id, and allows that id to be loaded. */
  #register(module: GeneratedModule): string {
    const id = encodeId(module, this.root);
    this.#resolvedIds.add(id);
    return id;
  }

  async #resolvePath(
    context: PluginContext,
    templateImport: TemplateImport,
    importer: string,
  ): Promise<string | undefined> {
    const found = findTemplate(this.#site.project, templateImport, importer);
    if (found || templateImport.form === 'folder') return found;

    const resolved = await context.resolve(templateImport.path, importer, { skipSelf: true });
    if (!resolved || resolved.external) return undefined;
    const isTemplateFile = paths.isAbsolute(resolved.id) && this.isTemplate(resolved.id);
    return isTemplateFile ? paths.slash(resolved.id) : undefined;
  }

  async #generate(context: PluginContext, id: string, module: GeneratedModule): Promise<string> {
    const { project, renderer } = this.#site;
    const { computation, resolver } = this.#startLoad(context, id);

    if (module.form === 'commonjs') {
      const onRead = (file: string): void => project.files.dependOn(computation, file);
      return commonJsAsEsm(module.path, module.without, this.root, onRead);
    }

    if (module.form === 'pattern') {
      return patternModule(project, computation, module.data.pattern, module.path);
    }

    project.checkPublishable(computation, module.path);
    await this.#site.loadCatalog();
    const ids = { runtime: RUNTIME_ID, asEsm: toEsmSpecifier };
    const warnings: Problem[] = [];
    const importContext: ImportContext = {
      renderer,
      resolver,
      computation,
      ids,
      warn: (problem) => void warnings.push(problem),
      importers: () => this.#importers.of(id),
      onSiteData: (reads) => void warnings.push(...this.#importers.setReads(id, reads)),
    };
    try {
      return await templateModule(importContext, module);
    } finally {
      this.#site.warn(warnings);
    }
  }

  /** Starts to track the inputs of a module, in place of those from its last load. */
  #startLoad(context: PluginContext, id: string): { computation: Computation; resolver: Resolver } {
    const cleanUpLastLoad = this.#cleanups.get(id);
    cleanUpLastLoad?.();

    let isReplaced = false;
    const computation = new Computation(() => {
      if (!isReplaced) this.#settings.onStale?.(context, id);
    });
    const bundler = this.#settings.bundler(context);
    const resolver = this.#site.createResolver({ ...bundler, addEntry() {} });

    this.#cleanups.set(id, () => {
      isReplaced = true;
      computation.invalidate();
      resolver.close();
    });
    return { computation, resolver };
  }
}
