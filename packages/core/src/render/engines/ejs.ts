import { messageOf } from '../../errors/problem.ts';
import { loadPeer } from '../../load/peers.ts';
import { placeInBody, type Source } from '../../load/source.ts';
import { rulesFor } from '../../lookup/includes.ts';
import { templateCode } from '../../markup/code-regions.ts';
import type { Data } from '../../public.ts';
import { toArray } from '../../utils/collections.ts';
import { resolve } from '../../utils/paths.ts';
import { possibleNames, throughBinder, withNames } from '../calls.ts';
import type { EngineFactory } from '../engine.ts';
import { linkFiles } from '../link-files.ts';
import type { Scope, Syntax } from '../scope.ts';
import { literalIncludes, syntaxErrorLine } from './embedded-js.ts';

interface Library {
  Template: new (
    text: string,
    options: object,
  ) => {
    source: string;
    opts: { escapeFunction: unknown };
    generateSource(): void;
    compile(): unknown;
  };
}
type Compiled = (...parameters: unknown[]) => string | Promise<string>;

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

export const create: EngineFactory = (project) => {
  const { root } = project.host;
  const { views, ...settings } = project.options.engines?.ejs ?? {};
  const { Template } = loadPeer<Library>('ejs', root, 'An EJS template');
  const {
    openDelimiter = '<',
    delimiter = '%',
    closeDelimiter = '>',
    localsName = 'locals',
  } = settings as Record<string, string>;
  const syntax: Syntax = {
    delimiters: [[openDelimiter + delimiter, delimiter + closeDelimiter]],
    writeCall: throughBinder,
  };
  const roots = toArray((settings.root ?? '.') as string | string[]).map((folder) =>
    resolve(root, folder),
  );
  const rules = { ...rulesFor(project, 'ejs', views), roots, isRelativeFirst: true };
  const { escapeFunction } = new Template('', settings).opts;

  /** EJS's own function reads includes from the disk, so its generated code is given one that does not. */
  function compile(source: Source, text: string, scope: Scope): Compiled {
    const template = new Template(text, { ...settings, compileDebug: true });
    try {
      template.compile();
    } catch (error) {
      const reason = messageOf(error).replace(/ while compiling ejs.*/s, '');
      const place =
        error instanceof SyntaxError
          ? placeInBody(source, syntaxErrorLine(template.source, /__line = (\d+)/g))
          : undefined;
      const unclosed = source.body
        .slice(0, source.body.lastIndexOf(openDelimiter + delimiter))
        .split('\n').length;
      throw scope.fail(error, place ?? placeInBody(source, unclosed), reason);
    }
    const body = `${settings.strict ? '"use strict";' : ''}let __line = 1; try {\n${template.source}\n} catch (error) { __fail(error, __line); }`;
    return new (settings.async ? AsyncFunction : Function)(
      localsName,
      'escapeFn',
      'include',
      '__fail',
      body,
    ) as Compiled;
  }

  function run(source: Source, data: Data, scope: Scope): string | Promise<string> {
    const template = scope.compile(source, syntax, (text) => compile(source, text, scope));
    const include = (name: string, more?: Data): unknown =>
      run(scope.include(name, source, rules), { ...data, ...more }, scope);
    const fail = (error: unknown, line: number): never => {
      throw scope.fail(error, placeInBody(source, line));
    };
    const leave = scope.enter(source);
    const html = template.call(
      settings.context,
      Object.assign(Object.create(null), data),
      escapeFunction,
      include,
      fail,
    );
    if (html instanceof Promise) return html.finally(leave);
    leave();
    return html;
  }

  return {
    render: (template, data, scope) => run(template, { ...scope.functions(), ...data }, scope),

    precompile(template, scope, imports) {
      const files = linkFiles(template, scope, rules, (source) => {
        const code = scope.compile(source, syntax, (text) => {
          compile(source, text, scope);
          const lean = new Template(text, {
            ...settings,
            _with: false,
            compileDebug: false,
            async: false,
          });
          lean.compile();
          // A module cannot hold `with`.
          const words = templateCode(text, syntax.delimiters).map(({ start, end }) =>
            text.slice(start, end),
          );
          return withNames(localsName, possibleNames(words.join(' '), true), lean.source);
        });
        return {
          code: `function (${localsName}, escapeFn, include) { return ${code}; }`,
          includes: literalIncludes(source, syntax),
        };
      });
      return `${imports.runtime('ejs')}(${files}, "${template.id}", urls)`;
    },
  };
};
