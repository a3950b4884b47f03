import { describeProblem } from '../errors/describe.ts';
import { messageOf, type Place, placeOf, Problem, toProblem } from '../errors/problem.ts';
import { nearMissHint } from '../errors/suggest.ts';
import { readSource, type Source } from '../load/source.ts';
import { findInclude, type IncludeRules } from '../lookup/includes.ts';
import type { Delimiters } from '../markup/code-regions.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { cached } from '../utils/collections.ts';
import { digest } from '../utils/hash.ts';
import type { ThreadedEngine } from './ahead/protocol.ts';
import { annotateBody } from './annotate.ts';
import { type Bindable, createBindable, createBinder, type FunctionWithOrigin } from './binder.ts';
import { BINDER, type CallWriter } from './calls.ts';
import {
  findPlaceOfName,
  likelyIncludeName,
  MAX_DEPTH,
  missingProblem,
  nestingProblem,
} from './include-problems.ts';
import { Isolation } from './isolate.ts';
import { markOf, type Origin, originOf, type ReferenceSlot, withoutMarks } from './marks.ts';

/** A call of `asset()`. It returns a token, which stands for the URL until that is known. */
export interface AssetCall {
  path: string;
  origin: Origin;
}

export const ASSET_TOKEN = /pwa[\da-f]{16}z/gi;

/** How an engine writes its code. */
export interface TemplateSyntax {
  delimiters: Delimiters;
  /** Given when `asset()` is called as in JavaScript. */
  writeCall?: CallWriter;
}

export interface ScopeSettings {
  /** The template makes only this page, so what is compiled for it need not be kept. */
  isSingleUse?: boolean;
  /** The template is being compiled for a script. */
  isForScript?: boolean;
  /** The template wraps a page, rather than being one. */
  isLayout?: boolean;
  /** The page's template as a second thread has compiled it, if that is ready. */
  ahead?(source: Source, engine: ThreadedEngine, settings: object): string | undefined;
  /** By token. All pages share it, as a helper may keep a token that it got on an earlier one. */
  assets: Map<string, AssetCall>;
}

interface EnterOptions {
  /** Where the include is written. */
  place?: (() => Place) | undefined;
  /** The include is expanded at compile time, so no condition can end a recursion. */
  isStatic?: boolean;
}

/** What an engine is given for one render. It finds the files that take part, and records them. */
export class Scope {
  readonly project: Project;
  readonly computation: Computation;
  readonly template: Source;
  readonly settings: ScopeSettings;
  readonly isolation = new Isolation();
  /** The files that took part, by id. */
  readonly sources = new Map<string, Source>();
  /** For a script: every place that was marked. */
  readonly markedSlots: (ReferenceSlot & Origin)[] = [];
  /** Work that a template needed but could not wait for. The page is rendered again after it. */
  readonly pending: Promise<unknown>[] = [];
  /** The HTML that the layout being rendered wraps. */
  content?: string;
  /** The current engine, and the computation that created it. */
  engine?: { name: string; computation: Computation };
  /** The files that are being rendered, the outermost first. */
  readonly #stack: Source[] = [];

  constructor(project: Project, computation: Computation, file: string, settings: ScopeSettings) {
    this.project = project;
    this.computation = computation;
    this.settings = settings;
    this.template = this.readSource(file);
  }

  /** The file that is being rendered. */
  get current(): Source {
    return this.#stack.at(-1) ?? this.template;
  }

  /** Reads a file, and records that it takes part in this render. */
  readSource(file: string): Source {
    const source = readSource(this.project, this.computation, file);
    this.sources.set(source.id, source);
    return source;
  }

  /** Where some text stands, looking first in the files that are being rendered. */
  placeOf(text: string, first = this.current): Place {
    const sources = [first, ...this.#stack.toReversed(), ...this.sources.values()];
    const place = findPlaceOfName(text, sources);
    return place ?? { file: first.file, text: first.text, line: 1 };
  }

  /** The path of what a template includes, or nothing if it is missing. */
  findInclude(request: string, from: Source, rules: IncludeRules): string | undefined {
    const result = findInclude(this.project, this.computation, request, from.file, rules);
    return typeof result === 'string' ? result : undefined;
  }

  /** As `find`, but throws if the file is missing or must not be published. */
  resolveInclude(request: unknown, from: Source, rules: IncludeRules, place?: () => Place): string {
    const { project, computation } = this;
    const name = String(request);
    const result = findInclude(project, computation, name, from.file, rules);
    try {
      if (typeof result !== 'string') {
        throw missingProblem(name, result, project.host.root);
      }
      project.checkPublishable(computation, result);
      return result;
    } catch (error) {
      throw toProblem(error, place?.() ?? this.placeOf(name, from));
    }
  }

  /** Warns if an optional include, such as a Handlebars layout, looks like a misspelt file name. */
  warnOfNearMiss(request: string, rules: IncludeRules): void {
    const { host } = this.project;
    const result = findInclude(this.project, this.computation, request, this.current.file, rules);
    if (typeof result === 'string') return;
    const hint = nearMissHint(result, host.root);
    if (!hint) return;
    const place = this.placeOf(request);
    const problem = new Problem(`Cannot find "${request}".`, { place, hint });
    host.warn(describeProblem(problem, host.root));
  }

  include(request: unknown, from: Source, rules: IncludeRules): Source {
    const file = this.resolveInclude(request, from, rules);
    return this.readSource(file);
  }

  /** Makes a file `current` until the returned function is called. Finite recursion is allowed. */
  enter(source: Source, { place: getPlace, isStatic = false }: EnterOptions = {}): () => void {
    const stack = this.#stack;
    const depth = stack.length;
    const isEndless = isStatic && stack.includes(source);
    if (isEndless || depth > MAX_DEPTH) {
      const { root } = this.project.host;
      const name = likelyIncludeName(source);
      const place = getPlace?.() ?? placeOf(name, [this.current]) ?? this.placeOf(name);
      throw nestingProblem(stack, source, { root, place, isStatic });
    }
    stack.push(source);
    return () => {
      stack.splice(depth);
    };
  }

  /** If `work` throws, `source` stays the current file, so that `toProblem` can name it. */
  within<T>(source: Source, work: () => T): T {
    const leave = this.enter(source);
    const result = work();
    leave();
    return result;
  }

  /** A page's own template needs no marks, as a path with no mark is looked up from there. */
  needsMarks(source: Source): boolean {
    const { isForScript, isLayout } = this.settings;
    return source !== this.template || !!isForScript || !!isLayout;
  }

  mark(source: Source, slot: ReferenceSlot): string {
    const markedSlot = { ...slot, source };
    if (this.settings.isForScript) this.markedSlots.push(markedSlot);
    return markOf(markedSlot);
  }

  /** Keeps the result of `compute` until the file, or the engine, changes. */
  memo<T>(source: Source, kind: string, compute: (computation: Computation) => T): T {
    const { project, engine } = this;
    const { isForScript, isSingleUse } = this.settings;
    const needsMarks = this.needsMarks(source);
    const isUsedOnce = isSingleUse && !needsMarks;
    // For a script the file is always compiled anew, as that is what fills `markedSlots`.
    if (isForScript || isUsedOnce) return compute(this.computation);

    const key = `${kind}:${engine?.name}:${needsMarks}:${source.file}`;
    return project.graph.memo(this.computation, key, (computation) => {
      // Reading the file makes it an input of the result.
      readSource(project, computation, source.file);
      if (engine) project.graph.addInput(computation, engine.computation);
      return compute(computation);
    });
  }

  /** As `memo`, for a result that needs other files too. Read those through `innerScope`. */
  memoWithIncludes<T>(source: Source, compute: (innerScope: Scope) => T): T {
    return this.memo(source, 'whole', (computation) => {
      if (computation === this.computation) return compute(this);
      const settings = { ...this.settings, isLayout: source !== this.template };
      const innerScope = new Scope(this.project, computation, source.file, settings);
      if (this.engine) innerScope.engine = this.engine;
      return compute(innerScope);
    });
  }

  /** Compiles a file's body, with its marks, once. `key` is whatever else the result depends on. */
  compile<T>(source: Source, syntax: TemplateSyntax, compile: (text: string) => T, key = ''): T {
    const resultsByKey = this.memo(source, 'compiled', () => new Map<string, T>());
    return cached(resultsByKey, key, () => {
      try {
        return compile(this.#annotate(source, syntax));
      } catch (error) {
        // Fail again with no marks, so that the engine's message and columns fit the user's text.
        compile(source.body);
        throw error;
      }
    });
  }

  #annotate(source: Source, syntax: TemplateSyntax): string {
    return annotateBody(source, {
      ...syntax,
      needsMarks: this.needsMarks(source),
      markFor: (slot) => this.mark(source, slot),
      extraSources: this.project.attributeSources,
    });
  }

  /** What a second thread compiled `text` to, if `text` is the page's unchanged template. */
  takeWorkerResult(
    source: Source,
    text: string,
    engine: ThreadedEngine,
    settings: object,
  ): string | undefined {
    if (source !== this.template || text !== source.body) return undefined;
    return this.settings.ahead?.(source, engine, settings);
  }

  /** Records a call of `asset()`, and gives the token that stands for its URL. */
  asset(origin: Origin, path: unknown): string {
    const isString = typeof path === 'string' || path instanceof String;
    if (!isString) {
      const place = placeOf('asset', [origin.source]);
      throw new Problem(`asset() needs a path, but was given ${String(path)}.`, { place });
    }
    const hash = digest(`${origin.source.id}${origin.start}${path}`);
    const token = `pwa${hash}z`;
    this.settings.assets.set(token, { path: withoutMarks(String(path)), origin });
    return token;
  }

  /** The place that a mark names, or else the start of the current file. */
  originOf(mark: string): Origin {
    return originOf(mark, this.sources) ?? { source: this.current, start: 0, end: 0 };
  }

  /** Makes a function for templates that is told by the binder which file calls it. */
  bindable(run: FunctionWithOrigin): Bindable {
    return createBindable(run, () => this.originOf(''));
  }

  /** `asset` and the binder, for an engine whose templates can call functions. */
  templateFunctions(): Record<string, unknown> {
    return {
      asset: this.bindable((origin, path) => this.asset(origin, path)),
      [BINDER]: createBinder((mark) => this.originOf(mark)),
    };
  }

  /** Turns what an engine threw into a problem. */
  toProblem(error: unknown, place?: Place, reason = messageOf(error)): Problem {
    const cleanReason = withoutMarks(reason).trim();
    return toProblem(error, place ?? { file: this.current.file }, cleanReason);
  }
}
