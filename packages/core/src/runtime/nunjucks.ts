import { BINDER, createAssetFunctions } from './assets.ts';
import { findIncludedId, getIncludedId } from './includes.ts';
import { slugify } from './slugify.ts';
import type { LinkedFiles, RenderFunction, TemplateLocals, Urls } from './types.ts';

interface NunjucksRuntimeTemplate {
  render: RenderFunction;
}

interface NunjucksRuntime {
  Environment: new (
    loaders: unknown[],
    settings: object,
  ) => { globals: TemplateLocals; filters: Record<string, unknown> };
  Template: new (
    source: object,
    env: unknown,
    path: string,
    eager: boolean,
  ) => NunjucksRuntimeTemplate;
}

/** Stands in for a missing file that is included with `ignore missing`. */
const EMPTY_TEMPLATE = {
  root(
    _env: unknown,
    _context: unknown,
    _frame: unknown,
    _runtime: unknown,
    done: (error: null, html: string) => void,
  ): void {
    done(null, '');
  },
};

type Callee = ((...parameters: unknown[]) => unknown) & { [BINDER]?: (mark: string) => unknown[] };

/** Compiled code makes each call through the `runtime` that it is given, so each file gets one. */
function bindCalls(compiled: object, id: string): object {
  function bind(callee: Callee | undefined): unknown {
    const site = callee?.[BINDER]?.(`pwm${id}`);
    return site ? (...parameters: unknown[]) => callee!(...site, ...parameters) : callee;
  }
  const bound: Record<string, unknown> = {};
  for (const [name, render] of Object.entries(compiled) as [string, Callee][]) {
    bound[name] = (env: unknown, context: unknown, frame: unknown, ...rest: unknown[]) => {
      const [runtime, done] = rest as [{ callWrap: Callee }, unknown];
      const callWrap = (callee: Callee, ...others: unknown[]): unknown =>
        runtime.callWrap(bind(callee), ...others);
      return render(env, context, frame, { ...runtime, callWrap }, done);
    };
  }
  return bound;
}

export function nunjucks(
  runtime: NunjucksRuntime,
  files: LinkedFiles<object>,
  mainId: string,
  filters: Record<string, unknown>,
  { settings, globals }: { settings: object; globals: TemplateLocals },
  urls: Urls,
): RenderFunction {
  const env = new runtime.Environment([], settings);

  function loadTemplate(id: string): NunjucksRuntimeTemplate {
    const compiled = bindCalls(files[id]?.compiled ?? EMPTY_TEMPLATE, id);
    return new runtime.Template({ type: 'code', obj: compiled }, env, id, true);
  }

  /** Replaces the method that compiled templates call to include, import or extend a file. */
  function getTemplate(
    name: string,
    _eager: boolean,
    fromId: string,
    ignoreMissing: boolean,
    done: (error: null, template: unknown) => void,
  ): void {
    const isSkipped = ignoreMissing && !findIncludedId(files, fromId, name);
    const id = isSkipped ? '' : getIncludedId(files, fromId, name);
    done(null, loadTemplate(id));
  }

  Object.assign(env.globals, createAssetFunctions(urls), globals);
  Object.assign(env.filters, { slugify }, filters);
  Object.assign(env, { getTemplate });
  return (data) => loadTemplate(mainId).render(data);
}
