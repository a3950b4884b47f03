// Finds what a script that was written for webpack does with `require`.
import type * as Acorn from 'acorn';
import { imageMemberProblems } from '../errors/image-members.ts';
import { type Place, Problem } from '../errors/problem.ts';
import {
  WEBPACK_FEATURES,
  webpackFeatureProblem,
  WEBPACK_CODE,
} from '../errors/webpack-features.ts';
import { patternProblem } from '../lookup/pattern-problems.ts';
import { globalPathOf, parseWithScopes, type ScopedProgram } from '../markup/free-variables.ts';
import { COMPUTED, isComputed, isFollowable, patternOf } from '../markup/path-patterns.ts';
import type { ResolvedOptions } from '../options/resolve.ts';
import { isAssetFile, isStyleFile } from '../utils/file-types.ts';
import { acornWalk } from '../utils/libraries.ts';
import { extension, splitQuery } from '../utils/paths.ts';
import { DefaultReads, type ResultForm } from './default-reads.ts';
import { isModuleSyntax } from './script-kind.ts';

/** A call of `require()` whose path may be a pattern. */
export interface RequireCall {
  start: number;
  path: string;
}

/** One that names an asset, a style sheet or a template. */
export interface AssetRequire extends RequireCall {
  form: ResultForm | 'nothing';
}

export interface ScriptRequires {
  assets: AssetRequire[];
  /** The other calls with a plain string, which are the host's. */
  modules: RequireCall[];
  /** What will fail in the browser. */
  warnings: Problem[];
  isModule: boolean;
  usesExports: boolean;
  /** It asks whether there is a module system, as a UMD library does. */
  checksForCommonJs: boolean;
}

const VALUE_QUERY = /[?&](?:url|raw|inline|no-inline|render|pug-render|worker)\b/;
const CSS_MODULE = /\.module\.\w+$/;
const LOADER_PREFIX = /^(?:-?!|[^!]*-loader\b[^!]*!)/;
const LOADER_HINT =
  'Remove the prefix. "?raw" gives the text of a file, "?url" its URL, "?inline" a data URL or ' +
  'CSS, and "?render" the HTML of a template.';
const COMMON_JS_NAMES = ['require', 'module', 'exports'];

/** What the module for a path exports. Gives nothing for a script. */
function exportsOf(
  { extensions }: ResolvedOptions,
  specifier: string,
): 'default' | 'named' | 'nothing' | undefined {
  const [path, query] = splitQuery(specifier);
  if (/^\?templates\b/.test(query)) return 'named';
  if (VALUE_QUERY.test(query)) return 'default';
  if (isStyleFile(path)) return CSS_MODULE.test(path) ? 'default' : 'nothing';
  // A package may simply be called "twig.twig".
  if (!path.includes('/')) return undefined;
  const engine = extensions.get(extension(path));
  const isTemplate = !!engine && engine !== 'markdown';
  return isTemplate || isAssetFile(path) ? 'default' : undefined;
}

class RequireFinder {
  readonly found: ScriptRequires = {
    assets: [],
    modules: [],
    warnings: [],
    isModule: false,
    usesExports: false,
    checksForCommonJs: false,
  };
  readonly #parsed: ScopedProgram;
  readonly #options: ResolvedOptions;
  readonly #getPlace: (offset: number) => Place;
  readonly #defaultReads: DefaultReads;

  constructor(parsed: ScopedProgram, options: ResolvedOptions, getPlace: (at: number) => Place) {
    this.#parsed = parsed;
    this.#options = options;
    this.#getPlace = getPlace;
    this.#defaultReads = new DefaultReads(parsed.program);
  }

  visit(node: Acorn.AnyNode, ancestors: readonly Acorn.AnyNode[]): void {
    const { found } = this;
    const name = this.#globalNameOf(node);
    const parent = ancestors.at(-2);
    const isTested = parent?.type === 'UnaryExpression' && parent.operator === 'typeof';
    found.isModule ||= isModuleSyntax(node);
    found.usesExports ||= name === 'exports' || name === 'module.exports';
    found.checksForCommonJs ||= isTested && COMMON_JS_NAMES.includes(name);

    if (WEBPACK_FEATURES.includes(name) && !isTested) {
      found.warnings.push(webpackFeatureProblem(name, this.#getPlace(node.start)));
    }
    if (node.type === 'CallExpression' && this.#globalNameOf(node.callee) === 'require') {
      this.#visitCall(node, ancestors);
    }
  }

  #globalNameOf(node: Acorn.AnyNode): string {
    return globalPathOf(node, this.#parsed.freeVariables);
  }

  #visitCall(node: Acorn.CallExpression, ancestors: readonly Acorn.AnyNode[]): void {
    const { assets, modules, warnings } = this.found;
    const { start } = node.callee;
    const path = node.arguments[0] ? patternOf(node.arguments[0]) : COMPUTED;
    // With no text at all, this is another loader's `require`, such as that of RequireJS.
    if (path === COMPUTED) return;
    if (LOADER_PREFIX.test(path)) {
      const reason = `"${path}" names a webpack loader, which does not work here.`;
      warnings.push(new Problem(reason, { place: this.#getPlace(start), hint: LOADER_HINT }));
      return;
    }
    if (isComputed(path) && !isFollowable(path)) {
      warnings.push(patternProblem(path, this.#getPlace(start)));
      return;
    }

    const exports = exportsOf(this.#options, path);
    if (exports === 'default') {
      assets.push({ start, path, form: this.#defaultReads.formOf(node, ancestors.at(-2)!) });
    } else if (exports) {
      assets.push({ start, path, form: exports === 'named' ? 'module' : 'nothing' });
    } else if (isComputed(path)) {
      const reason = 'require() cannot load a script or JSON by a computed path.';
      const hint = 'Load it with import(), or under Vite with import.meta.glob().';
      warnings.push(new Problem(reason, { place: this.#getPlace(start), hint }));
    } else {
      modules.push({ start, path });
    }
  }
}

/** Gives nothing for code that is no JavaScript, or that has nothing of webpack's. */
export function findRequires(
  code: string,
  options: ResolvedOptions,
  getPlace: (offset: number) => Place,
): ScriptRequires | undefined {
  const parsed = WEBPACK_CODE.test(code) ? parseWithScopes(code) : undefined;
  if (!parsed) return undefined;

  const finder = new RequireFinder(parsed, options, getPlace);
  acornWalk().fullAncestor(parsed.program, (node, _state, ancestors) => {
    finder.visit(node, ancestors as Acorn.AnyNode[]);
  });
  const { found } = finder;
  const placeOfCall = (offset: number): Place | undefined =>
    found.assets.some(({ start }) => start === offset) ? getPlace(offset) : undefined;
  found.warnings.push(...imageMemberProblems(code, placeOfCall));
  return found.checksForCommonJs ? { ...found, warnings: [] } : found;
}
