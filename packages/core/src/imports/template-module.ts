import { Problem, throwAll } from '../errors/problem.ts';
import { embedSvgs } from '../finish/embed.ts';
import { removeIgnoreAttributes } from '../finish/tidy.ts';
import { placeOfKey } from '../load/source.ts';
import { applyEdits, type Edit } from '../markup/edits.ts';
import type { Renderer } from '../render/renderer.ts';
import { resolvePage } from '../resolve/page.ts';
import type { Resolver } from '../resolve/resolver.ts';
import type { Computation } from '../tracking/computation.ts';
import { extension, relative, withoutExtension } from '../utils/paths.ts';
import { ModuleCode, TemplateCode, type ModuleIds } from './module-code.ts';
import type { TemplateImport } from './parse-import.ts';
import { inlineCss, urlTable } from './url-table.ts';

export interface ImportContext {
  renderer: Renderer;
  resolver: Resolver;
  computation: Computation;
  ids: ModuleIds;
  warn(problem: Problem): void;
}

async function asFunction(
  { renderer, resolver, computation, ids, warn }: ImportContext,
  { path, data }: TemplateImport,
): Promise<string> {
  const code = new TemplateCode(ids);
  const { scope, expression } = await renderer.withEngine(computation, path, (engine, own) => {
    const hint = 'Import it with "?render" to get its HTML as a string.';
    if (own.template.frontMatter.layout) {
      throw new Problem('A template with a "layout" in its front matter cannot be a function.', {
        place: placeOfKey(own.template, 'layout'),
        hint,
      });
    }
    if (engine.precompile) {
      return { scope: own, expression: engine.precompile(own.template, own, code) };
    }
    throw new Problem(`A ${extension(path)} template cannot be compiled to a function.`, {
      place: { file: path },
      hint,
    });
  });
  const defaults = { ...scope.template.frontMatter, ...data };
  const locals =
    Object.keys(defaults).length > 0 ? `{ ...${JSON.stringify(defaults)}, ...data }` : 'data';
  const urls = await urlTable(scope, resolver, code, warn);
  const withUrls = code.runtime('withUrls');
  // Nothing runs until the first call, so a template that is never used can be shaken out.
  return code.write(`let urls, render;
export default function (data = {}) {
  urls ??= ${urls};
  render ??= ${expression};
  return ${withUrls}(render(${locals}), urls);
}`);
}

async function asString(
  { renderer, resolver, computation, warn }: ImportContext,
  { path, data }: TemplateImport,
): Promise<string> {
  const code = new ModuleCode();
  const rendered = await renderer.fragment(
    computation,
    path,
    relative(resolver.project.host.root, path),
    data,
  );
  const resolvedPage = await resolvePage(resolver, computation, {
    rendered,
    html: rendered.html,
    assets: renderer.assets,
  });
  await resolvedPage.ready;
  throwAll(resolvedPage.problems);
  resolvedPage.warnings.forEach(warn);

  const edits: Edit[] = [];
  const { markup } = resolvedPage;
  embedSvgs({
    markup,
    resolvedPage,
    edits,
    rewrite: (_, ...more) => edits.push(...more),
    escapeServerSyntax: (text) => text,
  });
  removeIgnoreAttributes({ markup, edits });
  const { base } = resolver.project.host;
  for (const resolved of resolvedPage.references) {
    if (resolved.isBlock) continue;
    const { start, end, syntax } = resolved.reference;
    const css = syntax === 'text' ? inlineCss(resolved, code) : undefined;
    const text = css ?? code.url(resolved, base);
    if (text !== undefined) edits.push({ start, end, text });
  }
  const html = applyEdits(markup.html, edits);
  return code.write(`export default ${code.stringExpression(html)};`);
}

function camelCase(path: string): string {
  const [first = '', ...rest] = withoutExtension(path)
    .split(/[^\p{ID_Continue}$]+|_/u)
    .filter(Boolean);
  const name =
    first.charAt(0).toLowerCase() +
    first.slice(1) +
    rest.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return /^[\p{ID_Start}$]/u.test(name) ? name : `_${name}`;
}

function asFolder(
  { resolver: { project }, computation }: ImportContext,
  { path }: TemplateImport,
): string {
  const owners = new Map<string, string>();
  for (const file of project.files.list(computation, path)) {
    if (!project.options.extensions.has(extension(file))) continue;
    const name = camelCase(file);
    if (owners.has(name)) {
      const folder = relative(project.host.root, path);
      throw new Problem(
        `${owners.get(name)} and ${file} in ${folder} would both be exported as "${name}".`,
        {
          hint: 'Rename one of them.',
        },
      );
    }
    owners.set(name, file);
  }
  const query = (file: string): string =>
    project.options.extensions.get(extension(file)) === 'markdown' ? '?render' : '';
  return [...owners]
    .map(
      ([name, file]) =>
        `export { default as ${name} } from ${JSON.stringify(`${path}/${file}${query(file)}`)};`,
    )
    .join('\n');
}

/** The code of the module that an import of a template gives. Its `path` is absolute. */
export async function templateModule(
  context: ImportContext,
  request: TemplateImport,
): Promise<string> {
  return { function: asFunction, string: asString, folder: asFolder }[request.form](
    context,
    request,
  );
}
