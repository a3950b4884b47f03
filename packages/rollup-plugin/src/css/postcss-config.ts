import { lazyImport, messageOf, paths, Problem } from '@pagewright/core';
import type loadConfig from 'postcss-load-config';
import type { CssOptions } from '../options.ts';

export interface PostcssConfig {
  plugins: readonly unknown[];
  options: object;
}

const importConfigLoader = lazyImport<typeof loadConfig>('postcss-load-config');

/** `option` is the user's `css.postcss`: an inline config, or the folder to look for one in. */
export async function loadPostcssConfig(
  root: string,
  option: CssOptions['postcss'],
): Promise<PostcssConfig> {
  if (typeof option === 'object') {
    const { plugins = [], ...options } = option;
    return { plugins, options };
  }

  try {
    const folder = paths.resolve(root, option ?? '.');
    const load = importConfigLoader();
    return await load({}, folder, { stopDir: folder });
  } catch (error) {
    const message = messageOf(error);
    if (message.includes('No PostCSS Config found')) return { plugins: [], options: {} };
    throw new Problem(`The PostCSS config cannot be loaded: ${message}`, { cause: error });
  }
}
