import { type Place, placeAt, Problem, toProblem } from '../errors/problem.ts';
import { isDataFile, loadExports } from '../load/modules.ts';
import type { Source } from '../load/source.ts';
import { moduleRules } from '../lookup/includes.ts';
import { fileReferrer } from '../lookup/referrer.ts';
import { findIncludedFile } from '../render/includes.ts';
import { markOf, type Origin, type ReferenceSlot } from '../render/marks.ts';
import type { Scope } from '../render/scope.ts';
import { assetRequest } from '../resolve/request.ts';
import type { Resolver } from '../resolve/resolver.ts';
import type { ResolvedUrl } from '../resolve/target.ts';
import { placeKey } from '../runtime/marks.ts';
import { cached } from '../utils/collections.ts';
import { isScriptFile, isStyleFile } from '../utils/file-types.ts';
import { splitQuery } from '../utils/paths.ts';
import type { ModuleCode, TemplateCode } from './module-code.ts';
import {
  holdsCode,
  pathsInCalls,
  pathsInSlot,
  pathsInStrings,
  type PathUsage,
  type WrittenPath,
} from './written-paths.ts';

/** The key of the table for the strings that may be paths that are passed between files. */
const SHARED_KEY = '';
const EMBED_QUERY = /[?&]embed\b/;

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

/** An expression for the result of Pug's `require()` of a module or a data file. */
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

function isScriptBody({ tag, attribute }: ReferenceSlot): boolean {
  return tag === 'script' && !attribute;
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

  async addSlot(slot: ReferenceSlot & Origin): Promise<void> {
    if (isScriptBody(slot)) return;
    const { source, start } = slot;
    const { paths, usage } = pathsInSlot(slot);
    for (const path of paths) {
      await this.#addUrl(markOf(slot), { path, source, offset: start }, usage);
    }
  }

  async addCalls(source: Source): Promise<void> {
    for (const call of pathsInCalls(this.#scope, source)) {
      const dataFile = call.isRequire && this.#findDataFile(call);
      if (dataFile) {
        const expression = await requireExpression(this.#scope, dataFile, this.#code);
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

  /**
   * Moves the paths of each slot to the table of its tag and attribute, and gives the marks that
   * are thus not needed. A slot keeps its own table if a path of it names another file in that one.
   */
  mergeSlots(slots: readonly (ReferenceSlot & Origin)[]): Set<string> {
    const keyOf = ({ tag, attribute }: ReferenceSlot): string => placeKey(tag, attribute);
    const keysWithCode = new Set(slots.filter(holdsCode).map(keyOf));
    const mergedMarks = new Set<string>();
    for (const slot of slots) {
      if (isScriptBody(slot)) {
        mergedMarks.add(markOf(slot));
        continue;
      }
      const key = keyOf(slot);
      const table = cached(this.#tables, key, () => new Map<string, string>());
      const passedPaths = keysWithCode.has(key) ? this.#tables.get(SHARED_KEY) : undefined;
      const ownPaths = [...(this.#tables.get(markOf(slot)) ?? [])];
      const hasNamesake = ownPaths.some(([path, expression]) => {
        const other = table.get(path) ?? passedPaths?.get(path);
        return other !== undefined && other !== expression;
      });
      if (hasNamesake) continue;
      for (const [path, expression] of ownPaths) table.set(path, expression);
      this.#tables.delete(markOf(slot));
      mergedMarks.add(markOf(slot));
    }
    return mergedMarks;
  }

  toExpression(): string {
    const literalsByKey = new Map<string, string>();
    for (const [key, table] of this.#tables) literalsByKey.set(key, objectLiteral(table));
    return objectLiteral(literalsByKey);
  }

  #findDataFile({ path, source }: WrittenPath): string | undefined {
    const rules = moduleRules(this.#scope.project);
    const file = findIncludedFile(this.#scope, path, source, rules);
    return file && isDataFile(file) ? file : undefined;
  }

  async #addUrl(key: string, writtenPath: WrittenPath, usage: PathUsage): Promise<void> {
    const { project, computation, template } = this.#scope;
    const { path, source } = writtenPath;
    const getPlace = (): Place => placeOfPath(writtenPath);
    // A string for the shared table only looks like a path, so nothing about it is an error.
    const isGuess = key === SHARED_KEY;
    if (!isGuess && EMBED_QUERY.test(path)) refuseEmbed(getPlace());

    const files = isGuess ? [template.file, source.file] : [source.file, template.file];
    const referrer = { ...fileReferrer(source.file, getPlace), files };
    const request = assetRequest({ url: path, referrer, computation, warn: this.#warn });
    const resolving = this.#resolver.resolve({ ...request, ...usage });
    const resolvedUrl = await resolving.catch((error: unknown) => {
      if (isGuess) return undefined;
      throw toProblem(error, getPlace());
    });
    if (!resolvedUrl) return;

    const expression = tableValue(resolvedUrl, project.host.base, this.#code);
    if (expression) this.#set(key, path, expression);
  }

  #set(key: string, path: string, expression: string): void {
    const table = cached(this.#tables, key, () => new Map());
    table.set(path, expression);
  }
}

export interface UrlTable {
  /** The runtime's `Urls` as an object literal. */
  urls: string;
  /** The marks to take out of the compiled template, so that its filters do not see them. */
  unneededMarks: ReadonlySet<string>;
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
  const unneededMarks = builder.mergeSlots(scope.markedSlots);
  return { urls: builder.toExpression(), unneededMarks };
}
