import { existsSync, readFileSync, statSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { attributeOf, encodePath, isRelativeBase, paths, readPage } from '@pagewright/core';
import type { Connect, Plugin, ResolvedConfig } from 'vite';
import { injectTags } from './html-tags.ts';
import {
  acceptsHtml,
  indexOutputsAbove,
  isGetOrHead,
  NOT_FOUND_OUTPUTS,
  outputsFor,
  requestPath,
} from './routes.ts';
import type { ViteSession } from './session.ts';

const RELATIVE_BASE_WARNING =
  '[pagewright] With a relative "base", an index page cannot load its files from a deeper URL. ' +
  'The preview adds a <base> to it, but your server will not. Set "base" to the path of the site.';

/** Makes `vite preview` answer the same URLs as the dev server. */
export function previewPlugin(session: ViteSession): Plugin {
  return {
    name: 'pagewright:preview',
    enforce: 'post',
    configurePreviewServer({ middlewares, config }) {
      const middleware = previewMiddleware(session, config);
      return () => {
        middlewares.use(middleware);
      };
    },
  };
}

function previewMiddleware(
  { site, userSettings }: ViteSession,
  config: ResolvedConfig,
): Connect.NextHandleFunction {
  const outDir = paths.resolve(config.root, config.build.outDir);
  // Outside a build, Vite resolves a relative base to "/".
  const hasRelativeUrls = isRelativeBase(userSettings.base);
  const isSinglePageApp = site.loadCatalog().then(
    (catalog) => catalog.isSinglePageApp,
    () => false,
  );

  return async (request, response, next) => {
    if (!isGetOrHead(request) || !acceptsHtml(request)) return next();
    if (!userSettings.isSpa && (await isSinglePageApp)) return next();

    const path = requestPath(request, config.base);
    const page = findBuiltPage(outDir, outputsFor(path));
    // The relative URLs in a folder's index page work only if its own URL ends with a slash.
    if (page === `${path}/index.html` && hasRelativeUrls) {
      return redirectToFolder(request, response, path);
    }

    const appPage =
      !page && userSettings.isSpa ? findBuiltPage(outDir, indexOutputsAbove(path)) : undefined;
    const foundPage = page ?? appPage;
    const pageToSend = foundPage ?? findBuiltPage(outDir, NOT_FOUND_OUTPUTS);
    response.writeHead(foundPage ? 200 : 404, {
      ...config.preview.headers,
      'Content-Type': 'text/html; charset=utf-8',
    });
    if (!pageToSend) return void response.end('Not found');

    const content = readFileSync(paths.join(outDir, pageToSend));
    const needsBase = appPage && hasRelativeUrls && folderOf(appPage) !== folderOf(path);
    response.end(needsBase ? withBaseTag(config, content.toString(), appPage) : content);
  };
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** Makes the relative URLs of a page work at a URL in another folder. */
function withBaseTag({ base, logger }: ResolvedConfig, html: string, output: string): string {
  const { tags } = readPage(html, output);
  if (tags.some((tag) => tag.name === 'base' && attributeOf(tag, 'href'))) return html;
  logger.warnOnce(RELATIVE_BASE_WARNING);
  const href = base + encodePath(folderOf(output));
  return injectTags(html, output, [{ tag: 'base', attrs: { href } }]);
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
