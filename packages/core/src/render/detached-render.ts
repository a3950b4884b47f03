// Renders a file that may have to wait, for a template that cannot. The file's render goes on by
// itself while the page's ends, and the page's next attempt is given the result.
import type { Source } from '../load/source.ts';
import type { Scope } from './scope.ts';
import { Tape, withoutRecording } from './tracing/tape.ts';
import { restartAfter } from './user-calls.ts';

type Render = (scope: Scope) => string | Promise<string>;

/** What one attempt gave. It does not hold the scope, as a page's tape outlives its data. */
interface Outcome extends Pick<Scope, 'sources' | 'tape' | 'pending'> {
  history: readonly string[];
  html?: string;
  error?: unknown;
}

function attempt(scope: Scope, render: Render, earlier?: Tape): Outcome | Promise<Outcome> {
  const sources = new Map(scope.sources);
  const stack = scope.stack.branch(sources);
  const own = { sources, tape: new Tape(scope.settings.playback, earlier), pending: [] };

  function finish(result: Pick<Outcome, 'html' | 'error'>): Outcome | Promise<Outcome> {
    if (own.pending.length > 0) {
      return Promise.all(own.pending).then(() => attempt(scope, render, own.tape));
    }
    own.tape.complete();
    return { ...own, ...result, history: stack.history };
  }
  const succeed = (html: string): Outcome | Promise<Outcome> => finish({ html });
  const fail = (error: unknown): Outcome | Promise<Outcome> => finish({ error });
  try {
    const html = render(scope.fork({ ...own, stack }));
    return html instanceof Promise ? html.then(succeed, fail) : succeed(html);
  } catch (error) {
    return fail(error);
  }
}

/** The calls that the file makes are not the page's, whose next attempt will not repeat them. */
function start(scope: Scope, render: Render, written?: Outcome): Outcome | Promise<Outcome> {
  const { tape, settings } = scope;
  const playback = settings.playback && { ...settings.playback, tape: written?.tape ?? new Tape() };
  const ownScope = playback ? scope.fork({ settings: { ...settings, playback } }) : scope;
  const { isInsideCall } = tape;
  tape.isInsideCall = true;
  try {
    return withoutRecording(() => attempt(ownScope, render));
  } finally {
    tape.isInsideCall = isInsideCall;
  }
}

export function renderDetached(scope: Scope, source: Source, render: Render): string {
  const details = { self: undefined, parameters: [] };
  const { current, earlier, written } = scope.tape.begin(`include ${source.id}`, details);
  const outcome =
    (earlier?.result as Outcome | undefined) ?? start(scope, render, written?.result as Outcome);
  if (outcome instanceof Promise) {
    const settling = outcome.then((settled) => {
      // Data that was not ready, such as `pages`, adds to what the page waits for.
      const wasCutShort = scope.pending.length > 1;
      if (!wasCutShort) current.result = settled;
    });
    return restartAfter(scope, settling);
  }

  if (scope.pending.length === 0) current.result = outcome;
  for (const [id, used] of outcome.sources) scope.sources.set(id, used);
  scope.stack.history.push(...outcome.history);
  if (outcome.html === undefined) throw outcome.error;
  return outcome.html;
}
