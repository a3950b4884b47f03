import { type Place, placeAt, Problem, toProblem } from '../errors/problem.ts';
import { isDataFile, loadExports } from '../load/modules.ts';
import type { Source } from '../load/source.ts';
import { moduleRules } from '../lookup/includes.ts';
import { fileReferrer } from '../lookup/referrer.ts';
import { decodeEntities } from '../markup/tags.ts';
import { markOf } from '../render/marks.ts';
import type { Scope } from '../render/scope.ts';
import { assetRequest, type ResolveRequest } from '../resolve/request.ts';
import { type Resolver } from '../resolve/resolver.ts';
import type { ResolvedUrl } from '../resolve/target.ts';
import { urlsIn } from '../scan/references.ts';
import { cached } from '../utils/collections.ts';
import { isScriptFile, isStyleFile } from '../utils/file-types.ts';
import { splitQuery } from '../utils/paths.ts';
import type { ModuleCode, TemplateCode } from './module-code.ts';

const CALL = /\b(asset|require)(?:\s*\(\s*|\s+)(["'`])([^"'`$\n]+)\2/g;
const QUOTED_PATH = /(["'`])([^"'`\s<>{}$]+\.\w{2,5}(?:[?#][^"'`\s]*)?)\1/g;
const BARE_PATH = /[\w@~./-]*\/[\w./-]+\.\w{2,5}(?:[?#][\w=&;-]*)?/g;
const ENGINE_CODE = /\{[{%]|<%|[$#!]\{/;
const LENIENT_TAGS = /^(?:a|area|iframe|link|meta)$/;

/** For a style sheet with `?inline`: a placeholder for its text. */
export function inlineCss({ target, inline }: ResolvedUrl, code: ModuleCode): string | undefined {
  if (target.kind !== 'style' || !inline) return undefined;
  return code.defaultExport(`${target.entry.id}?inline`);
}

/** What the runtime's table holds for a reference: a URL, or the text of a style sheet. */
function tableValue(resolvedUrl: ResolvedUrl, base: string, code: ModuleCode): string | undefined {
  const css = inlineCss(resolvedUrl, code);
  if (css) return `{ pagewrightText: ${code.stringExpression(css)} }`;
  const url = code.url(resolvedUrl, base);
  return url === undefined ? undefined : code.stringExpression(url);
}

/** Pug's `require()` of a module or a data file. */
async function valueExpression(
  { project, computation }: Scope,
  file: string,
  code: TemplateCode,
): Promise<string> {
  const exports = await loadExports(project, computation, file);
  if (!isScriptFile(file)) return JSON.stringify(exports.default);
  return code.module(file) + (Object.keys(exports).join() === 'default' ? '.default' : '');
}

/** The runtime's `Urls`, as an object literal: every path that is written out in the files of a template. */
export async function urlTable(
  scope: Scope,
  resolver: Resolver,
  code: TemplateCode,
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
    const expression = resolvedUrl && tableValue(resolvedUrl, scope.project.host.base, code);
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
      if (file && isDataFile(file)) {
        cached(table, source.id, () => new Map()).set(
          path,
          await valueExpression(scope, file, code),
        );
      } else {
        await add(source.id, path, source, index, {
          role: isStyleFile(splitQuery(path)[0]) ? 'style' : 'hint',
        });
      }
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
