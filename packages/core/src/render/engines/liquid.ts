import type * as LiquidJs from 'liquidjs';
import { messageOf } from '../../errors/problem.ts';
import { loadPeer } from '../../load/peers.ts';
import { placeInBody, type Source } from '../../load/source.ts';
import { rulesFor } from '../../lookup/includes.ts';
import { CURLY_TAGS } from '../../markup/code-regions.ts';
import { escapeHtml } from '../../markup/write.ts';
import type { Data } from '../../public.ts';
import type { EngineFactory } from '../engine.ts';
import { loadFunctions } from '../functions.ts';
import type { Scope, Syntax } from '../scope.ts';

const SYNTAX: Syntax = { delimiters: CURLY_TAGS.slice(0, 2) };

export const create: EngineFactory = async (project, computation) => {
  const { views, filters, ...settings } = project.options.engines?.liquid ?? {};
  const { Liquid, toValue } = loadPeer<typeof LiquidJs>(
    'liquidjs',
    project.host.root,
    'A Liquid template',
  );
  const rules = rulesFor(project, 'liquid', views);
  const sourceOf = new WeakMap<LiquidJs.Template[], Source>();
  let scope: Scope;

  /** The page in a layout is HTML already, and Liquid layouts are written with a plain `{{ content }}`. */
  const outputEscape = (value: unknown): string => {
    const text = [toValue(value) ?? ''].flat(Infinity).join('');
    return text === scope.content ? text : escapeHtml(text);
  };
  const liquid = new Liquid({ outputEscape, strictFilters: true, ...settings });
  const fileOf = (id: string | undefined): Source => scope.sources.get(id ?? '') ?? scope.current;

  function fail(error: unknown): Error {
    const { token } = error as { token?: LiquidJs.Token };
    const [line, column] = token?.getPosition() ?? [];
    const reason = messageOf(error).replace(/(?:, file:\w+)?, line:\d+, col:\d+$/, '');
    return scope.fail(error, token && placeInBody(fileOf(token.file), line, column), reason);
  }

  const parse = (source: Source): LiquidJs.Template[] =>
    scope.compile(source, SYNTAX, (text) => {
      const templates = liquid.parse(text, source.id);
      sourceOf.set(templates, source);
      return templates;
    });

  // Liquid's own loader knows no aliases, and its cache does not say which page used a file.
  // oxlint-disable-next-line require-yield -- Liquid runs these as generators
  function* load(
    name: string,
    _sync?: boolean,
    from?: string,
  ): Generator<unknown, LiquidJs.Template[], never> {
    return parse(scope.include(name, fileOf(from), rules));
  }
  Object.assign(liquid, { _parsePartialFile: load, _parseLayoutFile: load });

  const renderTemplates = liquid.renderer.renderTemplates.bind(liquid.renderer);
  liquid.renderer.renderTemplates = function* (templates, ...rest) {
    const source = sourceOf.get(templates);
    const leave = source && scope.enter(source);
    const html: unknown = yield renderTemplates(templates, ...rest);
    leave?.();
    return html;
  };

  liquid.registerFilter('asset', function (path: unknown) {
    return scope.asset({ source: fileOf(this.token.file), start: 0, end: 0 }, path);
  });
  // Escaping is on, so the filter that asks for it must not have its result escaped again.
  for (const name of ['escape', 'escape_once', 'xml_escape']) {
    const handler = liquid.filters[name];
    if (typeof handler === 'function') liquid.registerFilter(name, { handler, raw: true });
  }
  for (const [name, { run }] of await loadFunctions(project, computation, filters)) {
    liquid.registerFilter(name, run);
  }

  return {
    async render(template, data: Data, current) {
      scope = current;
      try {
        // As globals, the data also reaches what `render` includes.
        const globals = { ...(settings.globals as Data | undefined), ...data };
        return (await liquid.render(parse(template), data, { globals })) as string;
      } catch (error) {
        throw fail(error);
      }
    },
  };
};
