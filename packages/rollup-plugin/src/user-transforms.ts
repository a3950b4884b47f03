import {
  isOwnPlugin,
  postcssCompiler,
  sortedHooks,
  splitHooksAt,
  type TransformHook,
  type UserTransforms,
} from '@pagewright/adapter-kit';
import type { RollupSession } from './session.ts';

/** Runs PostCSS, and makes a module of the sheet. */
const CSS_PLUGIN = 'pagewright:css';

const isUserHook = (hook: TransformHook): boolean => !isOwnPlugin(hook.pluginName);

export function userTransforms(session: RollupSession): UserTransforms {
  const hooks = sortedHooks(session.plugins);
  const [sheetHooks] = splitHooksAt(hooks, CSS_PLUGIN);
  return {
    pageHooks: hooks.filter(isUserHook),
    hooksBeforeCompiler: sheetHooks.filter(isUserHook),
    loadCompiler: async () => postcssCompiler(await session.loadPostcssConfig()),
    hooksAfterCompiler: [],
  };
}
