import { readInput, scriptInput } from '@pagewright/adapter-kit';
import type { InputPluginOption, Plugin } from 'rollup';
import type { RollupSession } from './session.ts';

/** Rollup's own default would use up a usual limit of 1,024 open files. */
const MAX_OPEN_FILES = 128;

/**
 * Takes the templates and style sheets out of Rollup's `input`, and leaves it the scripts.
 * `writePlugin` is the sub-plugin that writes the pages.
 */
export function inputPlugin(session: RollupSession, writePlugin: Plugin): Plugin {
  return {
    name: 'pagewright:input',
    async options(inputOptions) {
      session.inputs = readInput(inputOptions.input, '.');

      let plugins = await flattenPlugins(inputOptions.plugins);
      if (session.options.integrity) {
        // An integrity hash must be of the final bytes, so no plugin may come after the writer.
        plugins = plugins.filter((plugin) => plugin !== writePlugin);
        plugins.push(writePlugin);
      }

      return {
        ...inputOptions,
        input: scriptInput(session.inputs, session.options),
        maxParallelFileOps: inputOptions.maxParallelFileOps ?? MAX_OPEN_FILES,
        plugins,
      };
    },
    buildStart: {
      order: 'pre',
      handler() {
        session.context = this;
      },
    },
  };
}

async function flattenPlugins(option: InputPluginOption): Promise<Plugin[]> {
  const value = await option;
  if (!value) return [];
  if (!Array.isArray(value)) return [value];
  const lists = await Promise.all(value.map(flattenPlugins));
  return lists.flat();
}
