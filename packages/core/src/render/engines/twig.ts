import { messageOf, type Place } from '../../errors/problem.ts';
import { loadPeer } from '../../load/peers.ts';
import { placeInBody, type Source } from '../../load/source.ts';
import { rulesFor } from '../../lookup/includes.ts';
import { CURLY_TAGS } from '../../markup/code-regions.ts';
import type { Data } from '../../public.ts';
import { resolve } from '../../utils/paths.ts';
import type { EngineFactory } from '../engine.ts';
import { loadFunctions } from '../functions.ts';
import type { Scope, Syntax } from '../scope.ts';

interface Token {
  position?: { start?: number; open?: { start: number } };
}
interface Template {
  path?: string;
  tokens: Token[];
  render(...parameters: unknown[]): unknown;
  renderAsync(data: Data): PromiseLike<unknown>;
}

/** Twig.js publishes no types for what its `extend` hands over. */
interface Internals {
  Template: { new (parameters: object): Template; prototype: Template };
  Templates: { loadRemote(file: string): Template };
  path: { parsePath(from: Template, name: unknown): string };
  tokenize(text: string): Token[];
}
interface Library {
  factory(): Library;
  extend(use: (internals: Internals) => void): void;
  extendFilter(name: string, run: (value: unknown, parameters: unknown[] | false) => unknown): void;
  extendFunction(name: string, run: (...parameters: never[]) => unknown): void;
}

export const create: EngineFactory = async (project, computation) => {
  const { root } = project.host;
  const {
    views,
    filters,
    functions,
    namespaces = {},
    ...settings
  } = project.options.engines?.twig ?? {};
  const library = loadPeer<Library>('twig', root, 'A Twig template').factory();
  const rules = rulesFor(project, 'twig', views);
  const options = {
    autoescape: true,
    strictVariables: settings.strict_variables,
    ...settings,
    rethrow: true,
  };
  const userFunctions = await loadFunctions(project, computation, functions);
  const syntax: Syntax = {
    delimiters: CURLY_TAGS,
    ...(!userFunctions.has('asset') && {
      writeCall: (_name, mark) => `pagewrightAsset("${mark}", `,
    }),
  };
  let twig!: Internals;
  let scope: Scope;
  /** Twig's errors have no place, so the token that it looked at last stands in. */
  let lastPlace: (() => Place) | undefined;

  library.extend((internals) => (twig = internals));
  library.extendFunction('pagewrightAsset', (mark: string, path: unknown) =>
    scope.asset(scope.originOf(mark), path),
  );
  for (const [name, { run }] of userFunctions) library.extendFunction(name, run);
  for (const [name, { run }] of await loadFunctions(project, computation, filters)) {
    library.extendFilter(name, (value, parameters) => run(value, ...(parameters || [])));
  }

  const placeIn = (source: Source, text: string, offset: number): Place =>
    placeInBody(source, text.slice(0, offset).split('\n').length);

  function watchTokens(
    node: unknown,
    source: Source,
    text: string,
    seen = new Set<unknown>(),
  ): void {
    if (typeof node !== 'object' || node === null || seen.has(node)) return;
    seen.add(node);
    const { position, type } = node as Token & { type?: string };
    const offset = position?.open?.start ?? position?.start;
    for (const child of Object.values(node)) watchTokens(child, source, text, seen);
    if (offset === undefined || type === 'raw') return;
    const place = (): Place => placeIn(source, text, offset);
    Object.defineProperty(node, 'type', {
      get: () => ((lastPlace = place), type),
      set() {},
      enumerable: true,
    });
  }

  function compile(source: Source, text: string): Token[] {
    const { tokenize } = twig;
    twig.tokenize = (template) => {
      const tokens = tokenize.call(twig, template);
      watchTokens(tokens, source, text);
      return tokens;
    };
    try {
      const { tokens } = new twig.Template({ data: text, options });
      watchTokens(tokens, source, text);
      return tokens;
    } catch (error) {
      const [, offset] = /position (\d+)/.exec(messageOf(error)) ?? [];
      throw scope.fail(error, offset ? placeIn(source, text, Number(offset)) : lastPlace?.());
    } finally {
      twig.tokenize = tokenize;
    }
  }

  // A template object keeps the state of its render, so each use gets a new one over the same tokens.
  twig.Templates.loadRemote = (file) => {
    const source = scope.use(file);
    return new twig.Template({
      data: scope.compile(source, syntax, (text) => compile(source, text)),
      path: file,
      options,
    });
  };
  twig.path.parsePath = (from, given) => {
    const name = String(given);
    const [, short, long, rest = ''] = /^(?:@([^/]+)\/|([^:]+)::)(.*)/.exec(name) ?? [];
    const folder = (namespaces as Record<string, string>)[short ?? long ?? ''];
    return scope.locate(
      folder ? resolve(root, folder, rest) : name,
      from.path ? scope.use(from.path) : scope.current,
      rules,
    );
  };
  const { render } = twig.Template.prototype;
  twig.Template.prototype.render = function (this: Template, ...parameters) {
    const leave = scope.enter(this.path ? scope.use(this.path) : scope.current);
    const result = render.apply(this, parameters) as Partial<PromiseLike<unknown>>;
    return result.then?.((html) => (leave(), html)) ?? (leave(), result);
  };

  return {
    async render(template, data, current) {
      scope = current;
      lastPlace = undefined;
      try {
        return String(await twig.Templates.loadRemote(template.file).renderAsync(data));
      } catch (error) {
        throw scope.fail(error, (lastPlace as (() => Place) | undefined)?.());
      }
    },
  };
};
