// Engines turn a promise that nothing has awaited into the text "[object Promise]", with no error.
import { AsyncLocalStorage } from 'node:async_hooks';
import { Problem } from '../errors/problem.ts';
import type { Source } from '../load/source.ts';
import type { Data } from '../public.ts';
import type { Engine } from './engine.ts';
import type { Scope } from './scope.ts';

/** Filters may have changed the case of the text, or encoded it for a URL. */
const PRINTED_PROMISE = /object(?: |%20|\+)promise/gi;

export const USE_DATA_HINT = 'Make the function synchronous, or await the value in a data module.';
const HINTS: Record<string, string> = {
  ejs: 'Set "engines.ejs.async" to true, and put "await" before the value.',
  eta: 'Put "await" before the value.',
  nunjucks: 'Only the results of "filters" and of functions in "globals" are awaited.',
  tempura: `Blocks are awaited if "engines.tempura.async" is true. ${USE_DATA_HINT}`,
};

/** Holds the scope only for the code that a checking render runs. */
const checkedScope = new AsyncLocalStorage<Scope>();
let runningChecks = 0;

export function promiseProblem(engineName = ''): Problem {
  const hint = HINTS[engineName] ?? USE_DATA_HINT;
  return new Problem('A promise is printed here, as nothing waits for its value.', { hint });
}

function throwIfChecking(this: Promise<unknown>): string {
  const scope = checkedScope.getStore();
  if (scope) throw promiseProblem(scope.engine?.name);
  return Object.prototype.toString.call(this);
}

/** Runs `render` with promises that throw as they become text. The engine then knows the line. */
async function check(scope: Scope, render: () => unknown): Promise<void> {
  const conversion = { value: throwIfChecking, configurable: true, writable: true };
  Reflect.defineProperty(Promise.prototype, 'toString', conversion);
  runningChecks++;
  try {
    await checkedScope.run(scope, render);
  } finally {
    runningChecks--;
    if (runningChecks === 0) {
      Reflect.deleteProperty(Promise.prototype, 'toString');
      checkedScope.disable();
    }
  }
}

function countIn(text: string): number {
  return text.match(PRINTED_PROMISE)?.length ?? 0;
}

/** Whether `html` has the words more often than the author wrote them. */
function mayHoldPromise(html: string, { sources, content = '' }: Scope): boolean {
  const count = countIn(html);
  if (count === 0) return false;
  const bodies = [...sources.values()].map((source) => source.body);
  return count > countIn(bodies.join()) && count > countIn(content);
}

/** Makes it an error for a template of `engine` to print a promise. */
export function refusePrintedPromises(engine: Engine): Engine {
  const render = engine.render.bind(engine);

  function checkResult(
    html: string,
    scope: Scope,
    repeat: () => unknown,
  ): string | Promise<string> {
    const willRenderAgain = scope.pending.length > 0;
    if (willRenderAgain || !mayHoldPromise(String(html), scope)) return html;
    // The words may also be text from the data, and then the first result stands.
    return check(scope, repeat).then(() => html);
  }

  engine.render = (template: Source, data: Data, scope: Scope) => {
    const run = (): string | Promise<string> => render(template, data, scope);
    const result = run();
    if (result instanceof Promise) return result.then((html) => checkResult(html, scope, run));
    return checkResult(result, scope, run);
  };
  return engine;
}
