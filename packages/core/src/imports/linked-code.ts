// The sheets and scripts that the tags of an imported template name. The host compiles such a
// sheet, but gives a script's file as it is.
import { type FileText, type Place, placeOf, Problem } from '../errors/problem.ts';
import { isSwitchedOff, styleAttributesOf } from '../finish/styles.ts';
import { readScript } from '../load/script.ts';
import type { Edit } from '../markup/edits.ts';
import { escapeScript } from '../markup/inline-code.ts';
import { attributeOf, bodyOf, type Markup, relsOf, scriptType } from '../markup/tags.ts';
import { dataUrl, isExternal } from '../markup/urls.ts';
import { attributesWithout, replaceElement } from '../markup/write.ts';
import type { Project } from '../project.ts';
import type { ResolvedPage, ResolvedReference } from '../resolve/page.ts';
import { inspectScript } from '../resolve/script-kind.ts';
import type { ResolvedUrl, Target } from '../resolve/target.ts';
import type { Computation } from '../tracking/computation.ts';
import { hasTypes, isScriptFile, isStyleFile } from '../utils/file-types.ts';
import { basename, isAbsolute } from '../utils/paths.ts';
import type { TemplateCode } from './module-code.ts';

export interface ReadContext {
  project: Project;
  computation: Computation;
}

/** These have no effect on a classic script that has no `src`. */
const ATTRIBUTES_FOR_FILES = ['defer', 'async', 'onload'];

function scriptFileOf(target: Target): string | undefined {
  const isBundled = target.kind === 'module' || target.kind === 'iife';
  const isCopied = target.kind === 'classic' || target.kind === 'file' || target.kind === 'data';
  const file = isBundled ? target.entry.id : isCopied && target.file;
  return file && isAbsolute(file) && isScriptFile(file) ? file : undefined;
}

/** Whether a script imports something by a path or a name, which holds only among the sources. */
function importsSources(code: string): boolean {
  try {
    const { specifiers, usesCommonJs } = inspectScript(code);
    return usesCommonJs || specifiers.some((it) => !isExternal(it) && !it.startsWith('/'));
  } catch {
    // The browser says what is wrong with it.
    return false;
  }
}

function unbuiltScriptProblem(name: string, place: Place | undefined): Problem {
  const reason =
    `${name} has imports or types, and is not built: ` +
    'a template that a script imports gives its scripts as they are.';
  const hint = 'Import it from the script, or move the tag to a page.';
  return new Problem(reason, { place, hint });
}

/** The warning for a script file that a browser cannot run as it is. */
export function checkLinkedScript(
  { project, computation }: ReadContext,
  { target }: ResolvedUrl,
  getPlace: () => Place | undefined,
): Problem | undefined {
  const file = scriptFileOf(target);
  if (!file || !project.files.kind(computation, file)) return undefined;
  const needsBuild = hasTypes(file) || importsSources(readScript(project, computation, file));
  return needsBuild ? unbuiltScriptProblem(basename(file), getPlace()) : undefined;
}

/** The warnings for the scripts of a rendered template, linked or inline, that would need a build. */
export function checkScripts(
  context: ReadContext,
  { markup, references }: ResolvedPage,
  sources: Iterable<FileText>,
): Problem[] {
  return references.flatMap((resolved) => {
    const { target, reference, isBlock } = resolved;
    if (!isBlock) {
      const isScript = ['module', 'iife', 'classic'].includes(target.kind);
      const getPlace = (): Place | undefined => placeOf(reference.url, sources);
      return (isScript && checkLinkedScript(context, resolved, getPlace)) || [];
    }
    // A block in another language has a warning of its own.
    const tag = reference.tag!;
    const body = bodyOf(markup, tag);
    if (attributeOf(tag, 'lang') || !importsSources(body)) return [];
    const [firstLine] = body.trim().split('\n', 1);
    return unbuiltScriptProblem('This script', placeOf(firstLine!, sources));
  });
}

/** An expression for the compiled CSS of a sheet that is to be inlined. */
function cssExpression({ target, inline }: ResolvedUrl, code: TemplateCode): string | undefined {
  let id: string | undefined;
  if (target.kind === 'style' && inline) id = target.entry.id;
  if (target.kind === 'data' && isStyleFile(target.file)) id = target.file;
  return id && code.stringExpression(code.defaultExport(`${id}?inline`));
}

/** For a sheet that is to be inlined where a URL must stand: a placeholder for its data URL. */
export function sheetDataUrl(resolvedUrl: ResolvedUrl, code: TemplateCode): string | undefined {
  const css = cssExpression(resolvedUrl, code);
  return css && code.placeholder(`${code.runtime('cssDataUrl')}(${css})`);
}

function inlineSheet(markup: Markup, resolved: ResolvedReference, code: TemplateCode): Edit {
  const { tag, start, end } = resolved.reference;
  const isApplied = tag?.name === 'link' && relsOf(tag).includes('stylesheet');
  if (!isApplied || isSwitchedOff(tag)) return { start, end, text: sheetDataUrl(resolved, code)! };

  const css = code.placeholder(`${code.runtime('styleText')}(${cssExpression(resolved, code)})`);
  return replaceElement(tag, `<style${styleAttributesOf(markup, tag)}>${css}</style>`);
}

function inlineScript(markup: Markup, { reference }: ResolvedReference, script: string): Edit {
  const { tag, start, end } = reference;
  if (tag?.name !== 'script' || ATTRIBUTES_FOR_FILES.some((name) => attributeOf(tag, name))) {
    return { start, end, text: dataUrl('text/javascript;charset=utf-8', script) };
  }
  const body = escapeScript(script, scriptType(tag) === 'module' ? 'module' : 'script');
  const attributes = attributesWithout(markup, tag, ['src', 'integrity']);
  return replaceElement(tag, `<script${attributes}>${body}</script>`);
}

function asksForInlining({ target, inline, reference }: ResolvedReference): boolean {
  const isCode = 'entry' in target || target.kind === 'classic';
  return isCode && !!inline && reference.syntax !== 'text';
}

/** A page's policy has no hash for code that a script adds, and would block it. */
export function checkInliningUnderCsp(
  { options }: Project,
  { references }: ResolvedPage,
  sources: Iterable<FileText>,
): Problem[] {
  if (!options.csp) return [];
  return references.filter(asksForInlining).map(({ reference: { url } }) => {
    const reason = `"${url}" stays a file, as "csp" would block its code in an imported template.`;
    return new Problem(reason, { place: placeOf(url, sources), hint: 'Remove "?inline".' });
  });
}

/** For a URL with `?inline` in a rendered template: the edit that puts its code in the HTML. */
export function inlineLinkedCode(
  { project, computation }: ReadContext,
  markup: Markup,
  resolved: ResolvedReference,
  code: TemplateCode,
): Edit | undefined {
  const { target } = resolved;
  if (!asksForInlining(resolved) || project.options.csp) return undefined;
  if (target.kind === 'style') return inlineSheet(markup, resolved, code);

  const file = scriptFileOf(target);
  if (!file || hasTypes(file) || !project.files.kind(computation, file)) return undefined;
  return inlineScript(markup, resolved, readScript(project, computation, file));
}
