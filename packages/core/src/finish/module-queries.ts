// To a browser, and to plain Vite, `a.js?v=1` is another module than the `a.js` that a script
// imports. Here it is the same one.
import { placeOf, Problem } from '../errors/problem.ts';
import type { Entry } from '../host.ts';
import { readSource } from '../load/source.ts';
import type { PageContext } from './page-context.ts';
import type { PageScript } from './page-scripts.ts';

function holdsModule({ output }: PageContext, chunk: string, { id }: Entry): boolean {
  return output.sourcesOf(chunk).includes(id);
}

/** Whether the module runs just once, though the page loads it under another URL too. */
function isMerged(
  context: PageContext,
  script: PageScript,
  entry: Entry,
  modules: readonly PageScript[],
): boolean {
  const others = modules.filter(({ path }) => path !== script.path);
  const chunks = others.flatMap(({ path }) => context.outputGraph.allChunks(path!));
  return chunks.some((chunk) => holdsModule(context, chunk, entry));
}

export function warnOfMergedModules(context: PageContext, modules: readonly PageScript[]): void {
  const { project, page } = context;
  if (project.host.isDevServer) return;
  for (const script of modules) {
    const { target, suffix, reference } = script.resolved;
    if (target.kind !== 'module' || script.tag?.name !== 'script') continue;
    if (!suffix.startsWith('?') || !isMerged(context, script, target.entry, modules)) continue;

    const reason =
      `The page also imports "${reference.url}", without this query. ` +
      'It runs once, where plain Vite would run it twice.';
    const hint =
      'Remove the query: the name of the built file has a hash. ' +
      'To run code twice, export a function and call it twice.';
    const template = readSource(project, context.computation, page.file);
    const place = placeOf(reference.url, [template]) ?? { file: page.file };
    project.warnOnce(new Problem(reason, { place, hint }));
  }
}
