// An imported function computes its paths in the browser, so every file that one may name is built.
import { imageMemberProblemsIn } from '../errors/image-members.ts';
import { placeAt, placeOf, type Problem } from '../errors/problem.ts';
import { REQUIRE_METHODS, webpackFeatureProblem } from '../errors/webpack-features.ts';
import type { Source } from '../load/source.ts';
import { findPatternFiles } from '../lookup/pattern-files.ts';
import { patternProblem } from '../lookup/pattern-problems.ts';
import { COMPUTED, isComputed, isFollowable, patternOfCode } from '../markup/path-patterns.ts';
import { decodeEntities } from '../markup/tags.ts';
import { isExternal } from '../markup/urls.ts';
import { callsIn } from '../render/calls.ts';
import { findJavaScriptCalls } from '../render/javascript.ts';
import type { Origin, ReferenceSlot } from '../render/marks.ts';
import type { Scope } from '../render/scope.ts';
import { urlsIn } from '../scan/references.ts';
import { isAssetFile } from '../utils/file-types.ts';
import { isRelative, splitQuery } from '../utils/paths.ts';
import { syntaxOf, type WrittenPath } from './written-paths.ts';

type Warn = (problem: Problem) => void;

function pathsFor(scope: Scope, pattern: string, source: Source): string[] {
  if (!isFollowable(pattern)) return [];
  const { project, computation, template } = scope;
  // As in a page, a partial's path may also start from the template.
  const importers = [...new Set([source.file, template.file])];
  const matches = importers.flatMap((file) =>
    findPatternFiles(project, computation, pattern, file),
  );
  return [...new Set(matches.map(({ path }) => path))];
}

/** The paths that the computed arguments of a file's `asset()` and `require()` may come to. */
export function* computedPathsInCalls(
  scope: Scope,
  source: Source,
  warn: Warn,
): Generator<WrittenPath & { isRequire: boolean }> {
  for (const { name, path, pattern = COMPUTED, start, isUrl } of callsIn(scope, source)) {
    if (path || pattern === COMPUTED) continue;
    const paths = isComputed(pattern) ? pathsFor(scope, pattern, source) : [pattern];
    if (paths.length === 0) warn(patternProblem(pattern, placeAt(source, start)));
    const isRequire = name === 'require' && !isUrl;
    yield* paths.map((match) => ({ path: match, source, offset: start, isRequire }));
  }
}

/** For a template that quotes no path, which a variable in a call could have held. */
export function warnOfUnknownPaths(scope: Scope, source: Source, warn: Warn): void {
  for (const { pattern, start } of callsIn(scope, source)) {
    if (pattern === COMPUTED) warn(patternProblem(pattern, placeAt(source, start)));
  }
}

/** The media files that a partly computed attribute may name. */
export function computedPathsInSlot(
  scope: Scope,
  slot: ReferenceSlot & Origin,
  warn: Warn,
): string[] {
  const { source, start, end, attribute, isCode } = slot;
  const value = isCode ? patternOfCode(source.text.slice(start, end)) : slot.pattern;
  if (!attribute || !value) return [];

  return urlsIn(decodeEntities(value), syntaxOf(attribute)).flatMap(({ url }) => {
    const [path] = splitQuery(url);
    // A path from the root is a URL that works as it stands.
    if (!isComputed(path) || isExternal(path) || path.startsWith('/')) return [];
    const isMedia = isAssetFile(path);
    const paths = isMedia ? pathsFor(scope, url, source) : [];
    const needsFile = isRelative(path) && (isMedia || attribute !== 'href');
    if (paths.length === 0 && needsFile) warn(patternProblem(url, placeAt(source, start)));
    return paths;
  });
}

/** `compiled` is the code of the whole template. */
export function warnOfWebpackCalls({ sources }: Scope, compiled: string, warn: Warn): void {
  if (!compiled.includes('require')) return;
  [...sources.values()].flatMap(imageMemberProblemsIn).forEach(warn);
  if (!compiled.includes('require.')) return;
  for (const { javaScript } of findJavaScriptCalls(compiled, REQUIRE_METHODS, ['require'])) {
    const { callee } = javaScript!;
    if (!callee.startsWith('require.')) continue;
    warn(webpackFeatureProblem(callee, placeOf(callee, sources.values())));
  }
}
