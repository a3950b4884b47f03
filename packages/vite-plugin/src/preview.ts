import { existsSync, readFileSync, statSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { isRelativeBase, paths, type Site } from '@pagewright/core';
import type { Connect, Plugin, ResolvedConfig } from 'vite';
import { acceptsHtml, isGetOrHead, NOT_FOUND_OUTPUTS, outputsFor, requestPath } from './routes.ts';
import type { ViteSession } from './session.ts';

/** Makes `vite preview` answer the same URLs as the dev server. */
export function previewPlugin(session: ViteSession): Plugin {
  // Outside a build, Vite resolves a relative base to "/", so it is read from the user's config.
  let userBase = '/';
  return {
    name: 'pagewright:preview',
    enforce: 'post',
    config({ base = '/' }) {
      userBase = base;
    },
    configurePreviewServer({ middlewares, config }) {
      const middleware = previewMiddleware(session.site, config, userBase);
      return () => {
        middlewares.use(middleware);
      };
    },
  };
}

function previewMiddleware(
  site: Site,
  config: ResolvedConfig,
  userBase: string,
): Connect.NextHandleFunction {
  const outDir = paths.resolve(config.root, config.build.outDir);
  const isSinglePageApp = site.loadCatalog().then(
    (catalog) => catalog.isSinglePageApp,
    () => false,
  );

  return async (request, response, next) => {
    if (!isGetOrHead(request) || !acceptsHtml(request)) return next();
    if (await isSinglePageApp) return next();

    const path = requestPath(request, config.base);
    const page = findBuiltPage(outDir, outputsFor(path));
    // The relative URLs in a folder's index page work only if its own URL ends with a slash.
    if (page === `${path}/index.html` && isRelativeBase(userBase)) {
      return redirectToFolder(request, response, path);
    }

    const pageToSend = page ?? findBuiltPage(outDir, NOT_FOUND_OUTPUTS);
    response.writeHead(page ? 200 : 404, {
      ...config.preview.headers,
      'Content-Type': 'text/html; charset=utf-8',
    });
    if (pageToSend) {
      const file = paths.join(outDir, pageToSend);
      response.end(readFileSync(file));
    } else {
      response.end('Not found');
    }
  };
}

/** The first of `outputs` that is an HTML file in `outDir`. */
function findBuiltPage(outDir: string, outputs: readonly string[]): string | undefined {
  return outputs.find((output) => {
    if (!output.endsWith('.html')) return false;
    const file = paths.join(outDir, output);
    return paths.isInside(outDir, file) && existsSync(file) && statSync(file).isFile();
  });
}

function redirectToFolder(
  request: Connect.IncomingMessage,
  response: ServerResponse,
  path: string,
): void {
  const [, query] = paths.splitQuery(request.originalUrl ?? '');
  const folderName = encodeURIComponent(paths.basename(path));
  response.writeHead(302, { Location: `./${folderName}/${query}` });
  response.end();
}
