// Vite leaves a Stylus sheet's imports to Stylus, and reads its partials' URLs as the entry's.
import { stylusPlugin, findStylusImport, rebaseStylusUrl } from '@pagewright/adapter-kit';
import { paths, type Project } from '@pagewright/core';
import type { ResolvedConfig } from 'vite';
import { wrapCssTransform } from './css-transform.ts';
import { hideIfIgnored } from './ignores.ts';
import { readOnce } from './read-once.ts';

/** A function among these makes Vite run Stylus on this thread, where plugins can be used. */
const ON_MAIN_THREAD = { 'pagewright-on-main-thread': (): void => {} };

export function extendStylus(config: ResolvedConfig, getProject: () => Project): void {
  // Another plugin may run Stylus through Vite too, and nothing would put a hidden URL back then.
  const ownEntries = new Set<string>();
  wrapCssTransform(config, (transform, context, _code, id) => {
    ownEntries.add(paths.splitQuery(id)[0]);
    return transform(context);
  });
  const plugin = stylusPlugin({
    findImport(name, importer) {
      return readOnce((computation) => findStylusImport(getProject(), computation, name, importer));
    },
    rewriteUrl(url, origin) {
      const project = getProject();
      const hidden = ownEntries.has(origin.entry) ? hideIfIgnored(project, url) : undefined;
      return (
        hidden ?? readOnce((computation) => rebaseStylusUrl(project, computation, url, origin))
      );
    },
  });

  // The objects may be the user's own, which another config can share.
  const { css } = config;
  const optionsByLang = { ...css.preprocessorOptions };
  for (const lang of ['styl', 'stylus'] as const) {
    const options: { use?: unknown; define?: object } = optionsByLang[lang] ?? {};
    const use = [options.use ?? [], plugin].flat();
    const define = { ...options.define, ...ON_MAIN_THREAD };
    Object.assign(optionsByLang, { [lang]: { ...options, use, define } });
  }
  css.preprocessorOptions = optionsByLang;
}
