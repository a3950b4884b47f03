import { existsSync } from 'node:fs';
import { withHostErrorsSync } from '@pagewright/adapter-kit';
import { paths, Problem, shouldInline } from '@pagewright/core';
import type { Plugin, ResolvedConfig } from 'vite';
import type { Session } from './session.ts';

/** By the name of one of their plugins: packages that need Vite's own HTML build, and what to do instead. */
const INCOMPATIBLE: Record<string, [name: string, hint: string]> = {
  'vite:legacy-config': [
    '@vitejs/plugin-legacy',
    'Remove it, and set "build.target" to the oldest browsers that you support.',
  ],
  'vite:singlefile': ['vite-plugin-singlefile', 'Remove it, and set the option "inline: true".'],
};

export const buildsPages = ({ build }: Pick<ResolvedConfig, 'build'>): boolean =>
  !build.lib && !build.ssr;

function refuseIncompatible(config: ResolvedConfig): void {
  for (const { name } of config.plugins) {
    const [packageName, hint] = INCOMPATIBLE[name] ?? [];
    if (packageName) {
      throw new Problem(
        `${packageName} cannot be used with Pagewright: it needs Vite's own HTML build.`,
        { hint },
      );
    }
  }
  if ((config.build as { chunkImportMap?: unknown }).chunkImportMap) {
    throw new Problem('"build.chunkImportMap" cannot be used with Pagewright.', {
      hint: 'Turn it off.',
    });
  }
}

/** Vite orders plugins only by `enforce`, and a few hooks must be the very first or last of their kind. */
export function movePlugin(config: ResolvedConfig, name: string, to: 'start' | 'end'): void {
  const plugins = config.plugins as Plugin[];
  const moved = plugins.splice(
    plugins.findIndex((plugin) => plugin.name === name),
    1,
  );
  plugins.splice(to === 'start' ? 0 : plugins.length, 0, ...moved);
}

export function configure(session: Session): Plugin {
  const { assets } = session.options.inline;
  return {
    name: 'pagewright:config',
    enforce: 'pre',
    config: ({ root = '.', base = '/', optimizeDeps }, { command }) => ({
      // From disk, only relative URLs work.
      ...(session.options.selfContained && command === 'build' && base === '/' && { base: './' }),
      ...(assets !== undefined && {
        build: {
          assetsInlineLimit: (file, { length }) => shouldInline(assets, [file], () => length),
        },
      }),
      // Vite would read every HTML file as a page of its own. Dependencies are found as pages ask for them instead.
      ...(!optimizeDeps?.entries &&
        !existsSync(paths.join(root, 'index.html')) && { optimizeDeps: { entries: [] } }),
    }),
    configResolved(config) {
      session.start(config);
      if (config.command === 'build' && buildsPages(config)) {
        withHostErrorsSync(() => refuseIncompatible(config));
      }
    },
  };
}
