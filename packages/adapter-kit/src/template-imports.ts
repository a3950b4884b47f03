import { readFileSync } from 'node:fs';
import * as core from '@pagewright/core';
import {
  type Bundler,
  Computation,
  paths,
  type Problem,
  type ResolvedOptions,
  type Site,
  type TemplateImport,
} from '@pagewright/core';
import type { Plugin, PluginContext } from 'rollup';
import { commonJsAsEsm } from './compile/node-modules.ts';
import { withHostErrors } from './errors.ts';

export interface ImportSettings {
  options: ResolvedOptions;
  site(): Site;
  bundler(context: PluginContext): Bundler;
  /** In a dev server: a loaded module has gone out of date. */
  onStale?(context: PluginContext, id: string): void;
}

type GeneratedModule = TemplateImport | { form: 'commonjs'; path: string; without: string[] };

const PREFIX = '\0pagewright/';
const RUNTIME_ID = `${PREFIX}runtime.js`;
const AS_ESM = 'pagewright-esm:';

function isCommonJs({ project }: Site, file: string): boolean {
  if (!file.endsWith('.js')) return /\.c[jt]s$/.test(file);
  const computation = new Computation();
  const text = project.files.text(computation, file);
  computation.invalidate();
  return !core.inspectScript(text).isModule;
}

/** Lets scripts import templates. */
export function templateImports({ options, site, bundler, onStale }: ImportSettings): Plugin {
  /** A dev server loads only what some module has imported, or any URL could render any file. */
  const resolved = new Set<string>();
  const loaded = new Map<string, () => void>();
  const root = (): string => site().project.host.root;

  // The request is in the id, so that an id from the host's cache still means something. It ends in ".js" to keep
  // plugins for HTML, CSS and the like away.
  function idOf(request: GeneratedModule): string {
    const name = paths.stem(request.path).replace(/[^\w-]+/g, '_');
    const packed = Buffer.from(
      JSON.stringify({ ...request, path: paths.relative(root(), request.path) }),
    ).toString('base64url');
    const id = `${PREFIX}${packed}/${name}.js`;
    resolved.add(id);
    return id;
  }

  async function locate(
    context: PluginContext,
    { path, form }: TemplateImport,
    importer: string,
  ): Promise<string | undefined> {
    const { project } = site();
    const beside = paths.isRelative(path)
      ? [paths.resolve(paths.dirname(paths.splitQuery(importer)[0]), path)]
      : [];
    const fromRoot = paths.isAbsolute(path) ? [paths.slash(path), paths.join(root(), path)] : [];
    const computation = new Computation();
    const wanted = form === 'folder' ? 'folder' : 'file';
    const found = [
      ...beside,
      ...(core.applyAlias(project.host, path)?.paths ?? []),
      ...fromRoot,
    ].find((it) => project.files.kind(computation, it) === wanted);
    computation.invalidate();
    if (found || form === 'folder') return found;
    const byHost = await context.resolve(path, importer, { skipSelf: true });
    return byHost &&
      !byHost.external &&
      paths.isAbsolute(byHost.id) &&
      options.extensions.has(paths.extension(byHost.id))
      ? paths.slash(byHost.id)
      : undefined;
  }

  async function generate(
    context: PluginContext,
    id: string,
    request: GeneratedModule,
  ): Promise<string> {
    const { project, renderer } = site();
    loaded.get(id)?.();
    let isReplaced = false;
    const computation = new Computation(() => isReplaced || onStale?.(context, id));
    const resolver = site().resolver({ ...bundler(context), addEntry() {} });
    loaded.set(id, () => {
      isReplaced = true;
      computation.invalidate();
      resolver.close();
    });
    if (request.form === 'commonjs') {
      return commonJsAsEsm(request.path, request.without, root(), (file) =>
        project.files.dependOn(computation, file),
      );
    }
    project.checkPublishable(computation, request.path);
    await site().catalog();
    const ids = {
      runtime: RUNTIME_ID,
      asEsm: (file: string, without: readonly string[]) => AS_ESM + [file, ...without].join('|'),
    };
    const warn = (problem: Problem): void => site().warn([problem]);
    return core.templateModule({ renderer, resolver, computation, ids, warn }, request);
  }

  return {
    name: 'pagewright:imports',
    resolveId: {
      order: 'pre',
      filter: { id: [core.importPattern(options), /pagewright(?:-esm:|\/)/] },
      handler(specifier, importer, { isEntry, custom }) {
        return withHostErrors(root(), async () => {
          if (specifier.startsWith(PREFIX)) return specifier;
          // A dev server names an HTML file as the importer of whatever a browser asks for.
          if (
            !importer ||
            isEntry ||
            custom?.pagewright ||
            options.extensions.has(paths.extension(importer))
          ) {
            return undefined;
          }
          if (specifier.startsWith(AS_ESM)) {
            const [path = '', ...without] = specifier.slice(AS_ESM.length).split('|');
            return isCommonJs(site(), path) ? idOf({ form: 'commonjs', path, without }) : path;
          }
          const request = core.parseImport(options, specifier);
          const path = request && (await locate(this, request, importer));
          return path ? { id: idOf({ ...request, path }), moduleSideEffects: false } : undefined;
        });
      },
    },
    load: {
      order: 'pre',
      filter: { id: /pagewright\// },
      handler(id) {
        if (id === RUNTIME_ID) {
          return readFileSync(new URL('./runtime.js', import.meta.url), 'utf8');
        }
        if (!id.startsWith(PREFIX) || (site().project.host.isDevServer && !resolved.has(id))) {
          return undefined;
        }
        const request = JSON.parse(
          Buffer.from(id.split('/')[1]!, 'base64url').toString(),
        ) as GeneratedModule;
        return withHostErrors(root(), async () => ({
          code: await generate(this, id, { ...request, path: paths.resolve(root(), request.path) }),
          map: { mappings: '' },
        }));
      },
    },
  };
}
