// A tracing render must take the same way through the templates as the render that is written,
// even where a helper counts or a template draws a random number. So the first render is recorded.
import { cached } from '../../utils/collections.ts';

interface RecordedCall {
  result: unknown;
  /** How many random numbers had been drawn when it returned. */
  drawCount: number;
  canReplay: boolean;
}

export interface Playback {
  tape: Tape;
  /** If false, only the random numbers are repeated, and every function is called again. */
  skipsCalls: boolean;
}

/** Set only while code runs that does not wait, so two renders cannot confuse it. */
let drawFromTape: (() => number) | undefined;
let nativeRandom = Math.random;

/** There is just one such function, as a library that a template loads may keep it. */
function random(): number {
  return drawFromTape ? drawFromTape() : nativeRandom();
}

/**
 * A function that gives nothing is there for what it changes, and must do that again. HTML, or an
 * object, may have come from a template, and would then lack its marks.
 */
function isReplayable(result: unknown): boolean {
  if (typeof result === 'string') return result !== '' && !result.includes('<');
  return typeof result === 'number' || typeof result === 'boolean';
}

/** What one render got from the user's functions and from `Math.random`. */
export class Tape {
  readonly #playback: Playback | undefined;
  readonly #callsByLabel = new Map<string, RecordedCall[]>();
  readonly #draws: number[] = [];
  #drawCount = 0;
  #callCount = 0;

  constructor(playback?: Playback) {
    this.#playback = playback;
  }

  get hasCalls(): boolean {
    return this.#callsByLabel.size > 0;
  }

  /** What the user's functions gave as text. */
  textResults(): string[] {
    const results = [...this.#callsByLabel.values()].flat().map(({ result }) => result);
    return results
      .filter((result) => typeof result === 'string' || result instanceof String)
      .map(String);
  }

  /** Runs `work` with a `Math.random` that records its numbers, or repeats the recorded ones. */
  withRandom<T>(work: () => T): T {
    if (Math.random === random) return work();
    nativeRandom = Math.random;
    drawFromTape = () => this.#draw();
    Reflect.set(Math, 'random', random);
    try {
      return work();
    } finally {
      drawFromTape = undefined;
      if (Math.random === random) Math.random = nativeRandom;
    }
  }

  /** Gives the result of `run`, or with `maySkip` that of the same call in the recorded render. */
  call(label: string, run: () => unknown, maySkip: boolean): unknown {
    const calls = cached(this.#callsByLabel, label, () => []);
    const recorded = maySkip ? this.#recordedCall(label, calls.length) : undefined;
    const call: RecordedCall = { result: undefined, drawCount: 0, canReplay: false };
    calls.push(call);
    if (recorded?.canReplay) {
      this.#drawCount = recorded.drawCount;
      return recorded.result;
    }

    const callNumber = ++this.#callCount;
    call.result = this.withRandom(run);
    call.drawCount = this.#drawCount;
    call.canReplay = isReplayable(call.result) && this.#callCount === callNumber;
    return call.result;
  }

  /** What the next call with this label gave in the recorded render. */
  expectedResult(label: string): unknown {
    const index = this.#callsByLabel.get(label)?.length ?? 0;
    return this.#recordedCall(label, index)?.result;
  }

  #recordedCall(label: string, index: number): RecordedCall | undefined {
    if (!this.#playback?.skipsCalls) return undefined;
    return this.#playback.tape.#callsByLabel.get(label)?.[index];
  }

  #draw(): number {
    const index = this.#drawCount++;
    const recorded = this.#playback ? this.#playback.tape.#draws[index] : undefined;
    this.#draws[index] = recorded ?? nativeRandom();
    return this.#draws[index];
  }
}
