import { type Place, placeAt, Problem, toProblem } from '../errors/problem.ts';
import { cached } from '../files/collections.ts';
import { isDataFile, loadExports } from '../files/modules.ts';
import { isScriptFile, isStyleFile } from '../files/kinds.ts';
import { splitQuery } from '../files/paths.ts';
import type { Source } from '../files/source.ts';
import { decodeEntities } from '../markup/tags.ts';
import { decodePercents, encodePath } from '../markup/urls.ts';
import { moduleRules } from '../render/includes.ts';
import { markOf } from '../render/marks.ts';
import type { Scope } from '../render/scope.ts';
import { fileReferrer } from '../resolve/authorship.ts';
import { assetRequest, type ResolveRequest, type Resolver } from '../resolve/resolver.ts';
import type { ResolvedUrl } from '../resolve/target.ts';
import { urlsIn } from '../scan/references.ts';
import type { ModuleCode } from './module-code.ts';

const CALL = /\b(asset|require)(?:\s*\(\s*|\s+)(["'`])([^"'`$\n]+)\2/g;
const QUOTED_PATH = /(["'`])([^"'`\s<>{}$]+\.\w{2,5}(?:[?#][^"'`\s]*)?)\1/g;
const BARE_PATH = /[\w@~./-]*\/[\w./-]+\.\w{2,5}(?:[?#][\w=&;-]*)?/g;
const ENGINE_CODE = /\{[{%]|<%|[$#!]\{/;
const LENIENT_TAGS = /^(?:a|area|iframe|link|meta)$/;

/** An expression for a target's URL in a script, where the host's own imports make the URLs. */
export function urlExpression(
  { target, suffix }: ResolvedUrl,
  { project }: Resolver,
  code: ModuleCode,
): string | undefined {
  const imported = (file: string): string => `${code.namespace(code.ids.url(file))}.default`;
  const text = JSON.stringify;
  const tail = suffix ? ` + ${text(suffix)}` : '';
  switch (target.kind) {
    case 'file':
    case 'classic':
    case 'manifest':
      return imported(target.file) + tail;
    case 'style':
    case 'module':
    case 'iife':
      return imported(target.entry.id) + tail;
    case 'candidates':
      return target.images
        .map(({ file, width }) => `${imported(file)} + " ${width}w"`)
        .join(' + ", " + ');
    case 'plugin':
      return `${code.namespace(target.id)}.default${tail}`;
    case 'public':
      return text(project.host.base + encodePath(target.path) + suffix);
    case 'page':
      return text(
        project.host.base + encodePath(decodePercents(target.page.url.slice(1))) + suffix,
      );
    default:
      return 'url' in target ? text(target.url + suffix) : undefined;
  }
}

/** An expression for the text of a style sheet that is asked for with `?inline`. */
export function cssExpression(
  { target, inline }: ResolvedUrl,
  code: ModuleCode,
): string | undefined {
  return target.kind === 'style' && inline
    ? `${code.namespace(`${target.entry.id}?inline`)}.default`
    : undefined;
}

/** Pug's `require()` of a module or a data file. */
async function valueExpression(
  { project, computation }: Scope,
  file: string,
  code: ModuleCode,
): Promise<string> {
  const exports = await loadExports(project, computation, file);
  if (!isScriptFile(file)) return JSON.stringify(exports.default);
  return code.module(file) + (Object.keys(exports).join() === 'default' ? '.default' : '');
}

/** The runtime's `Urls`, as an object literal: every path that is written out in the files of a template. */
export async function urlTable(
  scope: Scope,
  resolver: Resolver,
  code: ModuleCode,
  warn: (problem: Problem) => void,
): Promise<string> {
  const { computation, template } = scope;
  const table = new Map<string, Map<string, string>>();

  async function add(
    key: string,
    url: string,
    source: Source,
    offset: number,
    more: Partial<ResolveRequest>,
  ): Promise<void> {
    const place = (): Place => placeAt(source, Math.max(offset, source.text.indexOf(url, offset)));
    if (key && /[?&]embed\b/.test(url)) {
      const hint = 'Import the template with "?render", or use "?inline".';
      throw new Problem('"?embed" cannot be used in a template that is imported as a function.', {
        place: place(),
        hint,
      });
    }
    const files = key ? [source.file, template.file] : [template.file, source.file];
    const referrer = { ...fileReferrer(source.file, place), files };
    const query = { ...assetRequest({ url, referrer, computation, warn }), ...more };
    const resolvedUrl = await resolver
      .resolve(query)
      .catch((error: unknown) => (key ? Promise.reject(toProblem(error, place())) : undefined));
    const css = resolvedUrl && cssExpression(resolvedUrl, code);
    const expression = css
      ? `{ pagewrightText: ${css} }`
      : resolvedUrl && urlExpression(resolvedUrl, resolver, code);
    if (expression) cached(table, key, () => new Map()).set(url, expression);
  }

  for (const { source, start, end, tag, attribute, isCode } of scope.markedSlots) {
    if (tag === 'script' && !attribute) continue;
    const syntax =
      !attribute || attribute === 'style' ? 'css' : attribute.endsWith('srcset') ? 'srcset' : 'url';
    const role = LENIENT_TAGS.test(tag)
      ? 'link'
      : tag === 'use' || tag === 'script'
        ? 'hint'
        : 'asset';
    const written = decodeEntities(source.text.slice(start, end));
    const isLiteral = !isCode && (syntax === 'css' || !ENGINE_CODE.test(written));
    // Of a value that is partly code, the paths that are written out in it may still be the result.
    const urls = isLiteral
      ? urlsIn(written, syntax).map(({ url }) => url)
      : (written.match(BARE_PATH) ?? []);
    for (const url of urls.filter((it) => !ENGINE_CODE.test(it))) {
      await add(markOf({ source, start, end }), url, source, start, {
        role,
        canExpand: syntax === 'srcset',
        isOptional: !isLiteral,
      });
    }
  }
  for (const source of scope.sources.values()) {
    for (const { index, 1: name, 3: path = '' } of source.text.matchAll(CALL)) {
      const file =
        name === 'require' ? scope.find(path, source, moduleRules(scope.project)) : undefined;
      if (file && isDataFile(file))
        cached(table, source.id, () => new Map()).set(
          path,
          await valueExpression(scope, file, code),
        );
      else
        await add(source.id, path, source, index, {
          role: isStyleFile(splitQuery(path)[0]) ? 'style' : 'hint',
        });
    }
    // A path that is passed to a mixin or a partial is only a string here, so any string that names a file counts.
    for (const { index, 2: path = '' } of source.text.matchAll(QUOTED_PATH)) {
      const isTemplateOrCode =
        isDataFile(path) || scope.project.options.extensions.has(path.replace(/^.*(?=\.)/, ''));
      const isHeld = scope.markedSlots.some(
        (slot) => slot.source === source && slot.start <= index + 1 && index < slot.end,
      );
      const isCalled = /\b(?:asset|require)\W{1,3}$/.test(
        source.text.slice(Math.max(0, index - 10), index),
      );
      if (isTemplateOrCode || isHeld || isCalled || table.get('')?.has(path)) continue;
      await add('', path, source, index, { isOptional: true });
    }
  }
  const literal = (members: Iterable<[string, string]>): string =>
    `{ ${[...members].map(([key, value]) => `${JSON.stringify(key)}: ${value}`).join(', ')} }`;
  return literal([...table].map(([id, urls]) => [id, literal(urls)]));
}
