import { existsSync } from 'node:fs';
import {
  createWatcher,
  readInput,
  scriptInput,
  SiteBuilder,
  templateImports,
} from '@pagewright/adapter-kit';
import { paths } from '@pagewright/core';
import type { Plugin as RollupPlugin } from 'rollup';
import type { Plugin } from 'vite';
import { buildsPages, movePlugin } from '../configure.ts';
import { givenInput, type Session } from '../session.ts';
import { viteAdapter } from './adapter.ts';
import { ViteStyles } from './styles.ts';

export function buildPlugins(session: Session): Plugin[] {
  const { options } = session;
  const site = (): Session['site'] => session.site;
  const styles = new ViteStyles();
  const watcher = createWatcher(site);
  const builder = new SiteBuilder(viteAdapter(session, styles), session.virtual, watcher);
  const { collect, write } = builder.plugins();

  const input: RollupPlugin = {
    name: 'pagewright:input',
    // Templates are kept from Vite's own HTML plugin, which would merge and move their tags.
    options(rollupOptions) {
      const given = givenInput(session.config)
        ? readInput(rollupOptions.input, session.config.root)
        : [];
      // Rolldown would report rendering the pages as a slow hook.
      const checks = 'rolldownVersion' in this.meta && {
        checks: { pluginTimings: false, ...(rollupOptions as { checks?: object }).checks },
      };
      return {
        ...rollupOptions,
        ...checks,
        input: scriptInput(given, options),
      };
    },
    generateBundle: {
      order: 'pre',
      async handler(_options, bundle) {
        styles.snapshot(this, bundle);
        const { byOutput, byTemplate } = await site().catalog();
        const index = paths.join(session.config.root, 'index.html');
        if (
          givenInput(session.config) ||
          byOutput.has('index.html') ||
          byTemplate.has(index) ||
          !existsSync(index)
        ) {
          return;
        }
        site().project.host.warn(
          'index.html at the root is not a page, and was not built. Add it to "pages" if it should be.',
        );
      },
    },
  };

  const always = (plugin: RollupPlugin): Plugin => ({ ...(plugin as Plugin), apply: 'build' });
  const forPages = (plugin: RollupPlugin): Plugin => ({
    ...always(plugin),
    applyToEnvironment: ({ config }) => config.consumer === 'client' && buildsPages(config),
  });
  return [
    always(watcher.plugin),
    always(templateImports({ options, site, bundler: (context) => builder.bundler(context) })),
    forPages(input),
    forPages(collect),
    {
      ...forPages(write),
      // A hash must be of the final bytes, so with `integrity` no plugin comes after.
      configResolved: (config) => void (options.integrity && movePlugin(config, write.name, 'end')),
    },
  ];
}
