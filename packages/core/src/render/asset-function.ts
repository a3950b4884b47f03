import { placeAt, placeOf, Problem } from '../errors/problem.ts';
import { readSource, type Source } from '../load/source.ts';
import { type Data } from '../public.ts';
import { slugify } from '../runtime/slugify.ts';
import { isRecord } from '../utils/collections.ts';
import { resolve } from '../utils/paths.ts';
import { recordCall } from './asset-token.ts';
import { type Bindable, createBindable, type FunctionWithOrigin } from './binder.ts';
import { markOf, type Origin, originOf, withoutMarks } from './marks.ts';
import type { Scope } from './scope.ts';

/** The template of `page`, if that is a page. Engines pass things of their own in this place too. */
function templateOf({ project, computation }: Scope, page: unknown): Source | undefined {
  const { source, output } = (isRecord(page) ? page : {}) as Data;
  if (typeof source !== 'string' || typeof output !== 'string') return undefined;
  // It is not read through the scope, as it takes no part in this render.
  return readSource(project, computation, resolve(project.host.root, source));
}

/** Neither the index that `list.map(asset)` passes nor Handlebars' options are meant as a page. */
function isMeantAsPage(value: unknown): boolean {
  if (value === undefined || value === null || typeof value === 'number') return false;
  return !(isRecord(value) && 'hash' in value && 'loc' in value);
}

function notAPageProblem({ source, start }: Origin): Problem {
  return new Problem('The second argument of asset() is not a page, and is ignored.', {
    place: start > 0 ? placeAt(source, start) : { file: source.file },
    hint: 'Give it an item of "pages" itself, as in asset(post.data.cover, post), or leave it out.',
  });
}

/** Records a call of `asset()`, and gives the token that stands for its URL. */
export function callAsset(scope: Scope, origin: Origin, path: unknown, page?: unknown): string {
  const isString = typeof path === 'string' || path instanceof String;
  if (!isString) {
    const place = placeOf('asset', [origin.source]);
    throw new Problem(`asset() needs a path, but was given ${String(path)}.`, { place });
  }

  const call = { path: withoutMarks(String(path)), origin };
  const source = templateOf(scope, page);
  if (!source && isMeantAsPage(page)) scope.project.warnOnce(notAPageProblem(origin));
  const fromPage = source && {
    origin: { source, start: 0, end: 0 },
    isOfOtherPage: true,
    caller: origin,
  };
  return recordCall(scope.settings.assets, { ...call, ...fromPage });
}

/** The place that the mark of a call names, or else the start of the current file. */
export function originOfCall({ sources, stack }: Scope, mark: string): Origin {
  return originOf(mark, sources) ?? { source: stack.current, start: 0, end: 0 };
}

/** The mark for a call of which an engine knows the line. Marks move columns, but not lines. */
export function markOfCallOnLine(source: Source, line: number): string {
  const { body, bodyOffset } = source;
  let lineStart = 0;
  for (let passed = 1; passed < line; passed++) lineStart = body.indexOf('\n', lineStart) + 1;
  const [lineText = ''] = body.slice(lineStart).split('\n', 1);
  const start = bodyOffset + lineStart + Math.max(0, lineText.indexOf('asset'));
  return markOf({ source, start, end: start });
}

/** Makes a function for templates that is told which file calls it. */
export function bindable(scope: Scope, run: FunctionWithOrigin): Bindable {
  return createBindable(({ mark, isUrl }, path, page) => {
    const origin = originOfCall(scope, mark);
    return isUrl ? callAsset(scope, origin, path) : run(origin, path, page);
  });
}

/** The functions for an engine whose templates can call functions. */
export function templateFunctions(scope: Scope): Record<string, unknown> {
  const asset = bindable(scope, (origin, path, page) => callAsset(scope, origin, path, page));
  return { asset, slugify };
}
