// The render that is written has no marks, so that templates handle only the author's text. Where
// the sources cannot tell which file wrote a path, the page is rendered once more, with marks.
import { hasMark, type Origin, takeMarks } from '../marks.ts';
import type { Scope } from '../scope.ts';
import type { Playback, Tape } from './tape.ts';

/** What one run of the engines gave. */
export interface RenderResult {
  html: string;
  scope: Scope;
}

/** A page as it is with marks, after they have been taken out. */
export interface Trace {
  html: string;
  /** By offset in `html`: the values that other files wrote, and the template's computed links. */
  origins: ReadonlyMap<number, Origin>;
  /** The HTML with no marks that helpers returned. One may have kept it from the first render. */
  unmarkedResults: readonly string[];
}

/** Gives nothing if the templates cannot be made to include the same files again. */
export type Tracer = () => Promise<Trace | undefined>;

type RenderAgain = (playback: Playback) => Promise<RenderResult>;

/** What a trace must agree with. The first render's scope is not kept, as it holds the data. */
interface FirstRender {
  html: string;
  tape: Tape;
  includes: string;
}

async function tryTrace(
  first: FirstRender,
  render: RenderAgain,
  skipsCalls: boolean,
): Promise<Trace | undefined> {
  // The first render has succeeded, so a failure here is the marks' doing.
  const result = await render({ tape: first.tape, skipsCalls }).catch(() => undefined);
  if (result?.scope.stack.history.join() !== first.includes) return undefined;
  const { tape, sources } = result.scope;
  const unmarkedResults = tape.textResults().filter((text) => text.includes('<') && !hasMark(text));
  const { html, origins } = takeMarks(result.html, sources);
  for (const [offset, { source }] of origins) {
    // The template's own marks matter only for URLs from the root.
    if (source === result.scope.template && html[offset] !== '/') origins.delete(offset);
  }
  return { html, origins, unmarkedResults };
}

async function trace(first: FirstRender, render: RenderAgain): Promise<Trace | undefined> {
  const replayed = await tryTrace(first, render, true);
  if (replayed?.html === first.html || !first.tape.hasCalls) return replayed;

  // A skipped helper may also have changed something that the templates go on to use.
  const live = await tryTrace(first, render, false);
  return live?.html === first.html ? live : (replayed ?? live);
}

export function createTracer({ html, scope }: RenderResult, render: RenderAgain): Tracer {
  const first = { html, tape: scope.tape, includes: scope.stack.history.join() };
  let result: Promise<Trace | undefined> | undefined;
  return () => {
    result ??= trace(first, render);
    return result;
  };
}
