import {
  type CssOutput,
  type FileStore,
  isStyleId,
  modulesInOrder,
  withHostErrors,
} from '@pagewright/adapter-kit';
import { type Entry, isStyleFile, ModuleCode, paths } from '@pagewright/core';
import type { NormalizedOutputOptions, OutputChunk, Plugin, PluginContext } from 'rollup';
import { urlExpression } from '../assets.ts';
import type { Session } from '../session.ts';
import { StyleCompiler } from './compile.ts';
import { type Group, groupSheets } from './groups.ts';
import { fillUrls, resolveUrls, type Sheet } from './urls.ts';
import { minifyCss, writeSheets } from './write.ts';

/** The CSS files of one output. */
interface CssFiles {
  /** By the id of a sheet that has a file of its own. */
  own: Map<string, string>;
  /** By the id of an entry or a lazy module. */
  imported: Map<string, string[]>;
}

const SHEET_URL = 'PAGEWRIGHT_SHEET_';

/** Adds the links that are not in the page yet, and waits for them. A joined script brings its CSS itself. */
const loadStyles = (urls: string): string =>
  `Promise.all(import.meta.joined ? [] : [${urls}].map((url) => { const href = new URL(url, location.href).href; ` +
  `const link = [...document.querySelectorAll("link[rel=stylesheet]")].find((it) => it.href === href); if (link) return link.loaded; ` +
  `const added = Object.assign(document.createElement("link"), { rel: "stylesheet", href }); ` +
  `return (added.loaded = new Promise((done, fail) => { added.onload = done; added.onerror = () => { added.remove(); fail(new Error("Cannot load " + href)); }; document.head.append(added); })); }))`;

/** Rollup builds no CSS, so this does. A sheet is an empty module, and its CSS is written beside the chunks. */
export class RollupStyles {
  readonly #session: Session;
  readonly #compiler: StyleCompiler;
  readonly #storeFor: (context: PluginContext, options: NormalizedOutputOptions) => FileStore;
  /** By the output's store, and by its plugin context, which is all that some hooks are given. */
  readonly #written = new WeakMap<object, CssFiles>();
  #sheets = new Map<string, Sheet>();
  /** By id: the name of each sheet that gets a file of its own. */
  #own = new Map<string, string>();

  constructor(
    session: Session,
    storeFor: (context: PluginContext, options: NormalizedOutputOptions) => FileStore,
  ) {
    this.#session = session;
    this.#compiler = new StyleCompiler(session.site.project, session.css);
    this.#storeFor = storeFor;
  }

  add(context: PluginContext, { id, name }: Pick<Entry, 'id' | 'name'>): Promise<unknown> {
    if (!this.#own.has(id)) this.#own.set(id, name);
    return context.load({ id });
  }

  async #compile(
    text: string,
    id: string,
  ): Promise<Sheet & { names?: Record<string, string> | undefined }> {
    const file = paths.slash(id);
    const { root, names } = await this.#compiler.compile(
      this.#session.build.computation,
      text.replace(/^\uFEFF/, ''),
      file,
    );
    return { ...(await resolveUrls(this.#session, root, file)), names };
  }

  /** `import css from './a.css?inline'`, with its URLs as the script sees them. */
  async #asString(file: string): Promise<string> {
    const { site, build, options } = this.#session;
    const sheet = await this.#compile(site.project.files.text(build.computation, file), file);
    const css = options.minify
      ? (await minifyCss({ code: sheet.root.toString() }, file)).code
      : sheet.root.toString();
    const code = new ModuleCode();
    const { base } = site.project.host;
    const text = fillUrls(css, sheet, (resolvedUrl) => code.url(resolvedUrl, base) ?? '');
    return code.write(`export default ${code.stringExpression(text)};`);
  }

  async #write(context: PluginContext, store: FileStore): Promise<void> {
    const sheets = this.#sheets;
    const groups =
      sheets.size > 0 ? groupSheets(context, (id) => sheets.has(id)) : new Map<string, Group[]>();
    const own = new Map([...this.#own].map(([id, name]) => [id, { name, sheets: [id] }]));
    // A sheet that is both linked and imported is one file.
    const same = (group: Group): Group =>
      (group.sheets.length === 1 && own.get(group.sheets[0]!)) || group;
    const all = [...new Set([...own.values(), ...[...groups.values()].flat().map(same)])];
    const adders = await Promise.all(
      all.map((group) =>
        writeSheets(
          this.#session,
          store,
          group.name,
          group.sheets.map((id) => sheets.get(id)!),
        ),
      ),
    );
    const pathOf = new Map(all.map((group, at) => [group, adders[at]!()]));
    const written: CssFiles = {
      own: new Map([...own].map(([id, group]) => [id, pathOf.get(group)!])),
      imported: new Map(
        [...groups].map(([id, list]) => [id, list.map((group) => pathOf.get(same(group))!)]),
      ),
    };
    this.#written.set(store, written).set(context, written);
  }

  /** A lazy import of nothing but plain sheets has no code to load. */
  #isBare(context: PluginContext, id: string | null): boolean {
    const hasNoCode = (it: string): boolean =>
      context.getModuleInfo(it)?.code?.replace(/\s+|import\s*["'][^"']*["'];?/gy, '') === '';
    return !!id && modulesInOrder(context, id).every(hasNoCode);
  }

  read(store: FileStore): CssOutput {
    const { own, imported } = this.#written.get(store)!;
    const chunks = new Map(
      Object.entries(store.bundle).filter(
        (entry): entry is [string, OutputChunk] => entry[1].type === 'chunk',
      ),
    );
    const idsOf = (path: string): string[] =>
      [chunks.get(path)?.facadeModuleId ?? [], chunks.get(path)?.moduleIds ?? []].flat();
    return {
      removed: new Set(
        [...chunks]
          .filter(
            ([, chunk]) =>
              chunk.isDynamicEntry && this.#isBare(store.context, chunk.facadeModuleId),
          )
          .map(([path]) => path),
      ),
      pathOf: ({ id }) => own.get(id)!,
      ofEntry: (id, chunk) =>
        imported.get(id) ?? imported.get(chunks.get(chunk)?.facadeModuleId ?? '') ?? [],
      ofChunk: (path) => [...new Set(idsOf(path).flatMap((id) => imported.get(id) ?? []))],
      assetsOf: (path) => [
        ...(chunks.get(path)?.referencedFiles ?? []),
        ...idsOf(path).flatMap((id) => (id.endsWith('?url') && own.get(id.slice(0, -4))) || []),
      ],
      sourcesOf: () => undefined,
      lazyImportsOf: () => undefined,
    };
  }

  plugin(): Plugin {
    // oxlint-disable-next-line typescript/no-this-alias -- in a hook, `this` is the host's context
    const styles = this;
    const { root, site } = this.#session;
    const { base } = site.project.host;
    return {
      name: 'pagewright:css',
      buildStart: {
        order: 'pre',
        handler: () => {
          this.#sheets = new Map();
          this.#own = new Map();
        },
      },
      load(id) {
        const [file, query] = paths.splitQuery(id);
        if (!isStyleFile(file) || !paths.isAbsolute(file)) return undefined;
        return withHostErrors(root, async () => {
          if (/[?&]inline\b/.test(query)) {
            return { code: await styles.#asString(paths.slash(file)), moduleSideEffects: false };
          }
          if (query !== '?url') return undefined;
          await styles.add(this, { id: file, name: paths.stem(file) });
          return `export default import.meta.${SHEET_URL}${Buffer.from(paths.relative(root, file)).toString('hex')};`;
        });
      },
      // What a sheet names must be resolved in every build. Its compiling is remembered by the site.
      shouldTransformCachedModule: ({ id }) => isStyleId(id) || undefined,
      transform: {
        order: 'post',
        handler: (text, id) => {
          if (!isStyleId(id)) return undefined;
          return withHostErrors(root, async () => {
            const { names, ...sheet } = await this.#compile(text, id);
            this.#sheets.set(id, sheet);
            const named = Object.entries(names ?? {})
              .filter(([name]) => name !== 'default')
              .map(
                ([name, value], at) =>
                  `const $${at} = ${JSON.stringify(value)}; export { $${at} as ${JSON.stringify(name)} };`,
              );
            return {
              code: names ? [...named, `export default ${JSON.stringify(names)};`].join('\n') : '',
              map: { mappings: '' },
              moduleSideEffects: false,
            };
          });
        },
      },
      buildEnd: () => this.#compiler.preprocessors.close(),
      // Rollup would fold a lazy chunk that has no code into its importer, and the import with its CSS would be gone.
      outputOptions: (options) => ({ experimentalMinChunkSize: 0, ...options }),
      renderStart(options) {
        return withHostErrors(root, () => styles.#write(this, styles.#storeFor(this, options)));
      },
      resolveImportMeta(property, { chunkId }) {
        if (!property?.startsWith(SHEET_URL)) return undefined;
        const file = paths.resolve(
          root,
          Buffer.from(property.slice(SHEET_URL.length), 'hex').toString(),
        );
        return urlExpression(base, styles.#written.get(this)!.own.get(file)!, chunkId);
      },
      renderDynamicImport({ targetModuleId, chunk }) {
        const files = styles.#written.get(this)!.imported.get(targetModuleId ?? '') ?? [];
        const isBare = styles.#isBare(this, targetModuleId);
        if (files.length === 0 && !isBare) return undefined;
        const loading = loadStyles(
          files.map((path) => urlExpression(base, path, chunk.fileName)).join(', '),
        );
        return isBare
          ? { left: `${loading}.then(() => (`, right: ', {}))' }
          : { left: `${loading}.then(() => import(`, right: '))' };
      },
    };
  }
}
