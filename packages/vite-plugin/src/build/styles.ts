import { isStyleId, modulesInOrder, type CssOutput } from '@pagewright/adapter-kit';
import { type Entry, paths, Problem, reachable } from '@pagewright/core';
import type { OutputBundle, PluginContext } from 'rollup';

interface Snapshot {
  imports: readonly string[];
  dynamicImports: readonly string[];
  css: readonly string[];
  modules: readonly string[];
}

interface Metadata {
  viteMetadata?: { importedCss: Set<string>; importedAssets: Set<string> };
}

/** Has Vite build style entries, and reads back where their CSS went. */
export class ViteStyles {
  /** The chunks that only carry a linked sheet through the build. */
  #carriers: string[] = [];
  #standalone = new Map<string, string>();
  #chunks = new Map<string, Snapshot>();

  reset(): void {
    this.#carriers = [];
    this.#standalone = new Map();
  }

  /** Under `?url`, a sheet gets a file of its own whatever the settings for chunks and `cssCodeSplit`. Another
   * plugin's id would not load with a query. */
  add(context: PluginContext, { id, name, isStandalone }: Entry): void {
    if (isStandalone || !paths.isAbsolute(id)) {
      this.#standalone.set(id, context.emitFile({ type: 'chunk', id, name }));
    } else {
      this.#carriers.push(
        context.emitFile({
          type: 'chunk',
          id: `${id}${id.includes('?') ? '&' : '?'}url`,
          name: 'style',
          preserveSignature: 'strict',
        }),
      );
    }
  }

  /** Vite is about to fold the chunks that hold only CSS into their importers, and lose their order. */
  snapshot(context: PluginContext, bundle: OutputBundle): void {
    const carriers = new Set(this.#carriers.map((reference) => context.getFileName(reference)));
    this.#chunks = new Map();
    for (const [path, file] of Object.entries(bundle)) {
      if (file.type !== 'chunk' || carriers.has(path)) continue;
      const css = [...((file as Metadata).viteMetadata?.importedCss ?? [])];
      const modules = css.length > 0 ? file.moduleIds.filter(isStyleId) : [];
      this.#chunks.set(path, {
        imports: [...file.imports],
        dynamicImports: [...file.dynamicImports],
        css,
        modules,
      });
    }
    for (const { imports } of this.#chunks.values()) {
      for (const path of imports) carriers.delete(path);
    }
    for (const path of carriers) {
      for (const it of [path, `${path}.map`]) if (Object.hasOwn(bundle, it)) delete bundle[it];
    }
  }

  read(context: PluginContext, bundle: OutputBundle, root: string, isSplit: boolean): CssOutput {
    const chunks = this.#chunks;
    const bySource = new Map<string, string>();
    for (const path of Object.keys(bundle).filter((it) => it.endsWith('.css'))) {
      const file = bundle[path]!;
      // `?url` records an absolute path, and the CSS of a chunk a relative one.
      for (const source of file.type === 'asset' ? file.originalFileNames : []) {
        bySource.set(paths.slash(source), path);
      }
    }
    const sources = new Map(
      [...chunks.values()].flatMap(({ css, modules }) =>
        css.map((path) => [path, modules] as const),
      ),
    );
    const whole = isSplit ? undefined : bySource.get('style.css');
    const closure = (chunk: string): Snapshot[] =>
      reachable([chunk], (it) => chunks.get(it)?.imports ?? []).flatMap(
        (it) => chunks.get(it) ?? [],
      );
    const removed = new Set([...chunks.keys()].filter((path) => !Object.hasOwn(bundle, path)));
    const known = new Map<string, readonly string[]>();
    const standalone = this.#standalone;

    return {
      removed,
      pathOf({ id }) {
        const reference = standalone.get(id);
        const [file] = paths.splitQuery(id);
        const path = reference
          ? closure(context.getFileName(reference))
              .flatMap(({ css }) => css)
              .at(-1)
          : (bySource.get(file) ?? bySource.get(paths.relative(root, file)));
        if (path) return path;
        throw new Problem('Vite made no CSS file of this style sheet.', {
          place: { file },
          hint: 'Another plugin may have taken it over.',
        });
      },
      ofEntry(id, chunk) {
        if (whole) return [whole];
        const withCss = closure(chunk).filter(({ css }) => css.length > 0);
        const order =
          withCss.length > 1
            ? new Map(modulesInOrder(context, id, known).map((it, at) => [it, at]))
            : undefined;
        const rank = ({ modules }: Snapshot): number =>
          Math.max(-1, ...modules.map((it) => order?.get(it) ?? -1));
        return [
          ...new Set(withCss.toSorted((a, b) => rank(a) - rank(b)).flatMap(({ css }) => css)),
        ];
      },
      ofChunk: (chunk) => [
        ...new Set(
          [...(chunks.get(chunk)?.imports ?? []).filter((it) => removed.has(it)), chunk].flatMap(
            (it) => chunks.get(it)?.css ?? [],
          ),
        ),
      ],
      assetsOf: (chunk) => [
        ...((bundle[chunk] as Metadata | undefined)?.viteMetadata?.importedAssets ?? []),
      ],
      sourcesOf: (path) => sources.get(path),
      lazyImportsOf: (chunk) => chunks.get(chunk)?.dynamicImports,
    };
  }
}
