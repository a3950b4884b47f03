import { readSource, type Source } from '../load/source.ts';
import type { Project } from '../project.ts';
import type { Data } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import type { ThreadedEngine } from './ahead/protocol.ts';
import type { AssetCall } from './asset-token.ts';
import { DataReads } from './data-reads.ts';
import { IncludeStack } from './include-stack.ts';
import { Isolation } from './isolate.ts';
import type { Origin, ReferenceSlot } from './marks.ts';
import type { Syntaxes } from './template-syntax.ts';
import { type Playback, Tape } from './tracing/tape.ts';

export interface ScopeSettings {
  /** The template is a page's, and so has the option `defaults`. */
  isPage?: boolean;
  /** The output of the page, if only its content is being made, with no layout round it. */
  contentOf?: string;
  /** The template makes only this page, so what is compiled for it need not be kept. */
  isSingleUse?: boolean;
  /** The template is being compiled for a script. */
  isForScript?: boolean;
  /** The template wraps a page, rather than being one. */
  isLayout?: boolean;
  /** Set for a tracing render: what it repeats of the first one. */
  playback?: Playback;
  /** The page's template as another thread has compiled it, if that is ready. */
  ahead?(source: Source, engine: ThreadedEngine, settings: object): string | undefined;
  /** By token. All pages share it, as a helper may keep a token that it got on an earlier one. */
  assets: Map<string, AssetCall>;
}

/** The state of one render. An engine is given it, and hands it to the functions of this folder. */
export class Scope {
  readonly project: Project;
  readonly computation: Computation;
  readonly template: Source;
  readonly settings: ScopeSettings;
  readonly stack: IncludeStack;
  readonly tape: Tape;
  readonly isolation = new Isolation();
  /** The files that took part, by id. */
  readonly sources = new Map<string, Source>();
  /** How the engine of each of those writes its code. */
  readonly syntaxes: Syntaxes = new Map();
  /** The outputs of the pages whose `content` was read. */
  readContents: Set<string> | undefined;
  /** For a script: every place that was marked. */
  readonly markedSlots: (ReferenceSlot & Origin)[] = [];
  /** For a script: what the template reads of its data. */
  readonly dataReads = new DataReads();
  /** For a script: some code may get hold of rendered HTML, and would see the marks in it. */
  capturesHtml = false;
  /** Work that a template needed but could not wait for. The page is rendered again after it. */
  readonly pending: Promise<unknown>[] = [];
  /** The variables that the current engine was given, less `env`. */
  data: Data = {};
  /** The current engine renders an include for another, which cannot wait for a promise. */
  cannotWait = false;
  /** The pages' contents that were read before they were ready. The render goes on, to find more. */
  readonly awaitedContents: Promise<unknown>[] = [];
  /** The HTML that the layout being rendered wraps. */
  content?: string;
  /** The current engine, and the computation that created it. */
  engine?: { name: string; computation: Computation };

  /** `earlier` is the tape of an attempt at this render that had to wait. */
  constructor(
    project: Project,
    computation: Computation,
    file: string,
    settings: ScopeSettings,
    earlier?: Tape,
  ) {
    this.project = project;
    this.computation = computation;
    this.settings = settings;
    this.tape = new Tape(settings.playback, earlier);
    this.template = this.readSource(file);
    this.stack = new IncludeStack(this.template, this.sources, project.host.root);
  }

  /** A scope for a part of this render. It shares all but the members in `own`. */
  fork(own: Partial<Scope>): Scope {
    return Object.assign(Object.create(Scope.prototype), this, own) as Scope;
  }

  /** Reads a file, and records that it takes part in this render. */
  readSource(file: string): Source {
    const source = readSource(this.project, this.computation, file);
    this.sources.set(source.id, source);
    return source;
  }
}
