import { existsSync } from 'node:fs';
import { readInput, scriptInput } from '@pagewright/adapter-kit';
import { paths } from '@pagewright/core';
import type { InputOptions, Plugin as RollupPlugin } from 'rollup';
import { getUserInput } from '../host.ts';
import type { ViteSession } from '../session.ts';
import type { ViteStyles } from './styles.ts';

type RolldownInputOptions = InputOptions & { checks?: object };

const UNBUILT_INDEX_WARNING =
  'index.html at the root is not a page, and was not built. Add it to "pages" if it should be.';

/** Keeps templates from Vite's own HTML plugin, which would merge and move their tags. */
export function inputPlugin(session: ViteSession, styles: ViteStyles): RollupPlugin {
  return {
    name: 'pagewright:input',
    options(inputOptions: RolldownInputOptions) {
      const { config, options } = session;
      const inputs = getUserInput(config) ? readInput(inputOptions.input, config.root) : [];
      const newOptions = { ...inputOptions, input: scriptInput(inputs, options) };
      // Rolldown would report the rendering of the pages as a slow hook.
      if ('rolldownVersion' in this.meta) {
        newOptions.checks = { pluginTimings: false, ...inputOptions.checks };
      }
      return newOptions;
    },
    generateBundle: {
      order: 'pre',
      async handler(_options, bundle) {
        styles.snapshot(this, bundle);
        await warnOfUnbuiltIndex(session);
      },
    },
  };
}

/** Plain Vite builds the root's index.html when there is no input, so the user may expect it. */
async function warnOfUnbuiltIndex({ site, config }: ViteSession): Promise<void> {
  const { byOutput, byTemplate } = await site.loadCatalog();
  if (getUserInput(config)) return;
  const indexFile = paths.join(config.root, 'index.html');
  if (byOutput.has('index.html') || byTemplate.has(indexFile)) return;
  if (existsSync(indexFile)) site.project.host.warn(UNBUILT_INDEX_WARNING);
}
