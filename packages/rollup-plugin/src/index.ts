import { withHostErrorsSync } from '@pagewright/adapter-kit';
import type { Plugin } from 'rollup';
import type { RollupOptions } from './options.ts';
import { rollupPlugins } from './plugins.ts';
import { Session } from './session.ts';

export type { RollupOptions } from './options.ts';

/** Makes templates the entry points of a Rollup build. */
export function pagewright(options: RollupOptions = {}): Plugin[] {
  return rollupPlugins(withHostErrorsSync(() => new Session(options)));
}

export default pagewright;
