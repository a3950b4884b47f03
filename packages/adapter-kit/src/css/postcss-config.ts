import { readdirSync, readFileSync } from 'node:fs';
import { lazyImport, messageOf, paths, Problem } from '@pagewright/core';
import type { AcceptedPlugin, ProcessOptions } from 'postcss';
import type loadConfig from 'postcss-load-config';

export interface PostcssConfig {
  plugins: readonly AcceptedPlugin[];
  options: ProcessOptions;
}

/** The user's `css.postcss`: an inline config, or the folder to look for one in. */
type PostcssOption = string | { plugins?: readonly unknown[] | undefined } | undefined;

const NO_CONFIG: PostcssConfig = { plugins: [], options: {} };
const CONFIG_FILE = /^(?:\.postcssrc|postcss\.config\.)/;

const importConfigLoader = lazyImport<typeof loadConfig>('postcss-load-config');

function mayHoldConfig(folder: string): boolean {
  try {
    if (readdirSync(folder).some((name) => CONFIG_FILE.test(name))) return true;
    return readFileSync(paths.join(folder, 'package.json'), 'utf8').includes('"postcss"');
  } catch {
    return false;
  }
}

/** A quick look, which spares a site with no config the loading of postcss-load-config. */
function mayFindConfig(folder: string, topFolder: string): boolean {
  if (mayHoldConfig(folder)) return true;
  const parent = paths.dirname(folder);
  if (folder === topFolder || parent === folder) return false;
  return mayFindConfig(parent, topFolder);
}

/** With a `topFolder`, the search for a config file goes on upwards as far as that. */
export async function loadPostcssConfig(
  root: string,
  option: PostcssOption,
  topFolder?: string,
): Promise<PostcssConfig> {
  if (typeof option === 'object') {
    const { plugins = [], ...options } = option;
    return { plugins: plugins as AcceptedPlugin[], options };
  }

  const folder = paths.resolve(root, option ?? '.');
  const stopDir = topFolder ?? folder;
  if (!mayFindConfig(folder, stopDir)) return NO_CONFIG;
  try {
    const load = importConfigLoader();
    return (await load({}, folder, { stopDir })) as PostcssConfig;
  } catch (error) {
    const message = messageOf(error);
    if (message.includes('No PostCSS Config found')) return NO_CONFIG;
    throw new Problem(`The PostCSS config cannot be loaded: ${message}`, { cause: error });
  }
}
