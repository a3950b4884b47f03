import {
  type CssCompiler,
  isOwnPlugin,
  loadPostcssConfig,
  type NamedPlugin,
  postcssCompiler,
  sortedHooks,
  splitHooksAt,
  type TransformHook,
  type UserTransforms,
} from '@pagewright/adapter-kit';
import { lazyFunction } from '@pagewright/core';
import type { ResolvedConfig } from 'vite';
import { loadWarningHooks } from './load-hooks.ts';
import type { ViteSession } from './session.ts';
import { findWorkspaceRoot } from './workspace-root.ts';

const lightningCompiler = lazyFunction(() => import('./lightning-css.ts'), 'lightningCompiler');

/** Where Vite runs PostCSS. */
const CSS_PLUGIN = 'vite:css';
/** Makes a module of a sheet, and `vite:build-html` follows it. Later hooks see only JavaScript. */
const CSS_POST_PLUGIN = 'vite:css-post';
const HOST_PLUGIN = /^(?:vite:|builtin:|native:|commonjs$)/;

async function loadCompiler({ css, root }: ResolvedConfig): Promise<CssCompiler | undefined> {
  if (css.transformer === 'lightningcss') return lightningCompiler(root, css.lightningcss);
  const topFolder = findWorkspaceRoot(root);
  // Vite takes a relative `css.postcss` from the working directory.
  const folder = typeof css.postcss === 'string' ? process.cwd() : root;
  return postcssCompiler(await loadPostcssConfig(folder, css.postcss, topFolder));
}

/** Vite compiles CSS for its target as it minifies. */
function cssTargetOf({
  command,
  build,
  environments,
}: ResolvedConfig): UserTransforms['cssTarget'] {
  const { cssMinify, cssTarget } = environments.client?.build ?? build;
  if (command !== 'build' || !cssMinify || !cssTarget || cssTarget === 'esnext') return undefined;
  return cssTarget;
}

/** A user's plugin may be named as Vite's are. One that another plugin adds is not in the config. */
export function isUserPlugin({ userPluginNames }: ViteSession, name: string): boolean {
  if (isOwnPlugin(name)) return false;
  return userPluginNames.has(name) || !HOST_PLUGIN.test(name);
}

/** `plugins` are those of one environment, Vite's own included. */
export function userTransforms(
  session: ViteSession,
  plugins: readonly NamedPlugin[],
): UserTransforms {
  const { config, userSettings } = session;
  const isUserHook = (hook: TransformHook): boolean => isUserPlugin(session, hook.pluginName);

  const [textHooks] = splitHooksAt(sortedHooks(plugins), CSS_POST_PLUGIN);
  const [before, after] = splitHooksAt(textHooks, CSS_PLUGIN);
  return {
    pageHooks: [...loadWarningHooks(plugins), ...textHooks].filter(isUserHook),
    hooksBeforeCompiler: before.filter(isUserHook),
    loadCompiler: () => loadCompiler(config),
    hooksAfterCompiler: after.filter(isUserHook),
    cssTarget: userSettings.hasTarget ? cssTargetOf(config) : undefined,
  };
}
