import { resolveAsset } from './assets.ts';
import { assignAndInclude, type IncludeCall, pageRootOf } from './handlebars-calls.ts';
import { notBundledError } from './includes.ts';
import { slugify } from './slugify.ts';
import type { RenderFunction, TemplateLocals, Urls } from './types.ts';
import { getOwn } from './utils.ts';

/** What Handlebars passes to a helper as its last argument. */
interface RuntimeHelperOptions {
  data: { root: TemplateLocals };
  fn?: RenderFunction;
  /** `source` is the id of the file that calls the helper. */
  loc: { source?: string };
}

interface HandlebarsRuntime {
  SafeString: new (html: string) => unknown;
  template(spec: unknown): (data: unknown, options: object) => string;
}

type RuntimeHelper = (...parameters: never[]) => unknown;
type BlocksByName = Record<string, RenderFunction | undefined>;

/** A helper hides the user's data of the same name. This lets a plain `{{name}}` still read it. */
export function withDataFallback(name: string, helper: RuntimeHelper): RuntimeHelper {
  return function (this: TemplateLocals | undefined, ...parameters: never[]): unknown {
    // Handlebars always passes its options, after the template's arguments.
    const hasArguments = parameters.length > 1;
    if (hasArguments) return helper.apply(this, parameters);
    return getOwn(Object(this), name);
  };
}

/** `asset`, `slugify`, and two for named blocks: `partial` fills a block, and `block` prints it. */
export function blockHelpers(
  asset: (path: unknown, options: RuntimeHelperOptions, page: unknown) => unknown,
): Record<string, RuntimeHelper> {
  // Each render has its own root data, and so its own blocks.
  const blocksByRoot = new WeakMap<object, BlocksByName>();

  function blocksOf({ data }: RuntimeHelperOptions): BlocksByName {
    const root = pageRootOf(data.root);
    let blocks = blocksByRoot.get(root);
    if (!blocks) {
      blocks = Object.create(null) as BlocksByName;
      blocksByRoot.set(root, blocks);
    }
    return blocks;
  }

  function partial(name: string, options: RuntimeHelperOptions): string {
    const blocks = blocksOf(options);
    blocks[name] ??= options.fn;
    return '';
  }

  function block(this: TemplateLocals, name: string, options: RuntimeHelperOptions): string {
    const blocks = blocksOf(options);
    const render = blocks[name] ?? options.fn;
    return render?.(this) ?? '';
  }

  function assetHelper(path: unknown, ...rest: unknown[]): unknown {
    const options = rest.pop() as RuntimeHelperOptions;
    return asset(path, options, rest[0]);
  }

  return {
    asset: withDataFallback('asset', assetHelper),
    slugify: withDataFallback('slugify', slugify),
    partial: withDataFallback('partial', partial),
    block: withDataFallback('block', block),
  };
}

/**
 * `specs` holds the precompiled template under '', its partials under their names, and the files of
 * `include` under the id of the calling file and their names.
 */
export function handlebars(
  runtime: HandlebarsRuntime,
  specs: Record<string, unknown>,
  userHelpers: Record<string, unknown>,
  urls: Urls,
  options: object,
  usesAssign = false,
): RenderFunction {
  function asset(path: unknown, { loc }: RuntimeHelperOptions): unknown {
    return resolveAsset(urls, loc.source ?? '', path);
  }
  const templates = Object.entries(specs).map(
    ([name, spec]) => [name, runtime.template(spec)] as const,
  );
  const partials = Object.fromEntries(templates);
  function include({ name, loc, context, data }: IncludeCall): unknown {
    const template = getOwn(partials, `${loc.source}:${name}`) ?? getOwn(partials, name);
    if (typeof template !== 'function') throw notBundledError(name);
    return new runtime.SafeString(template(context, { ...options, partials, helpers, data }));
  }
  const builtIns = { ...blockHelpers(asset), ...assignAndInclude(userHelpers, include) };
  const helpers: object = { ...builtIns, ...userHelpers };
  const mainTemplate = partials['']!;
  // `assign` must not change the caller's object.
  return (data) => mainTemplate(usesAssign ? { ...data } : data, { ...options, partials, helpers });
}
