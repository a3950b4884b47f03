import {
  type HostAdapter,
  readInput,
  splitPlaceholders,
  styleEntries,
} from '@pagewright/adapter-kit';
import {
  isPlainOutput,
  joinPluginUrl,
  paths,
  Problem,
  type SitePage,
  urlFor,
} from '@pagewright/core';
import type { IndexHtmlTransformContext } from 'vite';
import { addNonces, envReplacer, htmlHooks, injectTags, runHtmlHooks } from '../html-hooks.ts';
import { givenInput, type Session } from '../session.ts';
import { updateManifest } from './manifest.ts';
import type { ViteStyles } from './styles.ts';

export function viteAdapter(session: Session, styles: ViteStyles): HostAdapter {
  const contextOf = ({ output }: SitePage): IndexHtmlTransformContext => ({
    path: `/${output}`,
    filename: paths.join(session.config.root, output),
  });

  return {
    site: () => session.site,
    scripts: () => session.scripts,
    onStart: () => styles.reset(),
    entries: () => styleEntries(readInput(givenInput(session.config), session.config.root)),
    addStyle: (context, entry) => styles.add(context, entry),
    styles: (context, bundle) =>
      styles.read(context, bundle, session.config.root, session.config.build.cssCodeSplit),
    canLoad(id) {
      const [file] = paths.splitQuery(id);
      return !paths.isAbsolute(id) || (session.config.assetsInclude(file) && !file.includes('#'));
    },
    isPlainAsset: ({ meta }) => !!meta['vite:asset'],
    withoutPreloads: (code) =>
      code.replace(/^const __vite__mapDeps=.*/m, 'const __vite__mapDeps=()=>[];'),

    url(path, from, kind) {
      const { base } = session.site.project.host;
      const hostType = from.endsWith('.css') ? 'css' : 'html';
      const custom =
        kind === 'page'
          ? undefined
          : session.config.experimental.renderBuiltUrl?.(path, {
              type: kind,
              hostId: from,
              hostType,
              ssr: false,
            });
      if (typeof custom === 'string' && custom) return custom;
      if (typeof custom !== 'object') return urlFor(base, path, from);
      if (custom.runtime) {
        throw new Problem(
          `"renderBuiltUrl" gave { runtime } for ${path}, which ${from} cannot run.`,
        );
      }
      return urlFor(custom.relative ? './' : base, path, from);
    },

    preloads(path, imports, page) {
      const { modulePreload } = session.config.build;
      if (modulePreload === false) return [];
      return (
        modulePreload.resolveDependencies?.(path, [...imports], {
          hostId: page,
          hostType: 'html',
        }) ?? imports
      );
    },

    earlyHtmlTransform(context) {
      const { config } = session;
      const { early } = htmlHooks(config);
      const replaceEnv = envReplacer(config);
      const nonce = config.html?.cspNonce;
      return async (html, page) => {
        if (isPlainOutput(page.output)) return replaceEnv(html, page.source);
        const meta = nonce
          ? [{ tag: 'meta', injectTo: 'head' as const, attrs: { property: 'csp-nonce', nonce } }]
          : [];
        return replaceEnv(
          await runHtmlHooks(early, context, injectTags(html, page.output, meta), contextOf(page)),
          page.source,
        );
      };
    },

    lateHtmlTransform(context, bundle, output) {
      const { late } = htmlHooks(session.config);
      const nonce = session.config.html?.cspNonce;
      if (late.length === 0 && !nonce) return undefined;
      return async (html, page, [script = '']) => {
        if (isPlainOutput(page.output)) return html;
        const hooked = await runHtmlHooks(late, context, html, {
          ...contextOf(page),
          bundle,
          chunk: bundle[script],
        } as unknown as IndexHtmlTransformContext);
        const withUrls = joinPluginUrl(splitPlaceholders(hooked), (reference) =>
          output.url(output.pluginPath(reference), page.output, 'asset'),
        );
        return nonce ? addNonces(withUrls, page.output, nonce) : withUrls;
      };
    },

    onWritten: (bundle, written, output) => updateManifest(session.config, bundle, written, output),
    info: (_context, message) => session.config.logger.info(`\n${message}`),
  };
}
