import { withHostErrorsSync } from '@pagewright/adapter-kit';
import { type Options, resolveOptions } from '@pagewright/core';
import type { Plugin } from 'vite';
import { buildPlugins } from './build/plugins.ts';
import { configPlugin } from './configure.ts';
import { devPlugins } from './dev/plugins.ts';
import { withOwnSites } from './environments.ts';
import { previewPlugin } from './preview.ts';
import { ViteSession } from './session.ts';
import { sheetUrlsPlugin } from './sheets/plugin.ts';
import { userSettingsPlugin } from './user-settings.ts';

/** Makes templates the entry points of a Vite project. */
export function pagewright(options: Options = {}): Plugin[] {
  const resolvedOptions = withHostErrorsSync(() => resolveOptions(options));
  return withOwnSites(new ViteSession(resolvedOptions), createPlugins);
}

function createPlugins(session: ViteSession): Plugin[] {
  return [
    configPlugin(session),
    session.virtualModules.plugin(() => session.config.root) as Plugin,
    sheetUrlsPlugin(session),
    ...buildPlugins(session),
    ...devPlugins(session),
    previewPlugin(session),
    userSettingsPlugin(session),
  ];
}

export default pagewright;
