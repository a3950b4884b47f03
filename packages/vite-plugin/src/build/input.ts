import { existsSync } from 'node:fs';
import { readInput } from '@pagewright/adapter-kit';
import { paths } from '@pagewright/core';
import type { InputOption, InputOptions, Plugin as RollupPlugin } from 'rollup';
import { getUserInput } from '../host.ts';
import type { ViteSession } from '../session.ts';
import type { ViteStyles } from './styles.ts';

type RolldownInputOptions = InputOptions & { checks?: object };

const UNBUILT_INDEX_WARNING =
  'index.html at the root is not a page, and was not built. Add it to "pages" if it should be.';

/**
 * Keeps templates from Vite's own HTML plugin, which would merge and move their tags. It must come
 * last, so that other plugins see the input as they do in Vite alone, and may add to it.
 */
export function inputPlugin(session: ViteSession): RollupPlugin {
  return {
    name: 'pagewright:input',
    options: {
      order: 'post',
      handler(inputOptions: RolldownInputOptions) {
        const newOptions = { ...inputOptions, input: takeInputs(session, inputOptions.input) };
        // Rolldown would report the rendering of the pages as a slow hook.
        if ('rolldownVersion' in this.meta) {
          newOptions.checks = { pluginTimings: false, ...inputOptions.checks };
        }
        return newOptions;
      },
    },
  };
}

function takeInputs({ config, inputs }: ViteSession, input: InputOption | undefined): InputOption {
  const userInput = getUserInput(config);
  const entries = readInput(input, config.root);
  inputs.start(readInput(userInput, config.root));
  if (userInput) return inputs.take(entries);

  // Vite's default input need not exist. Whether it is a page is for core to say.
  const defaultInput = paths.join(config.root, 'index.html');
  return inputs.take(entries.filter(({ file }) => file !== defaultInput));
}

/** Looks at the bundle before Vite's plugins change it. */
export function snapshotPlugin(session: ViteSession, styles: ViteStyles): RollupPlugin {
  return {
    name: 'pagewright:snapshot',
    generateBundle: {
      order: 'pre',
      async handler(_options, bundle) {
        styles.snapshot(this, bundle, session.config);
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
