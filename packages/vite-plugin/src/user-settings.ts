import type { Plugin, UserConfig } from 'vite';
import { buildsPages } from './configure.ts';
import type { ViteSession } from './session.ts';

const BUNDLED_DEV_WARNING =
  '"experimental.bundledDev" has been turned off: it bundles only the pages of ' +
  "Vite's own HTML plugin, so no script would run. Remove it from the config.";
const POLYFILL_WARNING =
  '"build.modulePreload.polyfill" is true, but the polyfill is not added to the pages.\n' +
  "Remove the option, and start each page's module with: import 'vite/modulepreload-polyfill';";

/** The settings that are in Vite 8 alone. */
interface BundledDevConfig {
  experimental?: { bundledDev?: boolean };
  environments?: { client?: { isBundled?: boolean } };
}

/** Reads the settings that only the unresolved config tells from Vite's defaults. */
export function userSettingsPlugin(session: ViteSession): Plugin {
  let turnedOffBundledDev = false;
  let wantsPolyfill = false;
  return {
    name: 'pagewright:user-settings',
    enforce: 'post',
    config: {
      order: 'post',
      handler(config, { command, isPreview }) {
        const { target, cssTarget } = { ...config.build, ...config.environments?.client?.build };
        session.userSettings = {
          base: config.base ?? '/',
          isSpa: config.appType === 'spa',
          hasTarget: !!(cssTarget ?? target),
        };
        wantsPolyfill = command === 'build' && asksForPolyfill(config);
        const overrides = withoutBundledDev(config as BundledDevConfig);
        turnedOffBundledDev = command === 'serve' && !isPreview && !!overrides;
        return turnedOffBundledDev ? (overrides as UserConfig) : undefined;
      },
    },
    configResolved(config) {
      const warn = (message: string): void => config.logger.warnOnce(`[pagewright] ${message}`);
      if (turnedOffBundledDev) warn(BUNDLED_DEV_WARNING);
      if (wantsPolyfill && buildsPages(config)) warn(POLYFILL_WARNING);
    },
  };
}

function asksForPolyfill({ build, environments }: UserConfig): boolean {
  const { modulePreload, polyfillModulePreload } = { ...build, ...environments?.client?.build };
  if (typeof modulePreload === 'object') return modulePreload.polyfill === true;
  return modulePreload !== false && polyfillModulePreload === true;
}

/** Gives nothing if the dev server is not set to bundle. */
function withoutBundledDev(config: BundledDevConfig): BundledDevConfig | undefined {
  const isBundled = config.experimental?.bundledDev || config.environments?.client?.isBundled;
  if (!isBundled) return undefined;
  return { experimental: { bundledDev: false }, environments: { client: { isBundled: false } } };
}
