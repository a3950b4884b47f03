// Keeps what engines compile, until a file or the engine changes.
import { readSource, type Source } from '../load/source.ts';
import type { Computation } from '../tracking/computation.ts';
import { cached } from '../utils/collections.ts';
import type { ThreadedEngine } from './ahead/protocol.ts';
import { annotateBody } from './annotate.ts';
import { Scope } from './scope.ts';
import type { TemplateSyntax } from './template-syntax.ts';

/** Whether `source` is the page's own template, as opposed to a file that pages may share. */
function isPageTemplate({ template, settings }: Scope, source: Source): boolean {
  return source === template && !settings.isLayout;
}

/** Keeps the result of `compute` for a file. */
export function memoize<T>(
  scope: Scope,
  source: Source,
  kind: string,
  compute: (computation: Computation) => T,
): T {
  const { project, engine, settings } = scope;
  const isPage = isPageTemplate(scope, source);
  const isUsedOnce = settings.isSingleUse && isPage;
  // For a script the file is always compiled anew, as that is what fills `markedSlots`.
  if (settings.isForScript || isUsedOnce) return compute(scope.computation);

  const { playback } = settings;
  const marks = playback && `${playback.hasShortMarks}:${playback.markedFile}`;
  const key = `${kind}:${engine?.name}:${isPage}:${marks}:${source.file}`;
  return project.graph.memo(scope.computation, key, (computation) => {
    // Reading the file makes it an input of the result.
    readSource(project, computation, source.file);
    if (engine) project.graph.addInput(computation, engine.computation);
    return compute(computation);
  });
}

/** As `memoize`, for a result that needs other files too. Read those through `innerScope`. */
export function memoizeWithIncludes<T>(
  scope: Scope,
  source: Source,
  compute: (innerScope: Scope) => T,
): T {
  return memoize(scope, source, 'whole', (computation) => {
    if (computation === scope.computation) return compute(scope);

    const settings = { ...scope.settings, isLayout: source !== scope.template };
    const innerScope = new Scope(scope.project, computation, source.file, settings);
    if (scope.engine) innerScope.engine = scope.engine;
    return compute(innerScope);
  });
}

/** Compiles a file's annotated body once. `key` is whatever else the result depends on. */
export function compileOnce<T>(
  scope: Scope,
  source: Source,
  syntax: TemplateSyntax,
  compile: (text: string) => T,
  key = '',
): T {
  scope.syntaxes.set(source, syntax);
  const resultsByKey = memoize(scope, source, 'compiled', () => new Map<string, T>());
  return cached(resultsByKey, key, () => {
    try {
      return compile(annotateBody(scope, source, syntax));
    } catch (error) {
      // Fail again with the user's own text, so that the engine's message and columns fit it.
      compile(source.body);
      throw error;
    }
  });
}

/** What another thread compiled `text` to, if `text` is the page's unchanged template. */
export function takeWorkerResult(
  scope: Scope,
  source: Source,
  text: string,
  engine: ThreadedEngine,
  settings: object,
): string | undefined {
  if (source !== scope.template || text !== source.body) return undefined;
  return scope.settings.ahead?.(source, engine, settings);
}
