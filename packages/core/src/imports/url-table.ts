import { type Place, placeAt, Problem, toProblem } from '../errors/problem.ts';
import { isDataFile, loadExports } from '../load/modules.ts';
import type { Source } from '../load/source.ts';
import { moduleRules } from '../lookup/includes.ts';
import { fileReferrer } from '../lookup/referrer.ts';
import type { Project } from '../project.ts';
import { findIncludedFile, resolveInclude } from '../render/includes.ts';
import { markOf, type Origin, type ReferenceSlot } from '../render/marks.ts';
import type { Scope } from '../render/scope.ts';
import { assetRequest } from '../resolve/request.ts';
import type { Resolver } from '../resolve/resolver.ts';
import { resolveWithSvgLinks } from '../resolve/svg-links.ts';
import type { ResolvedUrl } from '../resolve/target.ts';
import type { MarkedPlace } from '../runtime/types.ts';
import { placeKey } from '../runtime/values.ts';
import { cached } from '../utils/collections.ts';
import { isScriptFile, isStyleFile } from '../utils/file-types.ts';
import { relative, splitQuery } from '../utils/paths.ts';
import { computedPathsInCalls, computedPathsInSlot, warnOfUnknownPaths } from './computed-paths.ts';
import type { MarkKeys } from './function-marks.ts';
import { checkLinkedScript, sheetDataUrl } from './linked-code.ts';
import { warnOfSvgLinks } from './linking-svgs.ts';
import type { ModuleCode, TemplateCode } from './module-code.ts';
import { plainImageWarning } from './plain-images.ts';
import { siteForm } from './site-form.ts';
import {
  holdsCode,
  isScriptCode,
  pathsInCalls,
  pathsInSlot,
  pathsInStrings,
  type PathUsage,
  type WrittenPath,
} from './written-paths.ts';

type Slot = ReferenceSlot & Origin;

/** The key of the table for the strings that may be paths that are passed between files. */
const SHARED_KEY = '';
const EMBED_QUERY = /[?&]embed\b/;

/** For a style sheet with `?inline`: a placeholder for its text. */
export function inlineCss({ target, inline }: ResolvedUrl, code: ModuleCode): string | undefined {
  if (target.kind !== 'style' || !inline) return undefined;
  return code.defaultExport(`${target.entry.id}?inline`);
}

/** What the runtime's table holds for a reference: a URL, or the text of a style sheet. */
function tableValue(
  project: Project,
  resolvedUrl: ResolvedUrl,
  { isAbsolute }: PathUsage,
  code: TemplateCode,
): string | undefined {
  const css = inlineCss(resolvedUrl, code);
  if (css) return `{ pagewrightText: ${code.stringExpression(css)} }`;
  const form = isAbsolute ? siteForm(project) : undefined;
  const url =
    sheetDataUrl(resolvedUrl, code) ?? code.urlInForm(resolvedUrl, project.host.base, form);
  return url === undefined ? undefined : code.stringExpression(url);
}

/** An expression for the result of `require()` of a module or a data file. */
async function requireExpression(
  { project, computation }: Scope,
  file: string,
  code: TemplateCode,
): Promise<string> {
  const exports = await loadExports(project, computation, file);
  if (!isScriptFile(file)) return JSON.stringify(exports.default);
  const namespace = code.module(file);
  const hasOnlyDefault = Object.keys(exports).join() === 'default';
  return hasOnlyDefault ? `${namespace}.default` : namespace;
}

function placeOfPath({ path, source, offset }: WrittenPath): Place {
  // The path is not found if it was written with entities.
  const pathOffset = source.text.indexOf(path, offset);
  return placeAt(source, Math.max(offset, pathOffset));
}

function refuseEmbed(place: Place): never {
  throw new Problem('"?embed" cannot be used in a template that is imported as a function.', {
    place,
    hint: 'Import the template with "?render", or use "?inline".',
  });
}

function objectLiteral(expressionsByKey: ReadonlyMap<string, string>): string {
  const members: string[] = [];
  for (const [key, expression] of expressionsByKey) {
    members.push(`${JSON.stringify(key)}: ${expression}`);
  }
  return `{ ${members.join(', ')} }`;
}

/** Resolves the paths of a template, and gathers an expression for the URL or value of each. */
class UrlTableBuilder {
  readonly #scope: Scope;
  readonly #resolver: Resolver;
  readonly #code: TemplateCode;
  readonly #warn: (problem: Problem) => void;
  /** Expressions by path, under each of the keys that the runtime's `Urls` has. */
  readonly #tables = new Map<string, Map<string, string>>();

  constructor(
    scope: Scope,
    resolver: Resolver,
    code: TemplateCode,
    warn: (problem: Problem) => void,
  ) {
    this.#scope = scope;
    this.#resolver = resolver;
    this.#code = code;
    this.#warn = warn;
  }

  async addSlot(slot: Slot): Promise<void> {
    if (isScriptCode(slot)) return;
    const { source, start } = slot;
    const { paths, usage } = pathsInSlot(slot);
    for (const path of paths) {
      const writtenPath = { path, source, offset: start };
      const resolvedUrl = await this.#addUrl(markOf(slot), writtenPath, usage);
      if (!resolvedUrl) continue;
      const getPlace = (): Place => placeOfPath(writtenPath);
      const warning = plainImageWarning(this.#scope, slot, { path, getPlace }, resolvedUrl);
      if (warning) this.#warn(warning);
    }
    // A value that may come out as a path that is written in it has nothing amiss.
    const warn = this.#tables.has(markOf(slot)) ? (): void => {} : this.#warn;
    for (const path of computedPathsInSlot(this.#scope, slot, warn)) {
      await this.#addUrl(markOf(slot), { path, source, offset: start }, usage);
    }
  }

  async addCalls(source: Source): Promise<void> {
    const computedPaths = computedPathsInCalls(this.#scope, source, this.#warn);
    for (const call of [...pathsInCalls(this.#scope, source), ...computedPaths]) {
      const expression = call.isRequire && (await this.#requiredValue(call));
      if (expression) {
        this.#set(source.id, call.path, expression);
        continue;
      }
      const [file] = splitQuery(call.path);
      const role = isStyleFile(file) ? 'style' : 'hint';
      await this.#addUrl(source.id, call, { role });
    }
  }

  async addStrings(source: Source): Promise<void> {
    for (const writtenPath of pathsInStrings(this.#scope, source)) {
      const sharedTable = this.#tables.get(SHARED_KEY);
      if (sharedTable?.has(writtenPath.path)) continue;
      await this.#addUrl(SHARED_KEY, writtenPath, { isOptional: true });
    }
  }

  get hasPassedPaths(): boolean {
    return this.#tables.has(SHARED_KEY);
  }

  /** Two files that write one path in the same kind of place, for different files. */
  warnOfNamesakes(slots: readonly Slot[]): void {
    const firstUses = new Map<string, { source: Source; expression: string }>();
    for (const slot of slots) {
      const { source, start } = slot;
      for (const [path, expression] of this.#tables.get(markOf(slot)) ?? []) {
        const use = `${placeKey(slot.tag, slot.attribute)} ${path}`;
        const first = cached(firstUses, use, () => ({ source, expression }));
        if (first.expression === expression) continue;
        const other = relative(this.#scope.project.host.root, first.source.file);
        const reason =
          `"${path}" names another file in ${other}. As the imported template captures HTML, ` +
          'a call may have to run it and its helpers twice to tell the two apart, ' +
          'and a sort of equal pieces may swap them.';
        const place = placeOfPath({ path, source, offset: start });
        this.#warn(new Problem(reason, { place, hint: `Write asset("${path}") here.` }));
      }
    }
  }

  /** Moves the table of each slot under a number, which slots that are alike share. */
  numberSlots(slots: readonly Slot[]): Pick<UrlTable, 'keys' | 'places'> {
    const keys = new Map<string, number | undefined>();
    const places: MarkedPlace[] = [];
    const keysByContent = new Map<string, number>();
    for (const slot of slots) {
      const mark = markOf(slot);
      if (keys.has(mark)) continue;
      const table = this.#tables.get(mark);
      this.#tables.delete(mark);
      const mayPrintPassedPath = holdsCode(slot) && this.hasPassedPaths;
      if (isScriptCode(slot) || (!table && !mayPrintPassedPath)) {
        keys.set(mark, undefined);
        continue;
      }
      const place: MarkedPlace = [placeKey(slot.tag, slot.attribute), holdsCode(slot)];
      const content = JSON.stringify([place, ...(table ?? [])]);
      const key = cached(keysByContent, content, () => places.push(place) - 1);
      keys.set(mark, key);
      if (table) this.#tables.set(String(key), table);
    }
    return { keys, places };
  }

  toExpression(): string {
    const literalsByKey = new Map<string, string>();
    for (const [key, table] of this.#tables) literalsByKey.set(key, objectLiteral(table));
    return objectLiteral(literalsByKey);
  }

  /** Gives nothing if `require()` of the path is a URL. */
  async #requiredValue({ path, source }: WrittenPath): Promise<string | undefined> {
    const scope = this.#scope;
    const rules = moduleRules(scope.project);
    const [name, query] = splitQuery(path);
    if (query === '?raw') {
      const textFile = resolveInclude(scope, name, source, rules);
      return JSON.stringify(scope.project.files.text(scope.computation, textFile));
    }
    const file = findIncludedFile(scope, path, source, rules);
    return file && isDataFile(file) ? requireExpression(scope, file, this.#code) : undefined;
  }

  async #addUrl(
    key: string,
    writtenPath: WrittenPath,
    usage: PathUsage,
  ): Promise<ResolvedUrl | undefined> {
    const { project, computation, template } = this.#scope;
    const { path, source } = writtenPath;
    const getPlace = (): Place => placeOfPath(writtenPath);
    // A string for the shared table only looks like a path, so nothing about it is an error.
    const isGuess = key === SHARED_KEY;
    if (!isGuess && EMBED_QUERY.test(path)) refuseEmbed(getPlace());

    const files = isGuess ? [template.file, source.file] : [source.file, template.file];
    const referrer = { ...fileReferrer(source.file, getPlace), files };
    const request = assetRequest({ url: path, referrer, computation, warn: this.#warn });
    const resolving = resolveWithSvgLinks(this.#resolver, { ...request, ...usage });
    const resolvedUrl = await resolving.catch((error: unknown) => {
      if (isGuess) return undefined;
      throw toProblem(error, getPlace());
    });
    if (!resolvedUrl) return undefined;
    warnOfSvgLinks(resolvedUrl, this.#warn);
    const warning = usage.role === 'hint' && checkLinkedScript(this.#scope, resolvedUrl, getPlace);
    if (warning) this.#warn(warning);

    const expression = tableValue(project, resolvedUrl, usage, this.#code);
    if (expression) this.#set(key, path, expression);
    return resolvedUrl;
  }

  #set(key: string, path: string, expression: string): void {
    const table = cached(this.#tables, key, () => new Map());
    table.set(path, expression);
  }
}

export interface UrlTable {
  /** The runtime's `Urls` as an object literal. */
  urls: string;
  keys: MarkKeys;
  /** By key. */
  places: MarkedPlace[];
}

/** Resolves every path that is written in a template's files. */
export async function urlTable(
  scope: Scope,
  resolver: Resolver,
  code: TemplateCode,
  warn: (problem: Problem) => void,
): Promise<UrlTable> {
  const builder = new UrlTableBuilder(scope, resolver, code, warn);
  for (const slot of scope.markedSlots) await builder.addSlot(slot);
  for (const source of scope.sources.values()) {
    await builder.addCalls(source);
    await builder.addStrings(source);
  }
  if (!builder.hasPassedPaths) {
    for (const source of scope.sources.values()) warnOfUnknownPaths(scope, source, warn);
  }
  if (scope.capturesHtml) builder.warnOfNamesakes(scope.markedSlots);
  const numbered = builder.numberSlots(scope.markedSlots);
  return { ...numbered, urls: builder.toExpression() };
}
