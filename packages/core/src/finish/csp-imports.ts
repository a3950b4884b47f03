// The code that a page loads by other means than a script's `src` or a linked sheet.
import { cssUrls } from '../markup/css-urls.ts';
import { parseWithScopes } from '../markup/free-variables.ts';
import { importMapsOf } from '../markup/import-maps.ts';
import { bodyOf, type Markup, relsOf, scriptType, valueOf } from '../markup/tags.ts';
import { isRemoteUrl } from '../markup/urls.ts';
import { literalOf } from '../resolve/prelude.ts';
import { mappedUrlsIn } from '../scan/import-map-urls.ts';
import { acornWalk } from '../utils/libraries.ts';
import type { PageContext } from './page-context.ts';

/** False for most scripts, which then need not be parsed. */
const MAY_IMPORT_REMOTE = /\b(?:from|import)[\s(]*["'`](?:https?:)?\/\//i;

const NEW_WORKER = /\bnew (?:Shared)?Worker\(/;
const SCRIPT_DATA_URL = /["'`]data:(?:text|application)\/javascript[;,]/;

function preloadedUrls({ tags }: Markup, kind: 'script' | 'style'): string[] {
  return tags.flatMap((tag) => {
    const rels = relsOf(tag);
    const isPreload = rels.includes('preload') && valueOf(tag, 'as') === kind;
    const isModulePreload = kind === 'script' && rels.includes('modulepreload');
    return isPreload || isModulePreload ? (valueOf(tag, 'href') ?? []) : [];
  });
}

/** The code is parsed, so that text in a string cannot add a host to the policy. */
function scriptImports(code: string): string[] {
  const parsed = MAY_IMPORT_REMOTE.test(code) ? parseWithScopes(code) : undefined;
  if (!parsed) return [];
  const specifiers: string[] = [];
  acornWalk().full(parsed.program, (node) => {
    const specifier = 'source' in node && node.source && literalOf(node.source);
    if (specifier) specifiers.push(specifier);
  });
  return specifiers;
}

function sheetImports(css: string): string[] {
  if (!/@import/i.test(css)) return [];
  return cssUrls(css).flatMap(({ url, isImport }) => (isImport ? url : []));
}

/** What `find` finds in the files of one type that the page loads, early or late. */
function findInFiles(
  { outputGraph, loadedFiles, lazyChunks }: PageContext,
  fileType: RegExp,
  key: string,
  find: (text: string) => string[],
): string[] {
  const paths = [...outputGraph.reachableFrom([...loadedFiles, ...lazyChunks])];
  return paths
    .filter((path) => fileType.test(path))
    .flatMap((path) =>
      outputGraph.memoByContent(`${key}:${path}`, () => find(outputGraph.text(path))),
    );
}

/** Vite's `?worker&inline` tries a blob first. */
function workerSchemes(code: string): string[] {
  if (!NEW_WORKER.test(code) || !SCRIPT_DATA_URL.test(code)) return [];
  return code.includes('createObjectURL') ? ['blob:', 'data:'] : ['data:'];
}

/** The schemes of the workers that the build has inlined into the page's scripts. */
export function inlinedWorkerSchemes(
  context: PageContext,
  inlineCode: readonly string[],
): string[] {
  return [
    ...inlineCode.flatMap(workerSchemes),
    ...findInFiles(context, /\.m?js$/, 'workers', workerSchemes),
  ];
}

export function remoteScriptUrls(context: PageContext, markup: Markup): string[] {
  const scripts = markup.tags.filter((tag) => tag.name === 'script' && scriptType(tag) !== 'other');
  return [
    ...preloadedUrls(markup, 'script'),
    ...importMapsOf(markup).flatMap((tag) => mappedUrlsIn(bodyOf(markup, tag))),
    ...scripts.flatMap((tag) => scriptImports(bodyOf(markup, tag))),
    ...findInFiles(context, /\.m?js$/, 'imports', scriptImports),
  ].filter(isRemoteUrl);
}

export function remoteStyleUrls(context: PageContext, markup: Markup): string[] {
  const styles = markup.tags.filter(({ name }) => name === 'style');
  return [
    ...preloadedUrls(markup, 'style'),
    ...styles.flatMap((tag) => sheetImports(bodyOf(markup, tag))),
    ...findInFiles(context, /\.css$/, 'imports', sheetImports),
  ].filter(isRemoteUrl);
}
