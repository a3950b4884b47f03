import { existsSync, readFileSync, statSync } from 'node:fs';
import { isRelativeBase, paths } from '@pagewright/core';
import type { Connect, Plugin } from 'vite';
import { acceptsHtml, isRead, NOT_FOUND_OUTPUTS, outputsFor, requestPath } from './routes.ts';
import type { Session } from './session.ts';

/** Has `vite preview` answer the same URLs as the dev server. */
export function preview(session: Session): Plugin {
  let givenBase = '/';
  return {
    name: 'pagewright:preview',
    enforce: 'post',
    config: ({ base = '/' }) => void (givenBase = base),
    configurePreviewServer({ middlewares, config }) {
      const folder = paths.resolve(config.root, config.build.outDir);
      const find = (outputs: readonly string[]): string | undefined =>
        outputs.find((output) => {
          const file = paths.join(folder, output);
          return (
            output.endsWith('.html') &&
            paths.isInside(folder, file) &&
            existsSync(file) &&
            statSync(file).isFile()
          );
        });
      const isApp = session.site.catalog().then(
        (catalog) => catalog.isApp,
        () => false,
      );

      const answer: Connect.NextHandleFunction = async (request, response, next) => {
        if (!isRead(request) || !acceptsHtml(request) || (await isApp)) return next();
        const path = requestPath(request, config.base);
        const found = find(outputsFor(path));
        // Relative URLs work only below the folder's own URL.
        if (found === `${path}/index.html` && isRelativeBase(givenBase)) {
          const [, query] = paths.splitQuery(request.originalUrl ?? '');
          return void response
            .writeHead(302, { Location: `./${encodeURIComponent(paths.basename(path))}/${query}` })
            .end();
        }
        const shown = found ?? find(NOT_FOUND_OUTPUTS);
        response.writeHead(found ? 200 : 404, {
          ...config.preview.headers,
          'Content-Type': 'text/html; charset=utf-8',
        });
        response.end(shown ? readFileSync(paths.join(folder, shown)) : 'Not found');
      };
      return () => void middlewares.use(answer);
    },
  };
}
