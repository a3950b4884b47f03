import { readFileSync } from 'node:fs';
import { type FileStore, transform } from '@pagewright/adapter-kit';
import {
  escapeCssUrl,
  joinPluginUrl,
  paths,
  postcss,
  type ResolvedUrl,
  type ScriptCode,
  targetUrl,
  urlFor,
} from '@pagewright/core';
import type { ChildNode } from 'postcss';
import type { Session } from '../session.ts';
import { fillUrls, type Sheet } from './urls.ts';

/** A target's URL in the CSS file at `from`. */
function urlIn(from: string, resolvedUrl: ResolvedUrl, store: FileStore, base: string): string {
  const urlOf = (path: string): string => urlFor(base, path, from);
  const url = targetUrl(resolvedUrl, {
    asset: (file, source) => urlOf(store.addAsset(file, () => readFileSync(file), source)),
    publicFile: urlOf,
    plugin: (parts) =>
      joinPluginUrl(parts, (reference) => urlOf(store.context.getFileName(reference))),
  });
  return escapeCssUrl(url ?? '');
}

export async function minifyCss({ code, map }: ScriptCode, name: string): Promise<ScriptCode> {
  const source = map
    ? `${code}\n/*# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')} */`
    : code;
  const result = await transform(source, name, {
    loader: 'css',
    minify: true,
    sourcemap: !!map,
    charset: 'ascii',
  });
  return map ? { code: result.code, map: result.map } : { code: result.code };
}

/** Puts sheets together as one CSS file. The function that it gives adds the file to the output. */
export async function writeSheets(
  { site, options }: Session,
  store: FileStore,
  name: string,
  sheets: readonly Sheet[],
): Promise<() => string> {
  const sources = sheets.map(({ id }) => id);
  const from = store.provisionalPath(`${name}.css`, 'asset', sources);
  const nodes = sheets.flatMap((sheet) => {
    const root = sheet.root.clone();
    if (sheet.urls.length > 0) {
      root.walkDecls(
        (it) =>
          void (it.value = fillUrls(it.value, sheet, (url) =>
            urlIn(from, url, store, site.project.host.base),
          )),
      );
    }
    return root.nodes;
  });
  // Both count only at the very start of a file.
  const rules = (rule: string): ChildNode[] =>
    nodes.filter((node) => node.type === 'atrule' && node.name === rule);
  const [charsets, imports] = [rules('charset'), sheets.length > 1 ? rules('import') : []];
  const rest = nodes.filter((node) => !charsets.includes(node) && !imports.includes(node));
  const root = postcss().root();
  root.nodes = [...charsets.slice(0, 1), ...imports, ...rest];
  for (const [at, node] of root.nodes.entries()) {
    Object.assign(node, { parent: root }).raws.before = at === 0 ? '' : node.raws.before || '\n';
  }
  root.raws = { semicolon: true, after: '\n' };

  const { css, map } = root.toResult({
    to: paths.resolve(store.options.dir ?? '.', from),
    map: !!store.options.sourcemap && { inline: false, annotation: false },
  });
  const whole = map ? { code: css, map: map.toString() } : { code: css };
  const written = options.minify ? await minifyCss(whole, paths.basename(from)) : whole;
  // Named later, and in order, so that two files with one name are told apart in the same way every time.
  return () => store.add(`${name}.css`, 'asset', written, sources);
}
