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

/** For Lightning CSS, Vite takes an edition of the language for the browsers that first had it. */
const CHROME_BY_EDITION: Record<string, number> = {
  es6: 49,
  es2015: 49,
  es2016: 50,
  es2017: 58,
  es2018: 63,
  es2019: 73,
  es2020: 80,
  es2021: 85,
  es2022: 94,
  es2023: 110,
  es2024: 119,
};

/** Vite compiles CSS for its target as it minifies. */
function cssTargetOf(config: ResolvedConfig): UserTransforms['cssTarget'] {
  const { cssMinify, cssTarget } = config.environments.client?.build ?? config.build;
  const isCompiled = config.command === 'build' && cssMinify;
  if (!isCompiled || !cssTarget || cssTarget === 'esnext') return undefined;
  const defaultMinifier = 'oxc' in config ? 'lightningcss' : 'esbuild';
  if ((cssMinify === true ? defaultMinifier : cssMinify) === 'esbuild') return cssTarget;
  return [cssTarget].flat().flatMap((target) => {
    const version = CHROME_BY_EDITION[target];
    return version ? [target, `chrome${version}`] : target;
  });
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
