import { withHostErrorsSync } from '@pagewright/adapter-kit';
import type { Plugin } from 'rollup';
import type { RollupOptions } from './options.ts';
import { createPlugins } from './plugins.ts';
import { RollupSession } from './session.ts';

export type { RollupOptions } from './options.ts';

/** Makes templates the entry points of a Rollup build. */
export function pagewright(options: RollupOptions = {}): Plugin[] {
  const session = withHostErrorsSync(() => new RollupSession(options));
  return createPlugins(session);
}

export default pagewright;
