// Vite leaves a Stylus sheet's imports to Stylus, and reads its partials' URLs as the entry's.
import { stylusPlugin } from '@pagewright/adapter-kit';
import { encodePath, findStylusImport, paths, type Project } from '@pagewright/core';
import type { ResolvedConfig } from 'vite';
import { readOnce } from './read-once.ts';
import { hideIfIgnored } from './sheet-ignores.ts';
import { pathOf, suffixOf } from './sheet-sources.ts';

/** A function among these makes Vite run Stylus on this thread, where plugins can be used. */
const ON_MAIN_THREAD = { 'pagewright-on-main-thread': (): void => {} };

/** The path from the entry sheet, if `url` names a file beside the partial that wrote it. */
function rebase(project: Project, url: string, writer: string, entry: string): string | undefined {
  const [folder, entryFolder] = [paths.dirname(writer), paths.dirname(entry)];
  if (folder === entryFolder || url.startsWith('/')) return undefined;
  const file = readOnce((computation) => project.files.find(computation, folder, pathOf(url)));
  return file && `./${encodePath(paths.relative(entryFolder, file))}${suffixOf(url)}`;
}

export function extendStylus({ css }: ResolvedConfig, getProject: () => Project): void {
  const plugin = stylusPlugin({
    findImport(name, importer) {
      return readOnce((computation) => findStylusImport(getProject(), computation, name, importer));
    },
    rewriteUrl(url, writer, entry) {
      return hideIfIgnored(getProject(), url) ?? rebase(getProject(), url, writer, entry);
    },
  });

  // The objects may be the user's own, which another config can share.
  const optionsByLang = { ...css.preprocessorOptions };
  for (const lang of ['styl', 'stylus'] as const) {
    const options: { use?: unknown; define?: object } = optionsByLang[lang] ?? {};
    const use = [options.use ?? [], plugin].flat();
    const define = { ...options.define, ...ON_MAIN_THREAD };
    Object.assign(optionsByLang, { [lang]: { ...options, use, define } });
  }
  css.preprocessorOptions = optionsByLang;
}
