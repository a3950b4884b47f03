// A page may be rendered more than once: again after it had to wait, and for a trace. Each render
// must take the same way through the templates, even where a helper counts or a template draws a
// random number. So what a render gets is recorded, and the next one is given the same.
import { cached } from '../../utils/collections.ts';
import type { Steps } from './steps.ts';

export interface RecordedCall {
  /** For a promise that has settled: its value, or its reason. */
  result?: unknown;
  /** A small result as it was at first, since a template or a later call may change it. */
  asReturned?: object | undefined;
  /** Nothing if the call threw, or was cut short as the render had to wait. */
  outcome?: 'returned' | 'promised' | 'awaited' | 'rejected' | undefined;
  /** It did more than give a result, and a render that skipped it would lack that. */
  hasEffects?: boolean;
  /** Its text may hold a `%NAME%` that the template gave it. */
  passesOnPlaceholder?: boolean;
  /** The function, if it may have added a `%NAME%` to the template's text. */
  hiddenWriter?: Function | undefined;
  /** A page's content was not ready, so the same call may well give more the next time. */
  lackedContent?: boolean;
  /** How many random numbers had been drawn when it returned. */
  drawCount: number;
  /** The HTML of the blocks that were rendered during the call, if that was recorded. */
  blocks?: readonly string[];
  /** Kept only until the render is complete, as it holds the page's data. */
  details?: CallDetails | undefined;
}

export interface CallDetails {
  run?: Function;
  self: unknown;
  parameters: readonly unknown[];
  /** What an object held when it was returned. */
  contents?: readonly unknown[] | undefined;
  /** The template's variables that the function has set. */
  variables?: Record<string, unknown> | undefined;
}

/** What makes a render a trace. */
export interface Playback {
  /** That of the render that is written. */
  tape: Tape;
  /** If false, only the random numbers are repeated, and every function is called again. */
  skipsCalls: boolean;
  /** Marks take no room where that can be done. */
  hasShortMarks: boolean;
  /** The one file that gets marks, even if it is the page's own template. */
  markedFile?: string;
  /** Set if the code of the templates is to report its steps. */
  createSteps?: (() => Steps) | undefined;
}

/** One call, in each of the renders that have made it. */
export interface Takes {
  current: RecordedCall;
  /** In the attempt that had to wait. */
  earlier: RecordedCall | undefined;
  /** For a trace: in the render that is written. */
  written: RecordedCall | undefined;
}

/** Set only while code runs that does not wait, so two renders cannot confuse it. */
let runningTape: Tape | undefined;
let nativeRandom = Math.random;

/** There is just one such function, as a library that a template loads may keep it. */
function random(): number {
  return runningTape ? runningTape.draw() : nativeRandom();
}

/** For work that one render does for all, and that a later render of its page will not repeat. */
export function withoutRecording<T>(work: () => T): T {
  const tape = runningTape;
  runningTape = undefined;
  try {
    return work();
  } finally {
    runningTape = tape;
  }
}

/** What one render got from the user's functions and from `Math.random`. */
export class Tape {
  callCount = 0;
  drawCount = 0;
  /** A function of the user's is running, and it renders no part of a template. */
  isInsideCall = false;
  isComplete = false;
  /** For a trace: a function was given several texts with marks, and may have compared them. */
  hasPassedMarks = false;
  /** For a trace: some of those were equal but for their marks, and it may have chosen by that. */
  hasChosenByMarks = false;
  /** The HTML of each block that a helper has rendered, in a trace or beside a `%NAME%`. */
  readonly blocks: string[] = [];
  readonly steps: Steps | undefined;
  readonly #callsByLabel = new Map<string, RecordedCall[]>();
  /** All the renders of a page share them. */
  readonly #draws: number[];
  readonly #written: Tape | undefined;
  #earlierCalls: ReadonlyMap<string, RecordedCall[]> | undefined;

  constructor(playback?: Playback, earlier?: Tape) {
    const previous = earlier ?? playback?.tape;
    this.#draws = previous ? previous.#draws : [];
    this.steps = playback?.createSteps?.();
    if (playback?.skipsCalls) this.#written = playback.tape;
    if (earlier) this.#earlierCalls = earlier.#callsByLabel;
  }

  /** Whether the code that is running was started by this render, with no `await` between. */
  get isRunning(): boolean {
    return runningTape === this;
  }

  calls(): RecordedCall[] {
    return [...this.#callsByLabel.values()].flat();
  }

  /** Runs `work` with a `Math.random` that records its numbers, or repeats the recorded ones. */
  withRandom<T>(work: () => T): T {
    if (runningTape) return work();
    const outerRandom = Math.random;
    if (outerRandom !== random) nativeRandom = outerRandom;
    // oxlint-disable-next-line typescript/no-this-alias
    runningTape = this;
    Reflect.set(Math, 'random', random);
    try {
      return work();
    } finally {
      runningTape = undefined;
      if (Math.random === random) Math.random = outerRandom;
    }
  }

  draw(): number {
    const index = this.drawCount++;
    this.#draws[index] ??= nativeRandom();
    return this.#draws[index];
  }

  /** Records that a call starts. */
  begin(label: string, details: CallDetails): Takes {
    const written = this.nextWrittenCall(label);
    const calls = cached(this.#callsByLabel, label, () => []);
    const earlier = this.#earlierCalls?.get(label)?.[calls.length];
    const current = { drawCount: 0, details };
    calls.push(current);
    this.callCount++;
    return { current, earlier, written };
  }

  /** For a trace: the next call with this label, as it was in the render that is written. */
  nextWrittenCall(label: string): RecordedCall | undefined {
    if (!this.#written) return undefined;
    const index = this.#callsByLabel.get(label)?.length ?? 0;
    return this.#written.#callsByLabel.get(label)?.[index];
  }

  /** Lets go of what only another attempt would need. */
  complete(): void {
    this.isComplete = true;
    this.#earlierCalls = undefined;
    for (const calls of this.#callsByLabel.values()) {
      for (const call of calls) call.details = undefined;
    }
  }
}
