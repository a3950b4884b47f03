import type Nunjucks from 'nunjucks';
import { messageOf, type Place, Problem } from '../../../errors/problem.ts';
import { didYouMean } from '../../../errors/suggest.ts';
import { loadPeer, peerPath } from '../../../load/peers.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import { rulesFor } from '../../../lookup/includes.ts';
import { CURLY_TAGS } from '../../../markup/code-regions.ts';
import { evaluate } from '../../../utils/evaluate.ts';
import { throughBinder } from '../../calls.ts';
import type { EngineFactory } from '../../engine.ts';
import { importFunctions, loadFunctions, refuseInScript } from '../../functions.ts';
import { linkFiles } from '../../link-files.ts';
import type { Scope, Syntax } from '../../scope.ts';
import { PURPOSE, translator } from './translate.ts';

type Done<T> = (error: unknown, result?: T) => void;
type Root = (
  env: unknown,
  context: unknown,
  frame: unknown,
  runtime: unknown,
  done: Done<string>,
) => void;
interface IncludeNode {
  template: { value?: unknown };
  ignoreMissing?: boolean;
}

/** The parts of Nunjucks that its published types leave out. */
interface Library {
  Environment: new (loaders: unknown[], options: object) => Nunjucks.Environment & Internals;
  Template: new (
    source: { type: 'code'; obj: object },
    env: unknown,
    path: string,
    eager: boolean,
  ) => Nunjucks.Template;
  parser: {
    parse(
      text: string,
      extensions: object[],
      options: object,
    ): { findAll(type: unknown): IncludeNode[] };
  };
  nodes: Record<string, unknown>;
  runtime: { callWrap(...parameters: unknown[]): unknown };
}
interface Internals {
  opts: object;
  extensionsList: object[];
  filters: Record<string, (...parameters: unknown[]) => unknown>;
}

const NOT_IN_SCRIPTS = ['./compiler', './loaders', './express-app', 'events'];
const EMPTY: Root = (_env, _context, _frame, _runtime, done) => done(null, '');

function syntaxOf(tags: Record<string, string> = {}): Syntax {
  const delimiters = ['variable', 'block', 'comment'].map((kind, index) => {
    const [open, close] = CURLY_TAGS[index]!;
    return [tags[`${kind}Start`] ?? open, tags[`${kind}End`] ?? close] as const;
  });
  return { delimiters, writeCall: throughBinder };
}

export const create: EngineFactory = async (project, computation) => {
  const { root } = project.host;
  const {
    views,
    filters: filterOption,
    globals = {},
    extensions = {},
    ...settings
  } = project.options.engines?.nunjucks ?? {};
  const nunjucks = loadPeer<Library>('nunjucks', root, PURPOSE);
  const filters = await loadFunctions(project, computation, filterOption);
  const rules = rulesFor(project, 'nunjucks', views);
  const syntax = syntaxOf(settings.tags as Record<string, string> | undefined);
  const env = new nunjucks.Environment([], { autoescape: true, ...settings, dev: true });
  let scope: Scope;

  for (const [name, { run }] of filters) env.addFilter(name, run);
  for (const [name, extension] of Object.entries(extensions)) {
    env.addExtension(name, extension as Nunjucks.Extension);
  }

  const translate = translator(root, { ...env.opts, extensions: env.extensionsList });
  const isPlain = env.extensionsList.length === 0;

  function generate(source: Source, text: string): string {
    try {
      return (
        (isPlain && scope.ahead(source, text, 'nunjucks', env.opts)) ||
        translate({ ...source, body: text })
      );
    } catch (error) {
      const { lineno, colno } = error as { lineno?: number; colno?: number };
      throw scope.fail(
        error,
        placeInBody(source, lineno ?? source.body.trimEnd().split('\n').length, colno),
      );
    }
  }

  /** Nunjucks loses an error's file on the way up, so each call and filter is given its place as it is compiled. */
  function load(source: Source, text: string): Nunjucks.Template {
    const code = generate(source, text)
      .replace(
        /\(lineno = (\d+), colno = (\d+), runtime\.callWrap\(/g,
        '(lineno = $1, colno = $2, at.call($1, $2, ',
      )
      .replace(/\benv\.getFilter\((?=")/g, 'at.filter(')
      .replace(/\bruntime\.handleError\(e,/g, 'at.error(e,');
    const guard = <T>(work: () => T, place: () => Place): T => {
      try {
        return work();
      } catch (error) {
        throw scope.fail(error, place());
      }
    };
    const at = {
      call: (line: number, column: number, ...call: unknown[]) =>
        guard(
          () => nunjucks.runtime.callWrap(...call),
          () => placeInBody(source, line + 1, column + 1),
        ),
      filter(name: string) {
        const place = (): Place => scope.placeOf(name, source);
        const filter = env.filters[name];
        if (!filter) {
          throw new Problem(`There is no filter "${name}".`, {
            place: place(),
            hint: didYouMean(name, Object.keys(env.filters)),
          });
        }
        return function (this: unknown, ...parameters: unknown[]) {
          return guard(() => filter.apply(this, parameters), place);
        };
      },
      error(error: { lineno?: number; colno?: number }, line: number, column: number) {
        const place = error.lineno
          ? placeInBody(source, error.lineno, error.colno)
          : placeInBody(source, line + 1, column + 1);
        return scope.fail(error, place);
      },
    };
    const compiled = evaluate<{ root: Root }>(code, { at });
    const { root: render } = compiled;
    compiled.root = (environment, context, frame, runtime, done) => {
      const leave = scope.enter(source);
      render(environment, context, frame, runtime, (error, result) => {
        leave();
        done(error, result);
      });
    };
    return new nunjucks.Template({ type: 'code', obj: compiled }, env, source.id, true);
  }

  const templateOf = (source: Source): Nunjucks.Template =>
    scope.compile(source, syntax, (text) => load(source, text));

  Object.assign(env, {
    getTemplate(name: unknown, ...rest: unknown[]) {
      // A custom tag that calls `env.render` gives the callback second.
      const [, parent, mayBeMissing] = rest as [unknown, string, unknown];
      const done = rest.find((it) => typeof it === 'function') as Done<unknown> | undefined;
      const from = scope.sources.get(parent) ?? scope.current;
      const template =
        mayBeMissing === true && !scope.find(String(name), from, rules)
          ? new nunjucks.Template({ type: 'code', obj: { root: EMPTY } }, env, '', true)
          : templateOf(scope.include(name, from, rules));
      return done ? done(null, template) : template;
    },
  });

  return {
    render(template, data, current) {
      scope = current;
      for (const [name, value] of Object.entries({ ...scope.functions(), ...globals })) {
        env.addGlobal(name, scope.isolation.copy(value));
      }
      return new Promise((resolve, reject) => {
        templateOf(template).render(data, (error, html) => {
          if (error) reject(scope.fail(error, undefined, messageOf(error).split('\n').at(-1)));
          else resolve(html ?? '');
        });
      });
    },

    precompile(template, current, imports) {
      scope = current;
      const used = new Map<string, Place>();
      const usedGlobals = new Set<string>();
      const files = linkFiles(template, scope, rules, (source) => {
        const code = scope.compile(source, syntax, (text) => generate(source, text));
        for (const [, name = ''] of code.matchAll(/env\.getFilter\("(.*?)"\)/g)) {
          used.set(name, scope.placeOf(name, source));
        }
        for (const name of Object.keys(globals)) {
          if (code.includes(`frame, "${name}")`)) usedGlobals.add(name);
        }
        const tree = nunjucks.parser.parse(source.body, env.extensionsList, env.opts);
        const includes = ['Include', 'Extends', 'Import', 'FromImport']
          .flatMap((type) => tree.findAll(nunjucks.nodes[type]))
          .filter((node) => node.template.constructor === nunjucks.nodes.Literal)
          .map((node) => ({ name: String(node.template.value), isOptional: !!node.ignoreMissing }));
        return { code: `(function () {\n${code}\n})()`, includes };
      });
      const values = [...usedGlobals].map((name) => [name, globals[name]] as const);
      for (const [name, value] of values) {
        if (typeof value === 'function') refuseInScript(name, scope.placeOf(name));
      }
      const runtime = imports.module(
        peerPath('nunjucks/src/environment.js', root, PURPOSE),
        NOT_IN_SCRIPTS,
      );
      const setUp = JSON.stringify({
        settings: { autoescape: true, ...settings },
        globals: Object.fromEntries(values),
      });
      return `${imports.runtime('nunjucks')}(${runtime}.default, ${files}, "${template.id}", ${importFunctions(filters, used, imports)}, ${setUp}, urls)`;
    },
  };
};
