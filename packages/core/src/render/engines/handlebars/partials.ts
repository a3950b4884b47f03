import type { Source } from '../../../load/source.ts';
import { type IncludeRules, rulesFor } from '../../../lookup/includes.ts';
import type { Project } from '../../../project.ts';
import { isRecord } from '../../../utils/collections.ts';
import { extension, resolve, withoutExtension } from '../../../utils/paths.ts';
import { hasRenderQuery } from '../../../utils/template-query.ts';
import { findIncludedFile, readInclude } from '../../includes.ts';
import { parseRenderQuery, type RenderQuery } from '../../rendered-includes.ts';
import type { Scope } from '../../scope.ts';
import { PREFIXED_NAME } from './translate.ts';

/** The name under which Handlebars itself offers the content of `{{#> layout}}…{{/layout}}`. */
export const PARTIAL_BLOCK = '@partial-block';

const DEFAULT_FOLDERS = ['src/partials', 'src/layouts'];

export interface FoundPartial {
  source: Source;
  /** Set if the file is to be rendered by its own engine. */
  query: RenderQuery | undefined;
}

/** Finds the file of a partial by its name. */
export class PartialFinder {
  readonly rules: IncludeRules;
  /** For the helper `include`, whose names may also start from the root. */
  readonly #includeRules: IncludeRules;
  readonly #project: Project;
  readonly #filesByName: Record<string, string> = {};

  /** `option` is the user's `partials`: folders, or a record from name to file. */
  constructor(project: Project, option?: string | readonly string[] | Record<string, string>) {
    this.#project = project;
    let folders: string | readonly string[] | undefined = DEFAULT_FOLDERS;
    if (isRecord(option)) this.#filesByName = option as Record<string, string>;
    else if (option !== undefined) folders = option;

    const rules = rulesFor(project, 'handlebars', folders);
    const extensions = new Set([...rules.extensions, '.html']);
    this.rules = { ...rules, extensions: [...extensions] };
    this.#includeRules = { ...this.rules, views: [...rules.views, project.host.root] };
  }

  /** Throws if the partial is missing, unless it is optional. */
  find(
    name: string,
    from: Source,
    scope: Scope,
    isOptional: boolean,
    rules = this.rules,
  ): FoundPartial | undefined {
    const [, importerId = '', written = name] = PREFIXED_NAME.exec(name) ?? [];
    const importer = scope.sources.get(importerId) ?? from;
    // For a script the query stays on the name, which is then refused.
    const query = scope.settings.isForScript ? undefined : parseRenderQuery(written);
    const path = query?.path ?? written;
    const request = this.#configuredFile(path) ?? path;
    const mayBeMissing = isOptional && !hasRenderQuery(request);
    if (mayBeMissing && !findIncludedFile(scope, request, importer, rules)) return undefined;
    return { source: readInclude(scope, request, importer, rules), query };
  }

  /** The file of the helper `include`, which renders Markdown even with no query. */
  findIncluded(name: string, from: Source, scope: Scope): FoundPartial {
    const { source, query } = this.find(name, from, scope, false, this.#includeRules)!;
    const isMarkdown = this.#project.options.extensions.get(extension(source.file)) === 'markdown';
    return { source, query: query ?? (isMarkdown ? { path: name, queryData: {} } : undefined) };
  }

  allNames(scope: Scope): string[] {
    const { views, extensions } = this.rules;
    const files = views.flatMap((folder) => this.#project.files.list(scope.computation, folder));
    const templates = files.filter((file) => extensions.includes(extension(file)));
    return [...templates.map(withoutExtension), ...Object.keys(this.#filesByName)];
  }

  #configuredFile(name: string): string | undefined {
    if (!Object.hasOwn(this.#filesByName, name)) return undefined;
    return resolve(this.#project.host.root, this.#filesByName[name]!);
  }
}
