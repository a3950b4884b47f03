import type { Computation, Dependency } from '../tracking/computation.ts';
import { createDebug } from '../utils/debug.ts';
import { relative } from '../utils/paths.ts';

const debug = createDebug('render');

/** `name` is what a part of the catalog is tracked under, such as "data:menu" or "pages". */
function describeCatalogChange(name: string): string {
  const [part, ...rest] = name.split(':');
  if (part === 'page') return 'its front matter or its entry changed';
  if (part !== 'data') return 'the list of pages changed';
  const key = rest.join(':');
  return key ? `the data "${key}" changed` : "the site's data changed";
}

function describeChange({ kind, path, value }: Dependency, root: string): string {
  if (kind === 'catalog') return describeCatalogChange(path);
  const shortPath = relative(root, path);
  if (kind === 'listing') return `a file was added to or removed from ${shortPath}`;
  if (kind !== 'exists') return `${shortPath} changed`;
  // `value` is from before the change.
  return value ? `${shortPath} was removed` : `${shortPath} was added`;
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
    const lastRender = this.#lastRenders.get(output);
    this.#lastRenders.set(output, computation);
    if (!lastRender) {
      debug(`${output} is rendered for the first time`);
      return;
    }
    const change = lastRender.staleBecause;
    const reason = change ? describeChange(change, this.#root) : 'its last render was not kept';
    debug(`${output} is rendered again, as ${reason}`);
  }
}
