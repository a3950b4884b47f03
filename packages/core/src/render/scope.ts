import { describeProblem } from '../errors/describe.ts';
import { messageOf, type Place, placeOf, Problem, toProblem } from '../errors/problem.ts';
import { hintForMissing, nearMissHint } from '../errors/suggest.ts';
import { readSource, type Source } from '../load/source.ts';
import { findInclude, type IncludeRules } from '../lookup/includes.ts';
import { type Delimiters, templateCode } from '../markup/code-regions.ts';
import { applyEdits } from '../markup/edits.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { cached } from '../utils/collections.ts';
import { digest } from '../utils/hash.ts';
import { relative } from '../utils/paths.ts';
import type { WorkOrder } from './ahead/protocol.ts';
import { BINDER, callEdits, type CallWriter } from './calls.ts';
import { Isolation } from './isolate.ts';
import {
  findReferenceSlots,
  insertMarks,
  markOf,
  type Origin,
  originOf,
  type ReferenceSlot,
  withoutMarks,
} from './marks.ts';

const MAX_DEPTH = 200;

/** What `asset()` was asked for. Its result is a token, which stands for the URL until that is known. */
export interface AssetCall {
  path: string;
  origin: Origin;
}

export const ASSET_TOKEN = /pwa[\da-f]{16}z/gi;

/** How an engine writes its code. */
export interface Syntax {
  delimiters: Delimiters;
  /** Given when `asset()` is called as in JavaScript. */
  writeCall?: CallWriter;
}

export interface ScopeSettings {
  /** The page is the only one that its template makes, so what is compiled for it need not be kept. */
  isSingleUse?: boolean;
  /** The template is being compiled for a script. */
  isForScript?: boolean;
  /** The template wraps a page, rather than being one. */
  isLayout?: boolean;
  /** What a second thread has made of the page's template, if that is ready. */
  ahead?(source: Source, engine: WorkOrder['engine'], settings: object): string | undefined;
  /** Shared by all pages, as a helper may keep a token that it got on an earlier one. */
  assets: Map<string, AssetCall>;
}

type Bindable = ((path: unknown) => unknown) & { at?: (origin: Origin, path: unknown) => unknown };

/** What an engine is given for one render. It finds the files that take part, and keeps count of them. */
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
  /** Work that a template needed at once and could not have. The page is rendered again when it is done. */
  readonly pending: Promise<unknown>[] = [];
  /** The HTML that the layout being rendered wraps. */
  content?: string;
  /** The engine at work, and what it read as it was made. */
  engine?: { name: string; computation: Computation };
  readonly #stack: Source[] = [];

  constructor(project: Project, computation: Computation, file: string, settings: ScopeSettings) {
    this.project = project;
    this.computation = computation;
    this.settings = settings;
    this.template = this.use(file);
  }

  /** The file that is being rendered. */
  get current(): Source {
    return this.#stack.at(-1) ?? this.template;
  }

  use(file: string): Source {
    const source = readSource(this.project, this.computation, file);
    this.sources.set(source.id, source);
    return source;
  }

  /** Where some text stands, looking first in the files that are being rendered. */
  placeOf(text: string, first = this.current): Place {
    const files = [first, ...this.#stack.toReversed(), ...this.sources.values()];
    const spellings = [`"${text}"`, `'${text}'`, `> ${text}`, ` ${text}`, text];
    const places = files.flatMap((file) =>
      spellings.flatMap((spelling) => placeOf(spelling, [file]) ?? []),
    );
    return places[0] ?? { file: first.file, text: first.text, line: 1 };
  }

  find(request: string, from: Source, rules: IncludeRules): string | undefined {
    const found = findInclude(this.project, this.computation, request, from.file, rules);
    return typeof found === 'string' ? found : undefined;
  }

  /** The path of what a template includes. */
  locate(request: unknown, from: Source, rules: IncludeRules, place?: () => Place): string {
    const name = String(request);
    const found = findInclude(this.project, this.computation, name, from.file, rules);
    try {
      if (typeof found !== 'string') {
        throw new Problem(`Cannot find "${name}".`, {
          hint: hintForMissing(found, this.project.host.root),
        });
      }
      this.project.checkPublishable(this.computation, found);
      return found;
    } catch (error) {
      throw toProblem(error, place?.() ?? this.placeOf(name, from));
    }
  }

  /** For an include that may be missing, such as a Handlebars layout: a near name is more likely a slip than meant. */
  warnOfNearMiss(request: string, rules: IncludeRules): void {
    const { host } = this.project;
    const tried = findInclude(this.project, this.computation, request, this.current.file, rules);
    const hint = typeof tried === 'string' ? undefined : nearMissHint(tried, host.root);
    if (hint) {
      host.warn(
        describeProblem(
          new Problem(`Cannot find "${request}".`, { place: this.placeOf(request), hint }),
          host.root,
        ),
      );
    }
  }

  include(request: unknown, from: Source, rules: IncludeRules): Source {
    return this.use(this.locate(request, from, rules));
  }

  /** Notes that a file is being rendered, until the returned function is called. Recursion that ends is allowed. */
  enter(
    source: Source,
    { place, isStatic = false }: { place?: (() => Place) | undefined; isStatic?: boolean } = {},
  ): () => void {
    const stack = this.#stack;
    const earlier = stack.lastIndexOf(source);
    if (stack.length > MAX_DEPTH || (isStatic && earlier >= 0)) {
      const circle = [...stack.slice(earlier), source].map(({ file }) =>
        relative(this.project.host.root, file),
      );
      const name = source.file.replace(/^.*\/_?|\.\w+$/g, '');
      throw new Problem(
        earlier < 0
          ? `Includes are nested more than ${MAX_DEPTH} deep.`
          : `Circular include: ${circle.join(' -> ')}.`,
        {
          place: place?.() ?? placeOf(name, [this.current]) ?? this.placeOf(name),
          hint:
            isStatic || earlier < 0
              ? undefined
              : `A template may include itself, to a depth of ${MAX_DEPTH}.`,
        },
      );
    }
    const depth = stack.push(source) - 1;
    return () => void stack.splice(depth);
  }

  within<T>(source: Source, work: () => T): T {
    const leave = this.enter(source);
    const result = work();
    leave();
    return result;
  }

  /** A page's own template needs no marks: what has none is looked up from there. */
  needsMarks(source: Source): boolean {
    return source !== this.template || !!(this.settings.isForScript || this.settings.isLayout);
  }

  mark(source: Source, slot: ReferenceSlot): string {
    if (this.settings.isForScript) this.markedSlots.push({ ...slot, source });
    return markOf({ ...slot, source });
  }

  #annotate(source: Source, { delimiters, writeCall }: Syntax): string {
    const { body, bodyOffset } = source;
    const hasCalls = writeCall && body.includes('asset');
    if (!hasCalls && !this.needsMarks(source)) return body;
    const code = templateCode(body, delimiters);
    const write = (name: string, at: number): string =>
      writeCall!(name, markOf({ source, start: bodyOffset + at, end: bodyOffset + at }));
    const calls = hasCalls
      ? code.flatMap(({ start, end }) => callEdits(body.slice(start, end), start, ['asset'], write))
      : [];
    if (!this.needsMarks(source)) return applyEdits(body, calls);
    const markFor = (slot: ReferenceSlot): string =>
      this.mark(source, { ...slot, start: slot.start + bodyOffset, end: slot.end + bodyOffset });
    return insertMarks(body, findReferenceSlots(body, code, this.project.sources), markFor, calls);
  }

  /** Keeps what is made from a file until the file, or the engine, changes. */
  remember<T>(source: Source, kind: string, make: (computation: Computation) => T): T {
    const { isForScript, isSingleUse } = this.settings;
    if (isForScript || (isSingleUse && !this.needsMarks(source))) return make(this.computation);
    const key = `${kind}:${this.engine?.name}:${this.needsMarks(source)}:${source.file}`;
    return this.project.graph.memo(this.computation, key, (computation) => {
      readSource(this.project, computation, source.file);
      if (this.engine) this.project.graph.addInput(computation, this.engine.computation);
      return make(computation);
    });
  }

  /** As `remember`, for what is made from other files too. They are to be read through the scope that is passed. */
  rememberWithIncludes<T>(source: Source, make: (inner: Scope) => T): T {
    return this.remember(source, 'whole', (computation) => {
      if (computation === this.computation) return make(this);
      const isPage = source === this.template;
      const inner = new Scope(this.project, computation, source.file, {
        ...this.settings,
        isLayout: !isPage,
      });
      if (this.engine) inner.engine = this.engine;
      return make(inner);
    });
  }

  /** Compiles a file's body, with its marks, once. `key` is for whatever else the result depends on. */
  compile<T>(source: Source, syntax: Syntax, compile: (text: string) => T, key = ''): T {
    const compiled = this.remember(source, 'compiled', () => new Map<string, T>());
    return cached(compiled, key, () => {
      try {
        return compile(this.#annotate(source, syntax));
      } catch (error) {
        // The engine's message and columns should speak of the author's text, with no marks in it.
        compile(source.body);
        throw error;
      }
    });
  }

  /** What the engine's translator gives for `text`, if that is the page's own and was compiled ahead. */
  ahead(
    source: Source,
    text: string,
    engine: WorkOrder['engine'],
    settings: object,
  ): string | undefined {
    return text === source.body && source === this.template
      ? this.settings.ahead?.(source, engine, settings)
      : undefined;
  }

  asset(origin: Origin, path: unknown): string {
    if (typeof path !== 'string' && !(path instanceof String)) {
      const place = placeOf('asset', [origin.source]);
      throw new Problem(`asset() needs a path, but was given ${String(path)}.`, { place });
    }
    const token = `pwa${digest(`${origin.source.id}${origin.start}${path}`)}z`;
    this.settings.assets.set(token, { path: withoutMarks(String(path)), origin });
    return token;
  }

  originOf(mark: string): Origin {
    return originOf(mark, this.sources) ?? { source: this.current, start: 0, end: 0 };
  }

  /** Makes a function for templates that knows which file calls it, where the call goes through the binder. */
  bindable(at: (origin: Origin, path: unknown) => unknown): Bindable {
    return Object.assign((path: unknown) => at(this.originOf(''), path), { at });
  }

  /** `asset` and the binder, for an engine whose templates can call functions. */
  functions(): Record<string, unknown> {
    return {
      asset: this.bindable((origin, path) => this.asset(origin, path)),
      [BINDER]: (mark: string, callee?: Bindable) =>
        callee?.at?.bind(undefined, this.originOf(mark)) ?? callee,
    };
  }

  /** Turns what an engine threw into a problem. */
  fail(error: unknown, place?: Place, reason = messageOf(error)): Problem {
    return toProblem(error, place ?? { file: this.current.file }, withoutMarks(reason).trim());
  }
}
