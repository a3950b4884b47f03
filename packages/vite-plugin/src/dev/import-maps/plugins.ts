import type { ServerResponse } from 'node:http';
import { BARE_NAME, EXTERNAL_PREFIX, withHostErrors } from '@pagewright/adapter-kit';
import {
  cached,
  Computation,
  isMapped,
  mappedNamesOf,
  mayHaveImportMap,
  readPage,
  type Site,
  STYLE_ID,
} from '@pagewright/core';
import type { Connect, DevEnvironment, Plugin } from 'vite';
import type { ViteSession } from '../../session.ts';
import { moduleUrlOf, pathOfImport } from '../module-paths.ts';
import { OWN_SCAN, resolveAsScan } from '../scan-resolve.ts';
import { DevImportMaps } from './dev-import-maps.ts';
import { UnbundledPackages } from './packages.ts';

/** Captures the quote and the name. */
const PREFIXED_SPECIFIER = new RegExp(`(["'\`])${EXTERNAL_PREFIX}(.*?)\\1`, 'g');
/** Spaces that keep the columns of the source map right. */
const PADDING = ' '.repeat(EXTERNAL_PREFIX.length);

const importMapsByEnvironment = new WeakMap<DevEnvironment, DevImportMaps>();
const packagesByEnvironment = new WeakMap<DevEnvironment, UnbundledPackages>();

export function importMapsOf({ site }: ViteSession, environment: DevEnvironment): DevImportMaps {
  return cached(importMapsByEnvironment, environment, () => new DevImportMaps(site, environment));
}

export function importMapPlugins(session: ViteSession): Plugin[] {
  return [mappedNamesPlugin(session), dependencyScanPlugin(session)];
}

/** Vite's types leave `scan` out of a hook's options. */
function isScan(options: object): boolean {
  return 'scan' in options && !!options.scan;
}

function mappedNamesPlugin(session: ViteSession): Plugin {
  return {
    name: 'pagewright:dev-import-maps',
    applyToEnvironment: ({ name }) => name === 'client',
    configureServer({ middlewares, environments }) {
      const importMaps = importMapsOf(session, environments.client);
      middlewares.use(refreshMiddleware(importMaps, environments.client));
    },
    resolveId: {
      order: 'pre',
      filter: { id: BARE_NAME },
      handler(name, importer, options) {
        if (!importer || isScan(options) || this.environment.mode !== 'dev') return undefined;
        return resolveBareName(session, this.environment, name, importer);
      },
    },
    // Vite's import analysis would rewrite a bare name, so the prefix stays until it has run.
    transform: {
      order: 'post',
      filter: { code: EXTERNAL_PREFIX },
      handler(code) {
        return { code: code.replace(PREFIXED_SPECIFIER, `$1$2$1${PADDING}`), map: null };
      },
    },
  };
}

async function resolveBareName(
  session: ViteSession,
  environment: DevEnvironment,
  name: string,
  importer: string,
): Promise<string | undefined> {
  const importMaps = importMapsOf(session, environment);
  if (importMaps.names.length === 0 || STYLE_ID.test(importer)) return undefined;
  const module = environment.moduleGraph.getModuleById(importer);
  if (!module) return undefined;

  const canResolve = async (): Promise<boolean> =>
    !!(await resolveAsScan(environment, name, importer));
  const isLeft = await withHostErrors(session.config.root, () =>
    importMaps.leavesToBrowser(name, module, canResolve),
  );
  if (isLeft) return EXTERNAL_PREFIX + name;

  const create = (): UnbundledPackages => new UnbundledPackages(environment, importMaps.names);
  return cached(packagesByEnvironment, environment, create).resolve(name, importer);
}

/** By the time that a browser asks for a module, Vite knows the imports that led the page to it. */
function refreshMiddleware(
  importMaps: DevImportMaps,
  { config, depsOptimizer }: DevEnvironment,
): Connect.NextHandleFunction {
  return (request, response, next) => {
    if (importMaps.names.length === 0) return next();
    const path = pathOfImport(config.base, request.originalUrl ?? request.url!);
    if (!path) return next();

    const url = moduleUrlOf(path);
    if (!depsOptimizer?.isOptimizedDepUrl(url)) forbidLongCaching(response);
    void importMaps.refresh(url).then(() => next(), next);
  };
}

/** Vite lets a browser keep a package's files for good, but their imports may now change. */
function forbidLongCaching(response: ServerResponse): void {
  const setHeader = response.setHeader.bind(response);
  response.setHeader = (name, value) => {
    const isForGood = name === 'Cache-Control' && String(value).includes('immutable');
    return setHeader(name, isForGood ? 'no-cache' : value);
  };
}

/** Vite's scan runs before any page is served, and would report a mapped name as missing. */
function dependencyScanPlugin(session: ViteSession): Plugin {
  const namesBySite = new WeakMap<Site, Promise<string[]>>();
  return {
    name: 'pagewright:scan-import-maps',
    resolveId: {
      // Only a name that nothing else resolves gets here, so few sites pay for the rendering.
      order: 'post',
      filter: { id: BARE_NAME },
      async handler(name, _importer, options) {
        if (!isScan(options) || options.isEntry || options.custom?.[OWN_SCAN]) return undefined;
        const { site } = session;
        const names = await cached(namesBySite, site, () => renderMappedNames(site));
        return isMapped(name, names) ? { id: name, external: true } : undefined;
      },
    },
  };
}

/** A page's failure is passed over here, and reported when the page is asked for. */
async function renderMappedNames(site: Site): Promise<string[]> {
  const names = new Set<string>();
  const computation = new Computation();
  const catalog = await site.loadCatalog().catch(() => undefined);
  for (const page of catalog?.pages ?? []) {
    const rendered = await site.render(computation, page).catch(() => undefined);
    const html = rendered?.htmlAfterHooks ?? '';
    if (!mayHaveImportMap(html)) continue;
    for (const name of mappedNamesOf(readPage(html, page.output), () => true)) names.add(name);
  }
  computation.invalidate();
  return [...names];
}
