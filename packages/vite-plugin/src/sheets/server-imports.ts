// Vite reads the file of every `@import` that has no host, and fails if there is none. So a sheet
// that only the server has gets a stand-in, which imports it from a host that is then taken off.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { cssUrls, isExternal, leftAsWritten, paths, type Site } from '@pagewright/core';
import { placeInSheets } from './computed.ts';

const STAND_IN_HOST = '//pagewright.invalid';

/** Gives the path of the stand-in. */
export function standInFor(cacheDir: string, url: string): string {
  const name = createHash('sha256').update(url).digest('hex');
  const file = paths.join(cacheDir, 'pagewright-imports', `${name}.css`);
  if (existsSync(file)) return file;
  mkdirSync(paths.dirname(file), { recursive: true });
  const urlWithHost = isExternal(url) ? url : STAND_IN_HOST + url;
  writeFileSync(file, `@import url(${JSON.stringify(urlWithHost)});\n`);
  return file;
}

/** Gives each such import in `css` its own URL back, and warns of it. */
export function restoreServerImports(site: Site, css: string, source: string, id: string): string {
  if (!css.includes(STAND_IN_HOST)) return css;
  const { project } = site;
  for (const found of cssUrls(css)) {
    if (!found.url.startsWith(STAND_IN_HOST)) continue;
    const url = found.url.slice(STAND_IN_HOST.length);
    if (project.options.isIgnored(url)) continue;
    project.warnOnce(leftAsWritten(url, { place: placeInSheets(project, url, source, id) }));
  }
  return css.replaceAll(STAND_IN_HOST, '');
}
