import type { ScriptSettings } from '@pagewright/adapter-kit';
import type { ResolvedConfig } from 'vite';
import { defineValueToCode } from './env.ts';

type Define = Record<string, string>;

const PROCESS_ENV_NAMES = ['process.env', 'global.process.env', 'globalThis.process.env'];

function nodeEnvOf({ mode }: ResolvedConfig): string {
  return JSON.stringify(process.env.NODE_ENV ?? mode);
}

function defineOf(config: ResolvedConfig): Define {
  const define: Define = { 'process.env.NODE_ENV': nodeEnvOf(config) };
  const userDefine = config.environments.client?.define ?? config.define ?? {};
  for (const [key, value] of Object.entries(userDefine)) define[key] = defineValueToCode(value);
  return define;
}

/** In a module that Vite builds, an unknown `process.env.NAME` is `undefined`, and no error. */
function processEnvOf(config: ResolvedConfig): Define {
  const define: Define = {};
  if (config.environments.client?.keepProcessEnv) return define;
  for (const name of PROCESS_ENV_NAMES) {
    define[name] = '{}';
    define[`${name}.NODE_ENV`] = nodeEnvOf(config);
  }
  return define;
}

type Drops = Pick<ScriptSettings, 'drop' | 'dropLabels' | 'pure'>;

interface TerserCompress {
  drop_console?: boolean | string[];
  drop_debugger?: boolean;
  pure_funcs?: string | string[];
}

/** The places in which Vite 7 and 8, and their minifiers, are told to drop code. */
interface DropSettings {
  esbuild?: false | Drops;
  build: {
    minify: unknown;
    terserOptions: { compress?: TerserCompress };
    rollupOptions: {
      transform?: Pick<Drops, 'dropLabels'>;
      output?: { minify?: { compress?: { dropConsole?: boolean; dropDebugger?: boolean } } };
    };
  };
}

function dropsOf(config: ResolvedConfig): Drops {
  const { esbuild, build } = config as DropSettings;
  const { transform, output } = build.rollupOptions;
  // Vite 8 ignores the option `esbuild`.
  const byEsbuild = (!('oxc' in config) && esbuild) || {};
  const byTerser = (build.minify === 'terser' && build.terserOptions.compress) || {};
  const byOxc = output?.minify?.compress ?? {};

  const drop = [...(byEsbuild.drop ?? [])];
  if (byTerser.drop_console === true || byOxc.dropConsole) drop.push('console');
  if (byTerser.drop_debugger || byOxc.dropDebugger) drop.push('debugger');
  const methods = Array.isArray(byTerser.drop_console) ? byTerser.drop_console : [];
  const consoleCalls = methods.map((method) => `console.${method}`);
  const pure = [consoleCalls, byTerser.pure_funcs ?? [], byEsbuild.pure ?? []].flat();
  return {
    drop,
    dropLabels: [...(byEsbuild.dropLabels ?? []), ...(transform?.dropLabels ?? [])],
    pure: pure.filter((callee) => /^[\w$.]+$/.test(callee)),
  };
}

/** Vite's settings, for the scripts that Pagewright compiles itself. */
export function scriptSettingsOf(config: ResolvedConfig): ScriptSettings {
  const define = defineOf(config);
  if (config.command !== 'build') return { define };

  const { minify, target, rollupOptions } = config.build;
  // Only Rolldown has this option, and the dev server does not apply it.
  const { transform } = rollupOptions as { transform?: ScriptSettings };
  const settings: ScriptSettings = {
    minify: !!minify,
    define: { ...transform?.define, ...define },
    moduleDefine: processEnvOf(config),
    ...dropsOf(config),
    inject: transform?.inject,
  };
  if (target) settings.target = target;
  return settings;
}
