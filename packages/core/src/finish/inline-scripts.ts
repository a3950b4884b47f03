import { insertAt } from '../markup/edits.ts';
import { escapeScript, scriptJson, withPrelude } from '../markup/inline-code.ts';
import { attributeOf, scriptType, type Tag, valueOf } from '../markup/tags.ts';
import { dataUrl } from '../markup/urls.ts';
import { attributesWithout, replaceElement, writeTag } from '../markup/write.ts';
import type { ClassicTarget } from '../resolve/target.ts';
import { replaceAssetTokens } from './asset-tokens.ts';
import { classicCodeForPage, preludeForPage } from './classic-scripts.ts';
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

/** Makes a script's code from the output. It is called again if a plugin changes the output. */
type CodeMaker = () => Promise<string>;

/** Records the text that `format` makes of a script's code as inlined, and returns it. */
function inlineCode(
  context: PageContext,
  makeCode: CodeMaker,
  format: (code: string) => string,
): Promise<string> {
  return context.inline(async () => {
    const code = await replaceAssetTokens(context, await makeCode());
    return format(code);
  });
}

/**
 * An inline classic script cannot be deferred, but a module is. So this writes a module, which runs
 * the code as the classic script that it is.
 */
function deferredLoader(context: PageContext, code: string): string {
  context.injectedCode.scripts.push(code);
  const statements = [
    'const s=document.createElement("script")',
    's.nonce=document.querySelector("script[nonce]")?.nonce??""',
    `s.text=${scriptJson(code)}`,
    'document.head.append(s)',
    's.remove()',
  ];
  return context.escapeServerSyntax(`{${statements.join(';')}}`);
}

async function writeDeferredTag(
  context: PageContext,
  tag: Tag,
  makeCode: CodeMaker,
): Promise<string> {
  const droppedNames = [...FILE_ONLY_ATTRIBUTES, 'async', 'type'];
  const attributes = attributesWithout(context.markup, tag, droppedNames);
  const loader = await inlineCode(context, makeCode, (code) => deferredLoader(context, code));
  return `<script${attributes} type="module">${loader}</script>`;
}

async function writeInlineTag(
  context: PageContext,
  script: PageScript,
  tag: Tag,
  makeCode: CodeMaker,
): Promise<string> {
  const isModuleTag = scriptType(tag) === 'module';
  const keepsAsync = isModuleTag && !script.mustWait;
  const droppedNames = keepsAsync ? FILE_ONLY_ATTRIBUTES : [...FILE_ONLY_ATTRIBUTES, 'async'];
  const attributes = attributesWithout(context.markup, tag, droppedNames);
  const isModule = script.isModule || isModuleTag;
  const body = await inlineCode(context, makeCode, (code) => escapeCode(context, code, isModule));
  return `<script${attributes}>${body}</script>`;
}

function toDataUrl(code: string): string {
  return dataUrl('text/javascript;charset=utf-8', code);
}

async function writeCode(
  context: PageContext,
  script: PageScript,
  makeCode: CodeMaker,
): Promise<void> {
  const { resolved, tag, isModule } = script;
  if (!tag) {
    const text = await inlineCode(context, makeCode, (code) => escapeCode(context, code, isModule));
    context.replaceReference(resolved, text);
    return;
  }

  // Browsers ignore these attributes on a script that was inline to begin with.
  const has = (name: string): boolean => !resolved.isBlock && !!attributeOf(tag, name);
  const isDeferred = scriptType(tag) !== 'module' && has('defer') && !has('async');
  // Only a script with a `src` fires `load`, and a module would run in spite of `nomodule`.
  const needsSrc = has('onload') || (isDeferred && has('nomodule'));

  if (needsSrc && !isModule) {
    context.replaceReference(resolved, await inlineCode(context, makeCode, toDataUrl));
  } else if (isDeferred) {
    const html = await writeDeferredTag(context, tag, makeCode);
    context.rewrite(resolved, replaceElement(tag, html));
  } else {
    const html = await writeInlineTag(context, script, tag, makeCode);
    context.rewrite(resolved, replaceElement(tag, html));
  }
}

/** The author's own inline script, which is neither compiled nor escaped, after its prelude. */
async function authorsCode(
  context: PageContext,
  { code, prelude }: ClassicTarget,
): Promise<string> {
  const text = await replaceAssetTokens(context, code);
  if (!prelude) return text;
  const preludeCode = await preludeForPage(context, prelude);
  return withPrelude(escapeCode(context, preludeCode, false), text);
}

export async function inlineClassicScript(context: PageContext, script: PageScript): Promise<void> {
  const { resolved, path } = script;
  const { target } = resolved;
  if (target.kind !== 'classic') {
    if (path) await writeCode(context, script, () => joinForPage(context, [path], 'classic'));
  } else if (target.keepsText) {
    context.replaceReference(resolved, await context.inline(() => authorsCode(context, target)));
  } else {
    await writeCode(context, script, () => classicCodeForPage(context, target));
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
  makeCode: CodeMaker,
): Promise<void> {
  const firstTag = modules.find(({ tag }) => tag && !tag.isInert)?.tag;
  const nonce = firstTag && valueOf(firstTag, 'nonce');
  const body = await inlineCode(context, makeCode, (code) => escapeCode(context, code, true));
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
  const externalChunks = externalChunksOf(context, modules);
  const joinedEntries = entryChunksOf(inlinedModules).filter((path) => !externalChunks.has(path));
  const usesRegistry = needsRegistry(context, joinedEntries, externalChunks);
  if (usesRegistry) {
    await insertRegistryScript(context, inlinedModules, () =>
      joinForPage(context, joinedEntries, 'module', externalChunks, REGISTRY),
    );
  }

  async function codeOf(path: string): Promise<string> {
    if (externalChunks.has(path)) return `import ${scriptJson(context.urlToLoad(path))};`;
    if (usesRegistry) return `await ${REGISTRY}[${joinedEntries.indexOf(path)}]();`;
    return joinForPage(context, [path], 'module', externalChunks);
  }
  for (const script of inlinedModules) {
    await writeCode(context, { ...script, mustWait: usesRegistry }, () => codeOf(script.path!));
  }
}
