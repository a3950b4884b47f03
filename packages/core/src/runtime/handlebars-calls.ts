// The helpers `assign` and `include`. A helper hides the data of its name, so these have other
// names, and the compiler leads only real calls to them.
import type { TemplateLocals } from './types.ts';
import { getOwn } from './utils.ts';

/** What Handlebars passes to a helper as its last argument. */
interface CallOptions {
  hash: TemplateLocals;
  data?: { root?: object };
  /** `source` is the id of the file that calls the helper. */
  loc: { source?: string };
}

export interface IncludeCall {
  name: string;
  loc: CallOptions['loc'];
  context: TemplateLocals;
  /** The call's own arguments, which `context` holds too. */
  hash: TemplateLocals;
  /** The `@` variables. */
  data: object;
}

type Helper = (this: unknown, ...parameters: unknown[]) => unknown;

export const ASSIGN_HELPER = '[assign]';
export const INCLUDE_HELPER = '[include]';

const pageRoots = new WeakMap<object, object>();

/** An included file has a `@root` of its own. This gives that of the whole render. */
export function pageRootOf(root: object): object {
  return pageRoots.get(root) ?? root;
}

/** A helper of the user's, or a function in the data, wins over a built-in one. */
function unlessReplaced(name: string, helpers: TemplateLocals, builtIn: Helper): Helper {
  return function (...parameters) {
    const own = getOwn(helpers, name) ?? getOwn(Object(this), name);
    Object.assign(parameters[parameters.length - 1] as object, { name });
    return (typeof own === 'function' ? own : builtIn).apply(this, parameters);
  };
}

function assign(this: unknown, options: unknown): void {
  Object.assign(Object(this), (options as CallOptions).hash);
}

export function assignAndInclude(
  userHelpers: TemplateLocals,
  renderFile: (call: IncludeCall) => unknown,
): Record<string, Helper> {
  function include(this: unknown, name: unknown, ...rest: unknown[]): unknown {
    const { hash: named, data, loc } = rest.pop() as CallOptions;
    const root = Object(data?.root ?? this) as object;
    const hash = { ...(rest[0] as object), ...named };
    const context = { ...root, ...hash };
    pageRoots.set(context, pageRootOf(root));
    return renderFile({ name: String(name), loc, context, hash, data: { ...data, root: context } });
  }
  return {
    [ASSIGN_HELPER]: unlessReplaced('assign', userHelpers, assign),
    [INCLUDE_HELPER]: unlessReplaced('include', userHelpers, include),
  };
}
