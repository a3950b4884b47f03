import { readFileSync } from 'node:fs';
import type { FileStore } from '@pagewright/adapter-kit';
import {
  escapeCssUrl,
  joinPluginUrl,
  paths,
  postcss,
  type ResolvedUrl,
  type CodeWithMap,
  targetUrl,
  urlFor,
} from '@pagewright/core';
import type { ChildNode, Root } from 'postcss';
import type { RollupSession } from '../session.ts';
import { hoistAtRules } from './hoist.ts';
import { minifyCss } from './minify.ts';
import { fillUrls, type Sheet } from './urls.ts';

/** A CSS file that is ready to be added to the output. */
export interface RenderedCssFile {
  fileName: string;
  content: CodeWithMap;
  sheetIds: string[];
}

/** Joins sheets into the text of one CSS file. The assets that they name are emitted. */
export async function renderCssFile(
  session: RollupSession,
  store: FileStore,
  name: string,
  sheets: readonly Sheet[],
): Promise<RenderedCssFile> {
  const { base } = session.site.project.host;
  const fileName = `${name}.css`;
  const sheetIds = sheets.map(({ id }) => id);
  const cssPath = store.provisionalPath(fileName, 'asset', sheetIds);
  const urlOf = (resolvedUrl: ResolvedUrl): string => toCssUrl(resolvedUrl, cssPath, store, base);

  const nodes = sheets.flatMap((sheet) => cloneWithUrls(sheet, urlOf).nodes);
  const orderedNodes = hoistAtRules(nodes, sheets.length);
  const root = createRoot(orderedNodes);

  let content = stringify(root, cssPath, store);
  if (session.options.minify) {
    content = await minifyCss(content, paths.basename(cssPath));
  }
  return { fileName, content, sheetIds };
}

/** The URL as it is written in the CSS file at `cssPath`. */
function toCssUrl(
  resolvedUrl: ResolvedUrl,
  cssPath: string,
  store: FileStore,
  base: string,
): string {
  function urlOfPath(path: string): string {
    return urlFor(base, path, cssPath);
  }
  function urlOfAsset(file: string, source?: string): string {
    const path = store.addAsset(file, () => readFileSync(file), source);
    return urlOfPath(path);
  }
  function urlOfReference(referenceId: string): string {
    const path = store.context.getFileName(referenceId);
    return urlOfPath(path);
  }

  const url = targetUrl(resolvedUrl, {
    asset: urlOfAsset,
    publicFile: urlOfPath,
    page: ({ output }) => urlOfPath(output),
    plugin: (pluginUrl) => joinPluginUrl(pluginUrl, urlOfReference),
  });
  return escapeCssUrl(url ?? '');
}

function cloneWithUrls(sheet: Sheet, urlOf: (resolvedUrl: ResolvedUrl) => string): Root {
  const root = sheet.root.clone();
  if (sheet.urls.length === 0) return root;
  root.walkDecls((declaration) => {
    declaration.value = fillUrls(declaration.value, sheet, urlOf);
  });
  return root;
}

function createRoot(nodes: ChildNode[]): Root {
  const root = postcss().root();
  root.nodes = nodes;
  root.raws = { semicolon: true, after: '\n' };
  for (const [index, node] of nodes.entries()) {
    node.parent = root;
    if (index === 0) node.raws.before = '';
    else node.raws.before ||= '\n';
  }
  return root;
}

function stringify(root: Root, cssPath: string, store: FileStore): CodeWithMap {
  const { dir, sourcemap } = store.options;
  const { css, map } = root.toResult({
    to: paths.resolve(dir ?? '.', cssPath),
    map: sourcemap ? { inline: false, annotation: false } : false,
  });
  if (!map) return { code: css };
  return { code: css, map: map.toString() };
}
