import { importMapsOf } from '../markup/import-maps.ts';
import { attributeOf, relsOf, type Tag, valueOf } from '../markup/tags.ts';
import { replaceElement, writeTag } from '../markup/write.ts';
import { lazyFunction } from '../utils/lazy-function.ts';
import { warnOfModuleQueries } from './module-queries.ts';
import type { PageContext } from './page-context.ts';
import { collectScripts, type PageScript } from './page-scripts.ts';

const checkMappedImports = lazyFunction(() => import('./mapped-imports.ts'), 'checkMappedImports');

const inlineClassicScript = lazyFunction(
  () => import('./inline-scripts.ts'),
  'inlineClassicScript',
);
const inlineModules = lazyFunction(() => import('./inline-scripts.ts'), 'inlineModules');

/** The chunks that a module imports statically, and that the browser fetches as files. */
function fetchedImports(context: PageContext, script: PageScript): string[] {
  const { outputGraph } = context;
  const chunks = outputGraph.staticChunks(script.path!);
  const imports = chunks.filter((path) => path !== script.path);
  if (!script.isInlined) return imports;

  const loadedChunks = chunks.filter((path) => context.loadedFiles.has(path));
  const fetchedFiles = outputGraph.staticallyReachableFrom(loadedChunks);
  return imports.filter((path) => fetchedFiles.has(path));
}

function writeModulePreload(scriptTag: Tag, href: string): string {
  const value = valueOf(scriptTag, 'crossorigin');
  // `true` writes the attribute with no value.
  const crossorigin = value === '' ? true : value;
  return writeTag('link', { rel: 'modulepreload', crossorigin, href });
}

/** Lets the browser fetch a module's imports without waiting for the module. */
function addModulePreloads(context: PageContext, modules: readonly PageScript[]): void {
  const { output, page, preloadedChunks } = context;
  const importMapEnd = context.importMapEnd();
  const linkedModules = modules.filter(({ isInlined }) => !isInlined);
  const linkedEntries = new Set(linkedModules.map(({ path }) => path));

  for (const script of modules) {
    const { tag } = script;
    if (tag?.name !== 'script' || tag.isInert) continue;
    const imports = fetchedImports(context, script);

    for (const chunk of output.filterPreloads(script.path!, imports, page.output)) {
      if (linkedEntries.has(chunk) || preloadedChunks.has(chunk)) continue;
      preloadedChunks.add(chunk);
      const link = writeModulePreload(tag, context.urlToLoad(chunk));
      context.addToHead(link, tag, importMapEnd);
    }
  }
}

/** For an output format with no modules: the tag becomes classic, and keeps a module's timing. */
function makeTagClassic(context: PageContext, { resolved, tag }: PageScript): void {
  if (!tag || resolved.target.kind !== 'module') return;
  if (relsOf(tag).includes('modulepreload')) {
    context.rewrite(resolved, replaceElement(tag, ''));
    return;
  }
  const { start, end } = attributeOf(tag, 'type')!;
  const text = attributeOf(tag, 'defer') ? '' : 'defer';
  context.edits.push({ start, end, text });
}

/** Inlines scripts, drops the empty ones, and records the CSS that they import. */
export async function finishScripts(context: PageContext): Promise<void> {
  const scripts = collectScripts(context);
  for (const script of scripts) {
    if (script.isModule) continue;
    if (script.isInlined) await inlineClassicScript(context, script);
    else makeTagClassic(context, script);
  }

  const modules = scripts.filter(({ isModule, path }) => isModule && path);
  warnOfModuleQueries(context, modules);
  if (importMapsOf(context.markup).length > 0) await checkMappedImports(context, modules);
  if (modules.some(({ isInlined }) => isInlined)) await inlineModules(context, modules);
  if (context.output.hasModules) addModulePreloads(context, modules);
}
