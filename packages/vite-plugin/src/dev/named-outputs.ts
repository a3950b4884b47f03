// Serves what the options `copy` and `entries` put at URLs of the user's choice.
import { toHostError } from '@pagewright/adapter-kit';
import {
  cached,
  Computation,
  decodePercents,
  findCopiedFile,
  lazyImport,
  type NamedOutput,
  paths,
  type Project,
} from '@pagewright/core';
import type Sirv from 'sirv';
import type { Connect, ViteDevServer } from 'vite';
import { isGetOrHead } from '../routes.ts';
import type { DevRenderer } from './renderer.ts';

const sirv = lazyImport<typeof Sirv>('sirv');

/** From the output folder. These middlewares come before Vite takes the base off a URL. */
function outputPathOf(request: Connect.IncomingMessage, base: string): string | undefined {
  const [path] = paths.splitQuery(request.url ?? '');
  if (!isGetOrHead(request) || !path.startsWith(base)) return undefined;
  return decodePercents(path.slice(base.length));
}

export function copiedFilesMiddleware(
  project: Project,
  { config }: ViteDevServer,
): Connect.NextHandleFunction {
  return (request, response, next) => {
    const path = outputPathOf(request, config.base);
    // With such a query, a script imports a source file that has the same path as its copy.
    if (path === undefined || /[?&]import\b/.test(request.url!)) return next();

    const computation = new Computation();
    const isFolder = path === '' || path.endsWith('/');
    const file = findCopiedFile(project, computation, isFolder ? `${path}index.html` : path);
    computation.invalidate();
    if (!file) return next();

    for (const [name, value] of Object.entries(config.server.headers ?? {})) {
      if (value !== undefined) response.setHeader(name, value);
    }
    const serve = sirv()(paths.dirname(file), { dev: true, etag: true, extensions: [] });
    // sirv ends a path at `#` or `?`, and decodes neither. It does take a URL that is already parsed.
    const pathname = `/${encodeURI(paths.basename(file))}`;
    Object.assign(request, { url: pathname, _parsedUrl: { raw: pathname, pathname } });
    serve(request, response, next);
  };
}

/** Builds the entry that is asked for, which the next middleware then serves. */
export function namedEntriesMiddleware(
  project: Project,
  server: ViteDevServer,
  renderer: DevRenderer,
): Connect.NextHandleFunction {
  const { base, root } = server.config;
  const builds = new Map<NamedOutput, Promise<void>>();

  function build(named: NamedOutput): Promise<void> {
    const computation = new Computation(() => {
      builds.delete(named);
      server.environments.client.hot.send({ type: 'full-reload' });
    });
    const building = renderer.buildNamedEntry(named, computation);
    // A failure may be for want of a file that nothing watches yet.
    building.catch(() => builds.delete(named));
    return building;
  }

  return (request, _response, next) => {
    const path = outputPathOf(request, base);
    const named = project.namedEntries.find(({ output }) => output === path);
    if (!named) return next();
    const building = cached(builds, named, () => build(named));
    building.then(
      () => next(),
      (error: unknown) => next(toHostError(error, root)),
    );
  };
}
