import { Problem, throwAll } from '../errors/problem.ts';
import { embedSvgs } from '../finish/embed.ts';
import { removeIgnoreAttributes } from '../finish/tidy.ts';
import { placeOfKey } from '../load/source.ts';
import { applyEdits, type Edit } from '../markup/edits.ts';
import type { Data } from '../public.ts';
import type { Engine } from '../render/engine.ts';
import { MARK } from '../render/marks.ts';
import type { Renderer } from '../render/renderer.ts';
import type { Scope } from '../render/scope.ts';
import { type ResolvedPage, type ResolvedReference, resolvePage } from '../resolve/page.ts';
import { openPage } from '../resolve/prepare-page.ts';
import type { Resolver } from '../resolve/resolver.ts';
import { isUnchanged } from '../resolve/token-forms.ts';
import type { Computation } from '../tracking/computation.ts';
import { extension, relative } from '../utils/paths.ts';
import { folderModule } from './folder-module.ts';
import { TemplateCode, type ModuleIds } from './module-code.ts';
import type { TemplateImport } from './parse-import.ts';
import { inlineCss, urlTable } from './url-table.ts';

export interface ImportContext {
  renderer: Renderer;
  resolver: Resolver;
  computation: Computation;
  ids: ModuleIds;
  warn(problem: Problem): void;
}

const USE_RENDER_HINT = 'Import it with "?render" to get its HTML as a string.';

/** An expression for the render function of the template of `scope`, which is at `path`. */
function precompile(engine: Engine, scope: Scope, path: string, code: TemplateCode): string {
  const { template } = scope;
  if (template.frontMatter.layout) {
    throw new Problem('A template with a "layout" in its front matter cannot be a function.', {
      place: placeOfKey(template, 'layout'),
      hint: USE_RENDER_HINT,
    });
  }
  if (!engine.precompile) {
    throw new Problem(`A ${extension(path)} template cannot be compiled to a function.`, {
      place: { file: path },
      hint: USE_RENDER_HINT,
    });
  }
  return engine.precompile(template, scope, code);
}

/** An expression for the generated function's parameter `data`, on top of `defaults`. */
function localsExpression(defaults: Data): string {
  if (Object.keys(defaults).length === 0) return 'data';
  return `{ ...${JSON.stringify(defaults)}, ...data }`;
}

/** A module whose default export is a function from data to HTML. */
async function functionModule(
  { renderer, resolver, computation, ids, warn }: ImportContext,
  { path, data }: TemplateImport,
): Promise<string> {
  const code = new TemplateCode(ids);
  const compiled = await renderer.withEngine(computation, path, (engine, scope) => {
    const expression = precompile(engine, scope, path, code);
    return { scope, expression };
  });
  const { frontMatter } = compiled.scope.template;
  const locals = localsExpression({ ...frontMatter, ...data });
  const { urls, unneededMarks } = await urlTable(compiled.scope, resolver, code, warn);
  const render = compiled.expression.replace(MARK, (mark) => (unneededMarks.has(mark) ? '' : mark));
  const withUrls = code.runtime('withUrls');
  // Nothing runs until the first call, so a template that is never used can be tree-shaken.
  return code.write(`let urls, render;
export default function (data = {}) {
  urls ??= ${urls};
  render ??= ${render};
  return ${withUrls}(render(${locals}), urls);
}`);
}

/** The edits of the passes that an imported template shares with pages. */
function passEdits(resolvedPage: ResolvedPage): Edit[] {
  const { markup } = resolvedPage;
  const edits: Edit[] = [];
  embedSvgs({
    markup,
    resolvedPage,
    edits,
    rewrite: (_reference, ...svgEdits) => edits.push(...svgEdits),
    escapeServerSyntax: (text) => text,
  });
  removeIgnoreAttributes({ markup, edits });
  return edits;
}

/** The URL of a reference as text with placeholders, in the form that the template gave it. */
function urlText(
  resolved: ResolvedReference,
  base: string,
  code: TemplateCode,
): string | undefined {
  const { form } = resolved.reference;
  if (isUnchanged(form)) return code.url(resolved, base);

  // What follows an origin must be a file, whatever the host's size limit.
  const url = code.url(form?.origin ? { ...resolved, inline: false } : resolved, base);
  if (url === undefined) return undefined;
  const parameters = `${code.stringExpression(url)}, ${JSON.stringify(form)}`;
  return code.placeholder(`${code.runtime('writeInForm')}(${parameters})`);
}

/** Edits that replace each reference with its URL or its CSS, as placeholders of `code`. */
function referenceEdits(resolvedPage: ResolvedPage, base: string, code: TemplateCode): Edit[] {
  const edits: Edit[] = [];
  for (const resolvedReference of resolvedPage.references) {
    if (resolvedReference.isBlock) continue;
    const { start, end, syntax } = resolvedReference.reference;
    const css = syntax === 'text' ? inlineCss(resolvedReference, code) : undefined;
    const text = css ?? urlText(resolvedReference, base, code);
    if (text !== undefined) edits.push({ start, end, text });
  }
  return edits;
}

/** A module whose default export is the template's HTML, rendered at build time. */
async function stringModule(
  { renderer, resolver, computation, ids, warn }: ImportContext,
  { path, data }: TemplateImport,
): Promise<string> {
  const { host } = resolver.project;
  const source = relative(host.root, path);
  const rendered = await renderer.renderFragment(computation, path, source, data);
  const page = await openPage(resolver, computation, {
    rendered,
    html: rendered.html,
    assetCalls: renderer.assetCalls,
  });
  const resolvedPage = await resolvePage(resolver, computation, page);
  await resolvedPage.ready;
  throwAll(resolvedPage.problems);
  resolvedPage.warnings.forEach(warn);

  const code = new TemplateCode(ids);
  const edits = [...passEdits(resolvedPage), ...referenceEdits(resolvedPage, host.base, code)];
  const html = applyEdits(resolvedPage.markup.html, edits);
  return code.write(`export default ${code.stringExpression(html)};`);
}

/** The code of the module that an import of a template gives. Its `path` is absolute. */
export async function templateModule(
  context: ImportContext,
  request: TemplateImport,
): Promise<string> {
  switch (request.form) {
    case 'function':
      return functionModule(context, request);
    case 'string':
      return stringModule(context, request);
    case 'folder':
      return folderModule(context.resolver.project, context.computation, request.path);
  }
}
