import { insertAt } from '../markup/edits.ts';
import { escapeScript, scriptJson } from '../markup/inline-code.ts';
import { attributeOf, scriptType, type Tag, valueOf } from '../markup/tags.ts';
import { dataUrl } from '../markup/urls.ts';
import { attributesWithout, replaceElement, writeTag } from '../markup/write.ts';
import { replaceAssetTokens } from './asset-tokens.ts';
import { findExternalChunks, findSharedChunks } from './external-chunks.ts';
import { joinForPage } from './join.ts';
import type { PageContext } from './page-context.ts';
import type { PageScript } from './page-scripts.ts';

const FILE_ONLY_ATTRIBUTES = [
  'src',
  'lang',
  'integrity',
  'crossorigin',
  'referrerpolicy',
  'fetchpriority',
  'charset',
  'defer',
];

/** The global that holds one start function for each of the modules that were joined together. */
const REGISTRY = '__pagewrightModules';

function escapeCode(context: PageContext, code: string, isModule: boolean): string {
  const escaped = escapeScript(code, isModule ? 'module' : 'script');
  return context.escapeServerSyntax(escaped);
}

/**
 * An inline classic script cannot be deferred, but a module is. So this writes a module, which runs
 * the code as the classic script that it is.
 */
function writeDeferredTag(context: PageContext, tag: Tag, code: string): string {
  const droppedNames = [...FILE_ONLY_ATTRIBUTES, 'async', 'type'];
  const attributes = attributesWithout(context.markup, tag, droppedNames);
  const statements = [
    'const s=document.createElement("script")',
    's.nonce=document.querySelector("script[nonce]")?.nonce??""',
    `s.text=${scriptJson(code)}`,
    'document.head.append(s)',
    's.remove()',
  ];
  const loader = context.escapeServerSyntax(`{${statements.join(';')}}`);
  return `<script${attributes} type="module">${loader}</script>`;
}

function writeInlineTag(context: PageContext, script: PageScript, tag: Tag, code: string): string {
  const isModuleTag = scriptType(tag) === 'module';
  const keepsAsync = isModuleTag && !script.mustWait;
  const droppedNames = keepsAsync ? FILE_ONLY_ATTRIBUTES : [...FILE_ONLY_ATTRIBUTES, 'async'];
  const attributes = attributesWithout(context.markup, tag, droppedNames);
  const body = escapeCode(context, code, script.isModule || isModuleTag);
  return `<script${attributes}>${body}</script>`;
}

async function writeCode(
  context: PageContext,
  script: PageScript,
  codeWithTokens: string,
): Promise<void> {
  const { resolved, tag, isModule } = script;
  const code = await replaceAssetTokens(context, codeWithTokens);
  if (!tag) {
    context.replaceReference(resolved, escapeCode(context, code, isModule));
    return;
  }

  // Browsers ignore these attributes on a script that was inline to begin with.
  const has = (name: string): boolean => !resolved.isBlock && !!attributeOf(tag, name);
  const isDeferred = scriptType(tag) !== 'module' && has('defer') && !has('async');
  // Only a script with a `src` fires `load`, and a module would run in spite of `nomodule`.
  const needsSrc = has('onload') || (isDeferred && has('nomodule'));

  if (needsSrc && !isModule) {
    context.replaceReference(resolved, dataUrl('text/javascript;charset=utf-8', code));
  } else if (isDeferred) {
    context.injectedCode.scripts.push(code);
    const html = writeDeferredTag(context, tag, code);
    context.rewrite(resolved, replaceElement(tag, html));
  } else {
    const html = writeInlineTag(context, script, tag, code);
    context.rewrite(resolved, replaceElement(tag, html));
  }
}

export async function inlineClassicScript(context: PageContext, script: PageScript): Promise<void> {
  const { target } = script.resolved;
  if (target.kind === 'classic') {
    const code = await context.output.classicCode(target.code, target.file);
    await writeCode(context, script, code);
  } else if (script.path) {
    const code = await joinForPage(context, [script.path], 'classic');
    await writeCode(context, script, code);
  }
}

function entryChunksOf(modules: readonly PageScript[]): string[] {
  return modules.map(({ path }) => path!);
}

function externalChunksOf(context: PageContext, modules: readonly PageScript[]): Set<string> {
  const { project, output, outputGraph } = context;
  if (project.host.isDevServer) return new Set();

  const linked = entryChunksOf(modules.filter(({ isInlined }) => !isInlined));
  const inlined = entryChunksOf(modules.filter(({ isInlined }) => isInlined));
  const isSelfContained = project.options.selfContained || !output.hasModules;
  return findExternalChunks(outputGraph, linked, inlined, isSelfContained);
}

/**
 * Inlined modules cannot import from each other. So those that share a chunk which is not a file
 * are joined into one script, and each of their tags starts its own part through the registry.
 */
function needsRegistry(
  { project, outputGraph }: PageContext,
  entries: readonly string[],
  externalChunks: ReadonlySet<string>,
): boolean {
  if (project.host.isDevServer) return false;
  const sharedChunks = findSharedChunks(outputGraph, entries);
  return sharedChunks.some((path) => !externalChunks.has(path));
}

/** Inserts the script that fills the registry, before the first of the modules that use it. */
async function insertRegistryScript(
  context: PageContext,
  modules: readonly PageScript[],
  codeWithTokens: string,
): Promise<void> {
  const code = await replaceAssetTokens(context, codeWithTokens);
  const firstTag = modules.find(({ tag }) => tag && !tag.isInert)?.tag;
  const nonce = firstTag && valueOf(firstTag, 'nonce');
  const body = escapeCode(context, code, true);
  const html = writeTag('script', { type: 'module', nonce }, body);
  const offset = firstTag?.start ?? context.markup.headEnd;
  context.edits.push(insertAt(offset, html));
}

/** `modules` are all those of the page, since the linked ones decide which chunks stay files. */
export async function inlineModules(
  context: PageContext,
  modules: readonly PageScript[],
): Promise<void> {
  const inlinedModules = modules.filter(({ isInlined }) => isInlined);
  if (inlinedModules.length === 0) return;

  const externalChunks = externalChunksOf(context, modules);
  const joinedEntries = entryChunksOf(inlinedModules).filter((path) => !externalChunks.has(path));
  const usesRegistry = needsRegistry(context, joinedEntries, externalChunks);
  if (usesRegistry) {
    const code = await joinForPage(context, joinedEntries, 'module', externalChunks, REGISTRY);
    await insertRegistryScript(context, inlinedModules, code);
  }

  for (const script of inlinedModules) {
    const path = script.path!;
    let code: string;
    if (externalChunks.has(path)) {
      const url = context.urlToLoad(path);
      code = `import ${scriptJson(url)};`;
    } else if (usesRegistry) {
      code = `await ${REGISTRY}[${joinedEntries.indexOf(path)}]();`;
    } else {
      code = await joinForPage(context, [path], 'module', externalChunks);
    }
    await writeCode(context, { ...script, mustWait: usesRegistry }, code);
  }
}
