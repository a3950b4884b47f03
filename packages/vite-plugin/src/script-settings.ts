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

/** The places in which Vite 7 and 8, and their minifiers, are told to drop code. */
interface DropSettings {
  esbuild?: false | Pick<ScriptSettings, 'drop' | 'dropLabels'>;
  build: {
    minify: unknown;
    terserOptions: { compress?: { drop_console?: unknown } };
    rollupOptions: {
      transform?: Pick<ScriptSettings, 'dropLabels'>;
      output?: { minify?: { compress?: { dropConsole?: boolean } } };
    };
  };
}

function dropsOf(config: ResolvedConfig): Pick<ScriptSettings, 'drop' | 'dropLabels'> {
  const { esbuild, build } = config as DropSettings;
  const { transform, output } = build.rollupOptions;
  // Vite 8 ignores the option `esbuild`.
  const { drop = [], dropLabels = [] } = (!('oxc' in config) && esbuild) || {};
  const byTerser = build.minify === 'terser' && build.terserOptions.compress?.drop_console === true;
  const dropsConsole = byTerser || output?.minify?.compress?.dropConsole;
  return {
    drop: dropsConsole ? [...drop, 'console'] : drop,
    dropLabels: [...dropLabels, ...(transform?.dropLabels ?? [])],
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
