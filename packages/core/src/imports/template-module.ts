import { placeOf, Problem, throwAll } from '../errors/problem.ts';
import { embedSvgs } from '../finish/embed.ts';
import { responsiveAttributes } from '../finish/responsive-images.ts';
import { removeIgnoreAttributes } from '../finish/tidy.ts';
import { wantsSite } from '../finish/urls.ts';
import { placeOfKey } from '../load/source.ts';
import { applyEdits, type Edit } from '../markup/edits.ts';
import { addAttributes } from '../markup/write.ts';
import type { Project } from '../project.ts';
import type { Data } from '../public.ts';
import { type Engine, URLS_VARIABLE } from '../render/engine.ts';
import type { Renderer } from '../render/renderer.ts';
import type { Scope } from '../render/scope.ts';
import { type ResolvedPage, type ResolvedReference, resolvePage } from '../resolve/page.ts';
import { openPage } from '../resolve/prepare-page.ts';
import type { Resolver } from '../resolve/resolver.ts';
import { isUnchanged } from '../resolve/token-forms.ts';
import type { Computation } from '../tracking/computation.ts';
import { extension, relative } from '../utils/paths.ts';
import { warnOfWebpackCalls } from './computed-paths.ts';
import { folderModule } from './folder-module.ts';
import { MARK_FUNCTION, withMarkCalls, withPrintedMarks } from './function-marks.ts';
import { warnOfLangBlocks } from './lang-blocks.ts';
import {
  checkInliningUnderCsp,
  checkScripts,
  inlineLinkedCode,
  type ReadContext,
} from './linked-code.ts';
import { linkSvgs } from './linking-svgs.ts';
import { TemplateCode, type ModuleIds } from './module-code.ts';
import type { TemplateImport } from './parse-import.ts';
import { findSiteDataReads, type SiteDataRead, type TemplateImporter } from './site-data.ts';
import { siteForm } from './site-form.ts';
import { inlineCss, type UrlTable, urlTable } from './url-table.ts';

export interface ImportContext {
  renderer: Renderer;
  resolver: Resolver;
  computation: Computation;
  ids: ModuleIds;
  warn(problem: Problem): void;
  /** The scripts that are known to import the template. */
  importers(): TemplateImporter[];
  /** Is told what a function reads of the site's data. */
  onSiteData(reads: SiteDataRead[]): void;
}

const USE_RENDER_HINT = 'Import it with "?render" to get its HTML as a string.';

/** An expression for the render function of the template of `scope`, which is at `path`. */
function precompile(
  { importers }: ImportContext,
  engine: Engine,
  scope: Scope,
  path: string,
  code: TemplateCode,
): string {
  const { template } = scope;
  if (template.frontMatter.layout) {
    throw new Problem('A template with a "layout" in its front matter cannot be a function.', {
      place: placeOfKey(template, 'layout'),
      hint: USE_RENDER_HINT,
    });
  }
  if (!engine.precompile) {
    const [importer] = importers();
    throw new Problem(`A ${extension(path)} template cannot be compiled to a function.`, {
      place: (importer && placeOf(importer.specifier, [importer])) ?? { file: path },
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

/** An expression for a function that runs the compiled template and puts in its URLs. */
function resolvingExpression(
  { scope, expression }: { scope: Scope; expression: string },
  { keys, places }: UrlTable,
  code: TemplateCode,
): string {
  if (!scope.capturesHtml || places.length === 0) {
    return `${code.runtime('withUrls')}(${withPrintedMarks(expression, keys)}, ${URLS_VARIABLE})`;
  }
  const create = `(${MARK_FUNCTION}) => ${withMarkCalls(expression, keys)}`;
  const parameters = [create, URLS_VARIABLE, JSON.stringify(places)];
  return `${code.runtime('withHiddenMarks')}(${parameters.join(', ')})`;
}

/** A module whose default export is a function from data to HTML. */
async function functionModule(
  context: ImportContext,
  { path, data }: TemplateImport,
): Promise<string> {
  const { renderer, resolver, computation, ids, warn } = context;
  const code = new TemplateCode(ids);
  const compiled = await renderer.withEngine(computation, path, (engine, scope) => {
    const expression = precompile(context, engine, scope, path, code);
    return { scope, expression };
  });
  const { frontMatter } = compiled.scope.template;
  const defaults = { ...frontMatter, ...data };
  const siteData = await renderer.siteDataFor(relative(resolver.project.host.root, path));
  context.onSiteData(findSiteDataReads(compiled.scope, siteData, defaults));
  warnOfWebpackCalls(compiled.scope, compiled.expression, warn);
  warnOfLangBlocks(compiled.scope.sources.values(), warn);

  const locals = localsExpression(defaults);
  const table = await urlTable(compiled.scope, resolver, code, warn);
  const render = resolvingExpression(compiled, table, code);
  // Nothing runs until the first call, so a template that is never used can be tree-shaken.
  // The template stands apart from `data`, as it can read the variables round it.
  return code.write(`let pagewrightRender;
function pagewrightCreate() {
  const ${URLS_VARIABLE} = ${table.urls};
  return ${render};
}
export default function (data = {}) {
  pagewrightRender ??= pagewrightCreate();
  return pagewrightRender(${locals});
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
  project: Project,
  resolved: ResolvedReference,
  code: TemplateCode,
): string | undefined {
  const { reference } = resolved;
  const ownForm = isUnchanged(reference.form) ? undefined : reference.form;
  const form = ownForm ?? (wantsSite(reference) ? siteForm(project) : undefined);
  return code.urlInForm(resolved, project.host.base, form);
}

/** Edits that replace each reference with its URL or its code, as placeholders of `code`. */
function referenceEdits(
  context: ReadContext,
  { markup, references }: ResolvedPage,
  code: TemplateCode,
): Edit[] {
  return references.flatMap((resolved) => {
    if (resolved.isBlock) return [];
    const inlined = inlineLinkedCode(context, markup, resolved, code);
    if (inlined) return inlined;
    const { start, end, syntax } = resolved.reference;
    const css = syntax === 'text' ? inlineCss(resolved, code) : undefined;
    const text = css ?? urlText(context.project, resolved, code);
    return text === undefined ? [] : { start, end, text };
  });
}

/** Edits that add the attributes of the option `images`. */
function imageEdits({ options, host }: Project, page: ResolvedPage, code: TemplateCode): Edit[] {
  return page.references.flatMap(({ reference, responsive, suffix }) => {
    if (!responsive) return [];
    const target = responsive.srcset;
    const srcset = target && code.url({ target, suffix, inline: false }, host.base);
    const img = reference.tag!;
    return addAttributes(img, responsiveAttributes(options.images!, img, responsive, srcset));
  });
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
  const hasBlocks = resolvedPage.references.some(({ isBlock }) => isBlock);
  if (hasBlocks) warnOfLangBlocks(rendered.sources, warn);
  const readContext = { project: resolver.project, computation };
  checkScripts(readContext, resolvedPage, rendered.sources).forEach(warn);
  checkInliningUnderCsp(resolver.project, resolvedPage, rendered.sources).forEach(warn);

  const code = new TemplateCode(ids);
  linkSvgs(resolvedPage.references, host, code, warn);
  const edits = [
    ...passEdits(resolvedPage),
    ...referenceEdits(readContext, resolvedPage, code),
    ...imageEdits(resolver.project, resolvedPage, code),
  ];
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
