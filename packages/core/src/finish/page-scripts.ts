import { isEmptyScript } from '../markup/inline-code.ts';
import type { Tag } from '../markup/tags.ts';
import { attributeOf } from '../markup/tags.ts';
import { replaceElement } from '../markup/write.ts';
import { shouldInline } from '../options/resolve.ts';
import type { ResolvedReference } from '../resolve/page.ts';
import type { Target } from '../resolve/target.ts';
import type { PageContext } from './page-context.ts';

/** A reference to a script, and how the page is to get that script. */
export interface PageScript {
  resolved: ResolvedReference;
  tag: Tag | undefined;
  /** The script's entry chunk. A classic script that was not bundled has none. */
  path: string | undefined;
  /** It runs as an ES module made of the host's chunks. */
  isModule: boolean;
  isInlined: boolean;
  /** It must not run before the scripts above it, even if it is `async`. */
  mustWait?: boolean;
}

type ScriptTarget = Extract<Target, { kind: 'classic' } | { entry: unknown }>;

function recordImportedStyles(context: PageContext, styles: readonly string[], tag: Tag): void {
  for (const path of styles) {
    if (!context.importedStyles.has(path)) context.importedStyles.set(path, tag);
  }
}

function matchesInlineOption(
  { project, outputGraph }: PageContext,
  target: ScriptTarget,
  entryChunk: string | undefined,
): boolean {
  const rule = project.options.inline.js;
  if (target.kind === 'classic') {
    return shouldInline(rule, [target.file], () => Buffer.byteLength(target.code));
  }
  return shouldInline(rule, [target.entry.id], () => {
    const chunks = outputGraph.staticChunks(entryChunk!);
    return outputGraph.totalSize(chunks);
  });
}

function shouldInlineScript(
  context: PageContext,
  resolved: ResolvedReference,
  target: ScriptTarget,
  entryChunk: string | undefined,
): boolean {
  if (resolved.reference.syntax === 'text') return !!resolved.inline;
  // A dev server serves files where it can, so that their modules are updated in place.
  if (context.project.host.isDevServer) return false;
  return resolved.inline ?? matchesInlineOption(context, target, entryChunk);
}

/** Returns nothing if the script's tag has no use left, and removes that tag. */
function prepareScript(
  context: PageContext,
  resolved: ResolvedReference,
  target: ScriptTarget,
): PageScript | undefined {
  const { output } = context;
  const { tag } = resolved.reference;
  const built = target.kind === 'classic' ? undefined : output.script(target.entry);
  const path = built?.path;
  if (built && tag?.name === 'script') recordImportedStyles(context, built.styles, tag);
  if (target.kind === 'classic' && target.prelude && tag?.name === 'script') {
    recordImportedStyles(context, output.script(target.prelude).styles, tag);
  }
  // A value of an import map is only a URL, whatever the options say of scripts.
  if (resolved.reference.syntax === 'json') return undefined;

  if (tag) {
    const isEmpty = target.kind === 'classic' ? isEmptyScript(target.code) : !path;
    if (isEmpty) {
      context.rewrite(resolved, replaceElement(tag, ''));
      return undefined;
    }
  }

  const isInlined = shouldInlineScript(context, resolved, target, path);
  // A link to an inlined script, such as a preload, has no file left to fetch.
  if (isInlined && tag?.name === 'link') {
    // Its `onload` handler may add the script by the link's URL, so such a link keeps its file.
    if (attributeOf(tag, 'onload')) return undefined;
    context.rewrite(resolved, replaceElement(tag, ''));
    return undefined;
  }

  const isModule = target.kind === 'module' && (output.hasModules || !!resolved.isBlock);
  return { resolved, tag, path, isInlined, isModule };
}

/** Lists the page's scripts. It also drops the empty ones, and records the CSS that they import. */
export function collectScripts(context: PageContext): PageScript[] {
  const scripts: PageScript[] = [];
  for (const resolved of context.resolvedPage.references) {
    const { target } = resolved;
    if (target.kind !== 'module' && target.kind !== 'iife' && target.kind !== 'classic') continue;
    const script = prepareScript(context, resolved, target);
    if (script) scripts.push(script);
  }
  return scripts;
}
