import type { Computation, Dependency } from '../tracking/computation.ts';
import { createDebug } from '../utils/debug.ts';
import { relative } from '../utils/paths.ts';

const debug = createDebug('render');

/** By the name that a value of the catalog is tracked under, up to its colon. */
const CATALOG_CHANGES: Record<string, (rest: string) => string> = {
  data: (key) => (key ? `the data "${key}" changed` : "the site's data changed"),
  page: () => 'its front matter or its entry changed',
};

function describeChange({ kind, path, value }: Dependency, root: string): string {
  if (kind === 'catalog') {
    const [name = '', ...rest] = path.split(':');
    return CATALOG_CHANGES[name]?.(rest.join(':')) ?? 'the list of pages changed';
  }
  const shown = relative(root, path);
  if (kind === 'listing') return `a file was added to or removed from ${shown}`;
  if (kind === 'exists') return `${shown} was ${value ? 'removed' : 'added'}`;
  return `${shown} changed`;
}

/** Says in the debug log why each page is rendered. */
export class RenderLog {
  readonly #root: string;
  readonly #lastRenders = new Map<string, Computation>();

  constructor(root: string) {
    this.#root = root;
  }

  add(output: string, computation: Computation): void {
    if (!debug) return;
    const last = this.#lastRenders.get(output);
    this.#lastRenders.set(output, computation);
    if (!last) return debug(`${output} is rendered for the first time`);
    const change = last.staleBecause;
    const reason = change ? describeChange(change, this.#root) : 'its last render was not kept';
    debug(`${output} is rendered again, as ${reason}`);
  }
}
