import {
  isOwnHook,
  postcssCompiler,
  sortedHooks,
  splitHooksAt,
  type TransformHook,
  type UserTransforms,
} from '@pagewright/adapter-kit';
import type { RollupSession } from './session.ts';

/** Runs PostCSS, and makes a module of the sheet. */
const CSS_PLUGIN = 'pagewright:css';

/** Rolldown's native plugins work only inside its own pipeline. */
function isUserHook(hook: TransformHook): boolean {
  return !isOwnHook(hook) && !hook.pluginName.startsWith('builtin:');
}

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
