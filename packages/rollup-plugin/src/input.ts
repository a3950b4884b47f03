import {
  type BuilderPlugins,
  flattenPlugins,
  readInput,
  withHostErrorsSync,
} from '@pagewright/adapter-kit';
import { Problem } from '@pagewright/core';
import type { InputOption, Plugin } from 'rollup';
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
      const givenPlugins = await flattenPlugins<Plugin>(inputOptions.plugins);
      const lastPlugins = pluginsToRunLast(session, builderPlugins);
      const otherPlugins = givenPlugins.filter((plugin) => !lastPlugins.includes(plugin));
      const plugins = [...otherPlugins, ...lastPlugins];

      return {
        ...inputOptions,
        input: session.inputs.take(readInput(inputOptions.input, '.')),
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

/** Run before and after other plugins' `options` hooks, to take the inputs that those add. */
export function addedInputPlugins(session: RollupSession): Plugin[] {
  const { inputs } = session;

  function assertNoneLeft(input: InputOption): void {
    const missed = readInput(input, '.').find((entry) => inputs.isForPlugin(entry));
    if (!missed) return;
    throw new Problem('A plugin added this file to "input" too late for it to be built.', {
      place: { file: missed.file },
      hint: 'Put that plugin before Pagewright in "plugins".',
    });
  }

  const before: Plugin = {
    name: 'pagewright:user-input',
    options: { order: 'pre', handler: ({ input }) => inputs.start(readInput(input, '.')) },
  };
  const after: Plugin = {
    name: 'pagewright:added-input',
    options: {
      order: 'post',
      handler(options) {
        session.hasExternalOption = !!options.external;
        return { ...options, input: inputs.take(readInput(options.input, '.')) };
      },
    },
    buildStart: ({ input }) => withHostErrorsSync(() => assertNoneLeft(input)),
  };
  return [before, after];
}
