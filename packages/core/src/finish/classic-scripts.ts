import { findProblem, Problem } from '../errors/problem.ts';
import type { Entry, JoinOptions } from '../host.ts';
import { withPrelude } from '../markup/inline-code.ts';
import { ADDED_IMPORT_HINT } from '../resolve/added-imports.ts';
import type { ClassicTarget } from '../resolve/target.ts';
import { joinForPage, joinOptionsForFile, recordJoinedFiles } from './join.ts';
import type { PageContext } from './page-context.ts';

/** Lazy chunks stay files, unless the page is to be one file or the output has no modules. */
function keepsLazyChunks({ output, project }: PageContext): boolean {
  if (project.host.isDevServer) return true;
  return output.hasModules && !project.options.selfContained;
}

/** How to join a prelude's own imports, and leave its `import()` calls to load files. */
function lazyJoinOptions(context: PageContext, entryChunk: string, from: string): JoinOptions {
  const { output, outputGraph } = context;
  const external = new Map<string, string>();
  for (const path of outputGraph.staticChunks(entryChunk)) {
    const { dynamicImports = [], assets = [] } = output.chunk(path) ?? {};
    for (const asset of assets) context.loadedFiles.add(asset);
    for (const imported of dynamicImports) {
      external.set(imported, output.url(imported, from, 'asset'));
      context.lazyChunks.add(imported);
    }
  }
  return {
    entries: [entryChunk],
    format: 'classic',
    external,
    hasLazyFiles: true,
    isPrelude: true,
    lazyStyles: new Map(),
  };
}

/** The code that must run before an inlined classic script. */
export async function preludeForPage(context: PageContext, prelude: Entry): Promise<string> {
  const { output, urlsFrom } = context;
  const { path } = output.script(prelude);
  if (path === undefined) return '';
  if (!keepsLazyChunks(context)) return joinForPage(context, [path], 'classic');

  const options = lazyJoinOptions(context, path, urlsFrom);
  const { code } = await output.join({ ...options, page: urlsFrom });
  return code;
}

async function makeCode(
  context: PageContext,
  { code, file, prelude, isModule }: ClassicTarget,
): Promise<string> {
  const compiled = await context.output.classicCode(code, file, isModule);
  if (!prelude) return compiled;
  return withPrelude(await preludeForPage(context, prelude), compiled);
}

async function addFile(
  context: PageContext,
  { code, file, prelude }: ClassicTarget,
): Promise<string> {
  const { output, outputGraph } = context;
  const entryChunk = prelude && output.script(prelude).path;
  if (!entryChunk) return output.addClassic({ code, file });

  if (keepsLazyChunks(context)) {
    const options = lazyJoinOptions(context, entryChunk, entryChunk);
    return output.addClassic({ code, file }, options);
  }
  const options = joinOptionsForFile(outputGraph, entryChunk);
  const path = await output.addClassic({ code, file }, options);
  recordJoinedFiles(outputGraph, path, entryChunk);
  return path;
}

/**
 * What a plugin has made the script import may not fit in a classic script, as with a top-level
 * `await` or a name of the import map. The script then goes without the plugins' changes.
 */
async function withFallback(
  make: (context: PageContext, target: ClassicTarget) => Promise<string>,
  context: PageContext,
  target: ClassicTarget,
): Promise<string> {
  const { file, plainCode } = target;
  try {
    return await make(context, target);
  } catch (error) {
    const cause = findProblem(error);
    if (!cause || plainCode === undefined) throw error;
    const result = await make(context, { kind: 'classic', file, code: plainCode });
    const reason =
      "Other plugins' transforms are not applied to this classic script, as it cannot hold what " +
      `one of them imports: ${cause.reason}`;
    context.project.warnOnce(new Problem(reason, { place: { file }, hint: ADDED_IMPORT_HINT }));
    return result;
  }
}

/** A classic script's code, for writing into the page. */
export function classicCodeForPage(context: PageContext, target: ClassicTarget): Promise<string> {
  return withFallback(makeCode, context, target);
}

/** Adds a classic script to the output, and returns its path. */
export function addClassicFile(context: PageContext, target: ClassicTarget): Promise<string> {
  return withFallback(addFile, context, target);
}
