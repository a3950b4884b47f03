import { insertAt } from '../markup/edits.ts';
import { escapeScript, isEmptyScript, scriptJson } from '../markup/inline-code.ts';
import { attributeOf, relsOf, scriptType, type Tag, valueOf } from '../markup/tags.ts';
import { dataUrl } from '../markup/urls.ts';
import { attributesWithout, replaceElement, writeAttributes, writeTag } from '../markup/write.ts';
import { shouldInline } from '../options/resolve.ts';
import type { ResolvedReference } from '../resolve/page.ts';
import { joinForPage } from './join.ts';
import { chunksToKeep, sharedChunks } from './modules.ts';
import type { PageContext, Pass } from './page-context.ts';
import { fillTokens } from './tokens.ts';

interface Script {
  resolved: ResolvedReference;
  tag: Tag | undefined;
  /** Its entry chunk. A classic script that was not bundled has none. */
  path: string | undefined;
  /** It runs as an ES module made of the host's chunks. */
  isModule: boolean;
  isInlined: boolean;
  /** It must not run before the scripts above it, even if it is `async`. */
  mustWait?: boolean;
}

const FILE_ONLY = [
  'src',
  'lang',
  'integrity',
  'crossorigin',
  'referrerpolicy',
  'fetchpriority',
  'charset',
  'defer',
];
const REGISTRY = '__pagewrightModules';

function scriptsOf(context: PageContext): Script[] {
  const { output, outputGraph, project } = context;
  const scripts: Script[] = [];
  for (const resolved of context.resolvedPage.references) {
    const { target, reference, isBlock } = resolved;
    if (target.kind !== 'module' && target.kind !== 'iife' && target.kind !== 'classic') continue;
    const { tag } = reference;
    const built = target.kind === 'classic' ? undefined : output.script(target.entry);
    if (tag?.name === 'script') {
      for (const style of built?.styles ?? [])
        if (!context.importedStyles.has(style)) context.importedStyles.set(style, tag);
    }
    if (tag && (target.kind === 'classic' ? isEmptyScript(target.code) : !built?.path)) {
      context.rewrite(resolved, replaceElement(tag, ''));
      continue;
    }
    const path = built?.path;
    const size = (): number =>
      target.kind === 'classic'
        ? Buffer.byteLength(target.code)
        : outputGraph.chunks(path!).reduce((sum, it) => sum + outputGraph.size(it), 0);
    const source = target.kind === 'classic' ? target.file : target.entry.id;
    // A dev server serves files where it can, so that their modules are updated in place.
    const isInlined =
      reference.syntax === 'text'
        ? !!resolved.inline
        : !project.host.isDevServer &&
          (resolved.inline ?? shouldInline(project.options.inline.js, [source], size));
    if (isInlined && tag?.name === 'link') context.rewrite(resolved, replaceElement(tag, ''));
    else {
      scripts.push({
        resolved,
        tag,
        path,
        isInlined,
        isModule: target.kind === 'module' && (output.hasModules || !!isBlock),
      });
    }
  }
  return scripts;
}

/** An inline script cannot be deferred, but a module is, and can run it as the classic script that it is. */
const deferred = (code: string): string =>
  `{const s=document.createElement("script");s.nonce=document.querySelector("script[nonce]")?.nonce??"";s.text=${scriptJson(code)};document.head.append(s);s.remove()}`;

async function writeInline(
  context: PageContext,
  { resolved, tag, isModule, mustWait }: Script,
  written: string,
): Promise<void> {
  const { markup } = context;
  const { start, end } = resolved.reference;
  const code = await fillTokens(context, written);
  const isModuleTag = !!tag && scriptType(tag) === 'module';
  const escaped = (): string =>
    context.escapeServerSyntax(escapeScript(code, isModule || isModuleTag ? 'module' : 'script'));
  if (!tag) return context.rewrite(resolved, { start, end, text: escaped() });
  const has = (name: string): boolean => !resolved.isBlock && !!attributeOf(tag, name);
  const isDeferred = !isModuleTag && has('defer') && !has('async');
  // Only a script with a src fires `load`, and a module would run in spite of `nomodule`.
  if (!isModule && (has('onload') || (isDeferred && has('nomodule')))) {
    return context.rewrite(resolved, {
      start,
      end,
      text: dataUrl('text/javascript;charset=utf-8', code),
    });
  }
  const dropped = [
    ...FILE_ONLY,
    ...(isModuleTag && !mustWait ? [] : ['async']),
    ...(isDeferred ? ['type'] : []),
  ];
  const attributes = attributesWithout(markup, tag, dropped) + (isDeferred ? ' type="module"' : '');
  if (isDeferred) context.injectedCode.scripts.push(code);
  context.rewrite(
    resolved,
    replaceElement(
      tag,
      `<script${attributes}>${isDeferred ? context.escapeServerSyntax(deferred(code)) : escaped()}</script>`,
    ),
  );
}

async function inlineModules(context: PageContext, modules: Script[]): Promise<void> {
  const { outputGraph, project, output } = context;
  const inlined = modules.filter(({ isInlined }) => isInlined);
  const entries = inlined.map(({ path }) => path!);
  const linked = modules.filter(({ isInlined }) => !isInlined).map(({ path }) => path!);
  const files = project.host.isDevServer
    ? new Set<string>()
    : chunksToKeep(
        outputGraph,
        linked,
        entries,
        project.options.selfContained || !output.hasModules,
      );
  const own = entries.filter((path) => !files.has(path));
  // With no files to share, scripts that have a module in common become one, which each tag starts a part of.
  const isJoint =
    !project.host.isDevServer && sharedChunks(outputGraph, own).some((path) => !files.has(path));
  if (isJoint) {
    const code = await fillTokens(
      context,
      await joinForPage(context, own, 'module', files, REGISTRY),
    );
    const first = inlined.find(({ tag }) => tag && !tag.isInert)?.tag;
    const script = writeTag(
      'script',
      { type: 'module', nonce: first && valueOf(first, 'nonce') },
      context.escapeServerSyntax(escapeScript(code, 'module')),
    );
    context.edits.push(insertAt(first?.start ?? context.markup.headEnd, script));
  }
  for (const script of inlined) {
    const path = script.path!;
    let code: string;
    if (files.has(path)) code = `import ${scriptJson(context.url(path))};`;
    else if (isJoint) code = `await ${REGISTRY}[${own.indexOf(path)}]();`;
    else code = await joinForPage(context, [path], 'module', files);
    await writeInline(context, { ...script, mustWait: isJoint }, code);
  }
}

/** Lets the browser fetch a module's imports without waiting for the module. */
function addModulePreloads(context: PageContext, modules: Script[]): void {
  const { markup, output, outputGraph, page } = context;
  const importMapEnd = markup.tags.findLast((tag) => scriptType(tag) === 'importmap')?.closeEnd;
  const named = new Set(modules.filter(({ isInlined }) => !isInlined).map(({ path }) => path));
  for (const { tag, path, isInlined } of modules) {
    if (tag?.name !== 'script' || tag.isInert) continue;
    const imports = outputGraph.chunks(path!).filter((it) => it !== path);
    const files = isInlined
      ? [
          ...outputGraph.reachableFrom(
            [...imports, path!].filter((it) => context.loads.has(it)),
            false,
          ),
        ]
      : imports;
    for (const chunk of output.preloads(
      path!,
      imports.filter((it) => files.includes(it)),
      page.output,
    )) {
      if (named.has(chunk) || context.preloaded.has(chunk)) continue;
      context.preloaded.add(chunk);
      const crossorigin = valueOf(tag, 'crossorigin');
      const link = writeTag('link', {
        rel: 'modulepreload',
        crossorigin: crossorigin === '' || crossorigin,
        href: context.url(chunk),
      });
      context.addToHead(link, tag, importMapEnd);
    }
  }
}

/** For a host format with no modules: the script is classic, and keeps a module's timing. */
function makeClassic(context: PageContext, { resolved, tag }: Script): void {
  if (!tag || resolved.target.kind !== 'module') return;
  if (relsOf(tag).includes('modulepreload')) {
    return context.rewrite(resolved, replaceElement(tag, ''));
  }
  const type = attributeOf(tag, 'type')!;
  context.edits.push({
    start: type.start,
    end: type.end,
    text: writeAttributes({ defer: !attributeOf(tag, 'defer') }).trim(),
  });
}

/** Inlines scripts, drops the empty ones, and notes the CSS that they import. */
export const finishScripts: Pass = async (context) => {
  const scripts = scriptsOf(context);
  const modules = scripts.filter(({ isModule, path }) => isModule && path);
  for (const script of scripts.filter(({ isModule }) => !isModule)) {
    const { target } = script.resolved;
    if (!script.isInlined) makeClassic(context, script);
    else if (target.kind === 'classic') {
      await writeInline(
        context,
        script,
        await context.output.classicCode(target.code, target.file),
      );
    } else if (script.path) {
      await writeInline(context, script, await joinForPage(context, [script.path], 'classic'));
    }
  }
  if (modules.some(({ isInlined }) => isInlined)) await inlineModules(context, modules);
  if (context.output.hasModules) addModulePreloads(context, modules);
};
