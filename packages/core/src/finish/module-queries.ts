// To a browser, and to plain Vite, `a.js?v=1` is another module than `a.js`. Here the query of a tag
// is no part of its module's id, while that of an import is.
import type { PageContext } from './page-context.ts';
import type { PageScript } from './page-scripts.ts';

const HINT =
  'Remove the query: the name of the built file has a hash. ' +
  'To run code twice, export a function and call it twice.';

function loadsModule(context: PageContext, scripts: readonly PageScript[], id: string): boolean {
  const chunks = scripts.flatMap(({ path }) => context.outputGraph.allChunks(path!));
  return chunks.some((chunk) => context.output.sourcesOf(chunk).includes(id));
}

/** Warns where a module with a query runs more or less often than in plain Vite. */
export function warnOfModuleQueries(context: PageContext, modules: readonly PageScript[]): void {
  if (context.project.host.isDevServer) return;
  for (const script of modules) {
    const { target, suffix, reference } = script.resolved;
    if (target.kind !== 'module' || script.tag?.name !== 'script') continue;
    if (!suffix.startsWith('?')) continue;

    const { id } = target.entry;
    const { url } = reference;
    const others = modules.filter(({ path }) => path !== script.path);
    if (loadsModule(context, others, id)) {
      const reason =
        `The page also imports "${url}", without this query. ` +
        'It runs once, where plain Vite would run it twice.';
      context.warnAt(url, reason, HINT);
    } else if (loadsModule(context, modules, id + suffix)) {
      const reason = `The page also imports "${url}". It runs twice, where plain Vite would run it once.`;
      context.warnAt(url, reason, HINT);
    }
  }
}
