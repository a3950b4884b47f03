import {
  type BuilderPlugins,
  flattenPlugins,
  readInput,
  scriptInput,
} from '@pagewright/adapter-kit';
import type { Plugin } from 'rollup';
import type { RollupSession } from './session.ts';

/** Rollup's own default would use up a usual limit of 1,024 open files. */
const MAX_OPEN_FILES = 128;

/** Hashes must be of the final bytes, so no other plugin may come after those that make them. */
function pluginsToRunLast({ options }: RollupSession, { write, last }: BuilderPlugins): Plugin[] {
  if (options.integrity) return [write, last];
  return options.csp ? [last] : [];
}

/** Takes the templates and style sheets out of Rollup's `input`, and leaves it the scripts. */
export function inputPlugin(session: RollupSession, builderPlugins: BuilderPlugins): Plugin {
  return {
    name: 'pagewright:input',
    async options(inputOptions) {
      session.inputs = readInput(inputOptions.input, '.');

      const givenPlugins = await flattenPlugins<Plugin>(inputOptions.plugins);
      const lastPlugins = pluginsToRunLast(session, builderPlugins);
      const otherPlugins = givenPlugins.filter((plugin) => !lastPlugins.includes(plugin));
      const plugins = [...otherPlugins, ...lastPlugins];

      return {
        ...inputOptions,
        input: scriptInput(session.inputs, session.options),
        maxParallelFileOps: inputOptions.maxParallelFileOps ?? MAX_OPEN_FILES,
        plugins,
      };
    },
    buildStart: {
      order: 'pre',
      handler({ plugins }) {
        session.context = this;
        session.plugins = plugins;
      },
    },
  };
}
