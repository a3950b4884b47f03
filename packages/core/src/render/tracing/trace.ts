// The render that is written has no marks, so that templates handle only the author's text. Where
// the sources cannot tell which file wrote a path, the page is rendered once more, with marks.
import { hasMark, type Origin, takeMarks } from '../marks.ts';
import type { Scope } from '../scope.ts';
import type { Syntaxes } from '../template-syntax.ts';
import { mayHandleHtml } from './handled-html.ts';
import { textOf } from './likeness.ts';
import { Steps } from './steps.ts';
import type { Playback, RecordedCall, Tape } from './tape.ts';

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
  /** A template or a helper may have put marked texts in order. */
  mayHaveSorted: boolean;
  /** A template or a helper may have chosen between equal texts by their marks. */
  mayHaveChosen: boolean;
  /** The same render, with marks in one file alone. */
  withMarksIn(file: string): Promise<Trace | undefined>;
}

export type RenderAgain = (playback: Playback) => Promise<RenderResult>;
type Manner = Omit<Playback, 'tape'>;

/** What a trace must agree with. The first render's scope is not kept, as it holds the data. */
export interface FirstRender {
  html: string;
  tape: Tape;
  includes: string;
  syntaxes: Syntaxes;
}

/** A filter or a method that puts texts in order, in any engine. */
const SORT = /sort/i;
/** As the one file to mark, this gives a render with no marks. */
const NO_FILE = '\0';

/** The page's own blocks have no marks either, but are known to come from this render. */
function unmarkedHtmlOf({ result, blocks = [] }: RecordedCall): string[] {
  let html = textOf(result) ?? '';
  if (hasMark(html)) return [];
  // A block ends after those inside it.
  for (const block of blocks.toReversed()) html = html.replace(block, '');
  return html.includes('<') ? [html] : [];
}

async function tryTrace(
  first: FirstRender,
  render: RenderAgain,
  manner: Manner,
): Promise<Trace | undefined> {
  // The first render has succeeded, so a failure here is the marks' doing.
  const result = await render({ tape: first.tape, ...manner }).catch(() => undefined);
  if (result?.scope.stack.history.join() !== first.includes) return undefined;
  const { tape, sources } = result.scope;
  const unmarkedResults = tape.calls().flatMap(unmarkedHtmlOf);
  const { html, origins } = takeMarks(result.html, sources);
  for (const [offset, { source }] of origins) {
    // The template's own marks matter only for URLs from the root.
    const isOwn = source === result.scope.template && !manner.markedFile;
    if (isOwn && html[offset] !== '/') origins.delete(offset);
  }
  return {
    html,
    origins,
    unmarkedResults,
    mayHaveSorted: tape.hasPassedMarks || [...sources.values()].some(({ body }) => SORT.test(body)),
    mayHaveChosen: tape.hasChosenByMarks || !!tape.steps?.hasDiverged,
    withMarksIn: (markedFile) => tryTrace(first, render, { ...manner, markedFile }),
  };
}

async function findBestTrace(
  first: FirstRender,
  render: RenderAgain,
  createSteps?: () => Steps,
): Promise<Trace | undefined> {
  const tryWith = (manner: Manner): Promise<Trace | undefined> =>
    tryTrace(first, render, { ...manner, createSteps });
  // Short marks keep the length of a value, and long ones keep its text. A template may use either.
  const short = await tryWith({ skipsCalls: true, hasShortMarks: true });
  if (short?.html === first.html) return short;
  const long = await tryWith({ skipsCalls: true, hasShortMarks: false });
  if (long?.html === first.html) return long;

  // A skipped helper may also have changed something that the templates go on to use.
  const live =
    first.tape.callCount > 0
      ? await tryWith({ skipsCalls: false, hasShortMarks: false })
      : undefined;
  if (live?.html === first.html) return live;
  const hasSameLength = (other?: Trace): boolean => other?.html.length === first.html.length;
  return hasSameLength(short) && !hasSameLength(long) ? short : (long ?? live ?? short);
}

/** The steps that the templates take with no marks. */
async function recordSteps(first: FirstRender, render: RenderAgain): Promise<Steps | undefined> {
  const manner = { skipsCalls: true, hasShortMarks: false, markedFile: NO_FILE };
  const playback = { ...manner, tape: first.tape, createSteps: () => new Steps() };
  const result = await render(playback).catch(() => undefined);
  return result?.scope.tape.steps;
}

export async function traceRender(
  first: FirstRender,
  render: RenderAgain,
  mayHaveEqualPieces: boolean,
): Promise<Trace | undefined> {
  if (!mayHaveEqualPieces || !mayHandleHtml(first.syntaxes)) return findBestTrace(first, render);
  const unmarked = await recordSteps(first, render);
  const guided = unmarked && (await findBestTrace(first, render, () => new Steps(unmarked)));
  if (guided?.html === first.html) return guided;

  // The answers may not fit a text with marks, as in a loop over its characters.
  const unguided = await findBestTrace(first, render);
  if (guided && unguided?.html !== first.html) return guided;
  return unguided && { ...unguided, mayHaveChosen: true };
}
