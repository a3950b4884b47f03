import * as kit from '@pagewright/adapter-kit';
import { type Options, resolveOptions } from '@pagewright/core';
import type { Plugin } from 'vite';
import { buildPlugins } from './build/plugins.ts';
import { configure } from './configure.ts';
import { devPlugins } from './dev/plugins.ts';
import { preview } from './preview.ts';
import { Session } from './session.ts';
import { sheetUrls } from './sheet-urls.ts';

/** Makes templates the entry points of a Vite project. */
export function pagewright(options: Options = {}): Plugin[] {
  const session = new Session(kit.withHostErrorsSync(() => resolveOptions(options)));
  return [
    configure(session),
    session.virtual.plugin(() => session.config.root) as Plugin,
    sheetUrls(session),
    ...buildPlugins(session),
    ...devPlugins(session),
    preview(session),
  ];
}

export default pagewright;
