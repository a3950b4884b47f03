// An include with `?render` is rendered by its own engine, whichever engine asks for it.
import { toProblem } from '../errors/problem.ts';
import { parseQueryData } from '../find/specs.ts';
import type { Source } from '../load/source.ts';
import type { Data } from '../public.ts';
import { getterOf, mergeData, setValue } from '../utils/merge-data.ts';
import { basename, splitQuery } from '../utils/paths.ts';
import { hasRenderQuery, parseQuery } from '../utils/template-query.ts';
import { renderDetached } from './detached-render.ts';
import { withEnv } from './env.ts';
import { engineFor, type LoadedEngine } from './load-engine.ts';
import { engineProblem } from './problems.ts';
import type { Scope } from './scope.ts';
import { restartAfter, stopIfWaiting } from './user-calls.ts';

type Html = string | Promise<string>;

/** The name of an include with `?render`, taken apart. */
export interface RenderQuery {
  path: string;
  queryData: Data;
}

export interface RenderedInclude extends RenderQuery {
  source: Source;
  /** What the including template can read at that place. */
  variables?: Data | undefined;
  /** The include's own arguments, where the engine keeps them apart from the variables. */
  parameters?: Data | undefined;
}

/** The end of a file's name, in what may be an include with `?render`. */
const NAME_BEFORE_QUERY = /\w\.\w+(?=\?render\b)/g;

/** Gives nothing for the name of any other include. */
export function parseRenderQuery(name: unknown): RenderQuery | undefined {
  const request = String(name).trim();
  if (!hasRenderQuery(request)) return undefined;
  const [path, query] = splitQuery(request);
  return { path, queryData: parseQueryData(parseQuery(query).dataQuery) };
}

/** Loads the engines that `source` seems to need, so that its render need not start again. */
export function preloadEngines(scope: Scope, { body }: Source): Promise<unknown> | undefined {
  if (!body.includes('?render')) return undefined;
  const names = body.match(NAME_BEFORE_QUERY) ?? [];
  // A name may be only text. If it is an include, that reports what is wrong with its engine.
  return Promise.allSettled(names.map(async (name) => engineFor(scope, name)));
}

/** The file's front matter wins over the page's data, and what the template has set over both. */
function dataFor(scope: Scope, include: RenderedInclude): Data {
  const { source, variables = {}, parameters, queryData } = include;
  const data = mergeData(scope.data);
  for (const [name, value] of Object.entries(source.frontMatter)) {
    setValue(data, name, scope.isolation.copy(value));
  }
  const given = withEnv(scope.data, scope);
  for (const name of Object.keys(variables)) {
    const givenGetter = getterOf(given, name);
    // An engine may have read the page's getter, and what it got is then no variable that was set.
    const isPassedOn = getterOf(variables, name) === givenGetter || name in source.frontMatter;
    if (givenGetter && isPassedOn) continue;
    const value = variables[name];
    if (givenGetter || !Object.is(value, given[name])) setValue(data, name, value);
  }
  return mergeData(data, parameters, queryData);
}

function runEngine(scope: Scope, { renderPart }: LoadedEngine, source: Source): Html {
  function fail(error: unknown): never {
    throw engineProblem(scope, error, { file: source.file });
  }
  try {
    const locals = withEnv(scope.data, scope);
    const html = scope.tape.withRandom(() => renderPart(source, locals, scope));
    return html instanceof Promise ? html.catch(fail) : html;
  } catch (error) {
    return fail(error);
  }
}

function startInclude(scope: Scope, { source }: RenderedInclude): ReturnType<typeof engineFor> {
  stopIfWaiting(scope);
  scope.stack.history.push(source.id);
  try {
    return engineFor(scope, source.file);
  } catch (error) {
    throw toProblem(error, scope.stack.placeOf(basename(source.file)));
  }
}

/** For an engine that cannot wait. If the include must, the page is rendered again after it. */
export function renderInclude(scope: Scope, include: RenderedInclude): string {
  const { source } = include;
  const loaded = startInclude(scope, include);
  if (loaded instanceof Promise) return restartAfter(scope, loaded);

  const cannotWait = !loaded.engine.mayWait?.(source);
  const inner = scope.fork({ engine: loaded, data: dataFor(scope, include), cannotWait });
  if (cannotWait) return runEngine(inner, loaded, source) as string;
  return renderDetached(inner, source, (detached) => runEngine(detached, loaded, source));
}

/** For an engine that can wait. It gives a promise only where there is something to wait for. */
export function renderIncludeAsync(scope: Scope, include: RenderedInclude): Html {
  const loaded = startInclude(scope, include);
  const data = dataFor(scope, include);
  function render(engine: LoadedEngine): Html {
    const inner = scope.fork({ engine, data, cannotWait: false });
    return runEngine(inner, engine, include.source);
  }
  return loaded instanceof Promise ? loaded.then(render) : render(loaded);
}
