import { asScript, exportedUrl } from '@pagewright/adapter-kit';
import { type Bundler, decodePercents, paths } from '@pagewright/core';
import type { DevEnvironment, EnvironmentModuleNode } from 'vite';
import type { Session } from '../session.ts';

/** Vite would reload every tab for a module that nothing accepts. The pages that hold this one reload by themselves. */
export function keepFromHotUpdates(module: EnvironmentModuleNode): void {
  module.isSelfAccepting = undefined;
}

/** Core's `Bundler` on the dev server's plugins. Nothing is built until the browser asks for it. */
export function devBundler({ config, virtual }: Session, environment: DevEnvironment): Bundler {
  const { pluginContainer } = environment;
  return {
    async resolve(specifier, importer) {
      const resolved = await pluginContainer.resolveId(specifier, asScript(importer));
      return resolved && !resolved.external ? resolved.id : undefined;
    },
    addEntry: (entry) => virtual.add(entry),
    async loadAssetUrl(id) {
      const [file] = paths.splitQuery(id);
      if (paths.isAbsolute(id) && (!config.assetsInclude(file) || file.includes('#'))) {
        return undefined;
      }
      const loaded = await pluginContainer.load(id);
      const url = exportedUrl((typeof loaded === 'string' ? loaded : loaded?.code) ?? '');
      const [text] = url ?? [];
      const path = typeof text === 'string' ? decodePercents(paths.splitQuery(text)[0]) : '';
      // Vite's own answer is the file's URL, or a small SVG's content.
      const isVites =
        path.endsWith(`/${paths.basename(file)}`) ||
        (file.endsWith('.svg') && path.startsWith('data:image/svg+xml'));
      return isVites ? undefined : url;
    },
    transformClassic: (code, file) =>
      virtual.transformClassic(code, file, async (id) => {
        const module = await environment.moduleGraph.ensureEntryFromUrl(id);
        await pluginContainer.transform(code, module.id ?? id);
        keepFromHotUpdates(module);
      }),
  };
}
