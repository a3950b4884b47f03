// Turns the files that `src`, `srcset` and `poster` name into imports of the component.
import {
  applyEdits,
  cached,
  decodePercents,
  hintForMissing,
  isAssetFile,
  isExternal,
  lookUp,
  paths,
  placeOf,
  Problem,
  toProblem,
} from '@pagewright/core';
import { type Edit, readMarkup, srcsetUrls, withoutQueryAndHash } from '@pagewright/core/pug-parts';
import type { Context } from '../context.ts';
import { type Origin, toPlace } from '../source-file.ts';

/** Where each path that Pug's code has come by was written. */
export type PathOrigins = ReadonlyMap<string, Origin>;

export interface AssetRequest {
  /** The attribute's name. */
  name: string;
  value: string;
  origin: Origin;
  /** The value is written out at `origin`, and does not come from code. */
  isLiteral: boolean;
  isComponent: boolean;
  /** For a value that is made of a mixin's arguments: the paths as they were at the call. */
  pathsAtCall?: PathOrigins | undefined;
}

const URL_ATTRIBUTES = new Set(['src', 'srcset', 'poster']);
const RULES = { steps: ['alias', 'beside', 'package', 'tsconfig'] } as const;
/** How aliases are named. The bundler may know one that the preprocessor has not been told of. */
const LIKELY_ALIAS = /^[@$~]/;

export class AssetImports {
  readonly #context: Context;
  readonly #component: string;
  readonly #variablesBySpecifier = new Map<string, string>();
  readonly #originsByPath = new Map<string, Origin>();

  constructor(context: Context, component: string) {
    this.#context = context;
    this.#component = component;
  }

  /** The import statements, on one line. */
  get code(): string {
    const statements = [...this.#variablesBySpecifier].map(
      ([specifier, variable]) => `import ${variable} from ${JSON.stringify(specifier)};`,
    );
    return statements.join('');
  }

  /** Records where Pug's code has just come by a path that is written out. */
  noteWritten(path: string, origin: Origin): void {
    this.#originsByPath.set(path, origin);
  }

  copyPathOrigins(): PathOrigins {
    return new Map(this.#originsByPath);
  }

  /** The attribute's value, with a placeholder for each file in it. */
  importInAttribute(request: AssetRequest): string {
    const { name, value } = request;
    if (!URL_ATTRIBUTES.has(name)) return value;
    const spans = name === 'srcset' ? srcsetUrls(value) : [{ start: 0, end: value.length }];
    const edits = spans.map(({ start, end }) => {
      const url = value.slice(start, end);
      const origin = this.#originOfPath(value, request) ?? this.#originOfPath(url, request);
      const written = origin ? { ...request, origin, isLiteral: true } : request;
      return { start, end, text: this.#importUrl(url.trim(), written) ?? url };
    });
    return applyEdits(value, edits);
  }

  /** For HTML that Pug passes through, such as that of Markdown. */
  importInHtml(html: string, origin: Origin): string {
    const edits: Edit[] = [];
    for (const tag of readMarkup(html, []).tags) {
      const isComponent = /[A-Z]/.test(html[tag.start + 1]!);
      for (const { name, raw, valueStart, valueEnd } of tag.attributes) {
        const request = { name, value: raw, origin, isLiteral: true, isComponent };
        edits.push({ start: valueStart, end: valueEnd, text: this.importInAttribute(request) });
      }
    }
    return applyEdits(html, edits);
  }

  #originOfPath(path: string, { isLiteral, pathsAtCall }: AssetRequest): Origin | undefined {
    if (isLiteral) return undefined;
    return pathsAtCall?.get(path) ?? this.#originsByPath.get(path);
  }

  #importUrl(url: string, request: AssetRequest): string | undefined {
    const { placeholders } = this.#context;
    if (isExternal(url) || url.startsWith('/') || placeholders.has(url)) return undefined;

    const [, query = '', fragment = ''] = /^[^?#]*(?:\?([^#]*))?(.*)$/s.exec(url)!;
    const path = decodePercents(withoutQueryAndHash(url));
    const specifier = this.#findSpecifier(path, request);
    if (!specifier) return undefined;

    const parameters = query ? [query] : [];
    if (!isAssetFile(path) && !/(?:^|&)url\b/.test(query)) parameters.push('url');
    // A data URL cannot have a fragment after it.
    if (fragment) parameters.push('no-inline');
    const id = parameters.length > 0 ? `${specifier}?${parameters.join('&')}` : specifier;
    const variables = this.#variablesBySpecifier;
    const variable = cached(variables, id, () => `__pagewright_asset_${variables.size}`);
    return placeholders.add({ code: `{${variable}}`, origin: request.origin }) + fragment;
  }

  /** What to import for a path. Gives nothing for one that is to stay as it is. */
  #findSpecifier(path: string, request: AssetRequest): string | undefined {
    const { project, computation } = this.#context;
    const { origin, isLiteral, isComponent } = request;
    // A component's `src` may be anything, and so may the URL of a frame.
    const mustBeFile = isAssetFile(path) || (paths.isRelative(path) && !isComponent);
    if (isComponent && !mustBeFile) return undefined;

    const importers = [origin.excerpt.source.file];
    const { found, tried } = lookUp(project, computation, { name: path, importers }, RULES);
    if (found) return this.#specifierOf(found.file, origin);
    if (!mustBeFile || this.#isPublic(path)) return undefined;
    if (isLiteral && LIKELY_ALIAS.test(path)) return path;

    const hint = hintForMissing(tried, project.host.root);
    const isInHtml = origin.offset === 0;
    const place = (isInHtml && placeOf(path, [origin.excerpt.source])) || toPlace(origin);
    const problem = new Problem(`Cannot find "${path}".`, { place, hint });
    if (isLiteral) throw problem;
    project.warnOnce(problem);
    return undefined;
  }

  #specifierOf(file: string, origin: Origin): string {
    const { project, computation } = this.#context;
    try {
      project.checkPublishable(computation, file);
    } catch (error) {
      throw toProblem(error, toPlace(origin));
    }
    const specifier = paths.relative(paths.dirname(this.#component), file);
    return paths.isRelative(specifier) || paths.isAbsolute(specifier)
      ? specifier
      : `./${specifier}`;
  }

  /** A page at the top of the site reaches a public file by a relative URL. */
  #isPublic(path: string): boolean {
    const { project, computation } = this.#context;
    const { publicDir } = project.host;
    return !!publicDir && !!project.files.find(computation, publicDir, path, 'file');
  }
}
