import type { Eta, TemplateFunction } from 'eta';
import { messageOf } from '../../errors/problem.ts';
import { loadPeer } from '../../load/peers.ts';
import { placeInBody, type Source } from '../../load/source.ts';
import { rulesFor } from '../../lookup/includes.ts';
import type { Data } from '../../public.ts';
import { BINDER, possibleNames, throughBinder, withNames } from '../calls.ts';
import type { EngineFactory } from '../engine.ts';
import { linkFiles } from '../link-files.ts';
import type { Scope, Syntax } from '../scope.ts';
import { literalIncludes, syntaxErrorLine } from './embedded-js.ts';

export const create: EngineFactory = (project) => {
  const { views, ...settings } = project.options.engines?.eta ?? {};
  const { Eta: Library } = loadPeer<{ Eta: typeof Eta }>(
    'eta',
    project.host.root,
    'An Eta template',
  );
  const functionHeader = `var { asset, ${BINDER} } = this.functions;${String(settings.functionHeader ?? '')}`;
  const eta = new Library({ ...settings, functionHeader, debug: true });
  const rules = { ...rulesFor(project, 'eta', views), isRelativeFirst: true };
  const syntax: Syntax = { delimiters: [eta.config.tags], writeCall: throughBinder };

  function compile(source: Source, text: string, scope: Scope, isAsync: boolean): TemplateFunction {
    try {
      return eta.compile(text, { async: isAsync });
    } catch (error) {
      const [, reason, line, column] = /^(.*) at line (\d+) col (\d+)/.exec(messageOf(error)) ?? [];
      if (reason) {
        throw scope.fail(error, placeInBody(source, Number(line), Number(column)), reason);
      }
      const at = syntaxErrorLine(eta.compileToString(text), /__eta\.line=(\d+)/g);
      throw scope.fail(error, placeInBody(source, at), messageOf(error).split('\n')[2]);
    }
  }

  function run(
    source: Source,
    data: Data,
    options: object,
    scope: Scope,
    isAsync: boolean,
  ): string | Promise<string> {
    const template = scope.compile(
      source,
      syntax,
      (text) => compile(source, text, scope, isAsync),
      String(isAsync),
    );
    const includer = (asAsync: boolean) => (name: string, inner: Data, innerOptions: object) =>
      run(scope.include(name, source, rules), inner, innerOptions, scope, asAsync);
    // Compiled code reaches the rest of Eta through `this`, which is how each file gets its own includes.
    const self = {
      config: eta.config,
      functions: scope.functions(),
      render: includer(false),
      renderAsync: includer(true),
      RuntimeErr(error: unknown, _text: string, line: number): never {
        throw scope.fail(error, placeInBody(source, line));
      },
    };
    const leave = scope.enter(source);
    const html: unknown = template.call(self as unknown as Eta, data, options);
    if (html instanceof Promise) return html.finally(leave);
    leave();
    return html as string;
  }

  return {
    render: (template, data, scope) =>
      run(template, data, {}, scope, /\bawait\b/.test(template.body)),

    precompile(template, scope, imports) {
      const lean = new Library({ ...settings, functionHeader, useWith: false });
      const { varName, useWith } = eta.config;
      const files = linkFiles(template, scope, rules, (source) => {
        const code = scope.compile(
          source,
          syntax,
          (text) => compile(source, text, scope, false) && lean.compileToString(text),
        );
        // A module cannot hold `with`.
        const body = useWith
          ? `return ${withNames(varName, possibleNames(source.body, true), code)};`
          : code;
        return {
          code: `function (${varName}, options) {\n${body}\n}`,
          includes: literalIncludes(source, syntax),
        };
      });
      return `${imports.runtime('eta')}(${files}, "${template.id}", urls)`;
    },
  };
};
