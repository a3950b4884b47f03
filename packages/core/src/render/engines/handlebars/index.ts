import type Handlebars from 'handlebars';
import { messageOf, type Place, Problem } from '../../../errors/problem.ts';
import { didYouMean } from '../../../errors/suggest.ts';
import { loadPeer, peerPath } from '../../../load/peers.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import { rulesFor } from '../../../lookup/includes.ts';
import { blockHelpers } from '../../../runtime/index.ts';
import { isRecord } from '../../../utils/collections.ts';
import { evaluate } from '../../../utils/evaluate.ts';
import { extension, resolve, withoutExtension } from '../../../utils/paths.ts';
import type { EngineFactory } from '../../engine.ts';
import { importFunctions, loadFunctions } from '../../functions.ts';
import type { Scope, Syntax } from '../../scope.ts';
import { isPartial, PURPOSE, RELATIVE_NAME, translator } from './translate.ts';

type Template = Handlebars.TemplateDelegate;
type Location = hbs.AST.SourceLocation;
interface CallOptions {
  name: string;
  loc: Location;
  fn?: Template;
}
type ResolvePartial = (partial: unknown, context: unknown, options: CallOptions) => unknown;

const SYNTAX: Syntax = {
  delimiters: [
    ['{{!--', '--}}'],
    ['{{', '}}'],
  ],
};
const DEFAULT_PARTIALS = ['src/partials', 'src/layouts'];

export const create: EngineFactory = async (project, computation) => {
  const { root } = project.host;
  const {
    partials = DEFAULT_PARTIALS,
    helpers: helperOption,
    ...settings
  } = project.options.engines?.handlebars ?? {};
  const handlebars = loadPeer<typeof Handlebars>('handlebars', root, PURPOSE).create();
  const helpers = await loadFunctions(project, computation, helperOption);
  const named = isRecord(partials) ? (partials as Record<string, string>) : {};
  const found = rulesFor(project, 'handlebars', isRecord(partials) ? DEFAULT_PARTIALS : partials);
  const rules = { ...found, extensions: [...new Set([...found.extensions, '.html'])] };
  const translate = translator(root, settings);
  let scope: Scope;

  const sourceAt = (loc: Location | undefined): Source =>
    scope.sources.get(loc?.source ?? '') ?? scope.current;
  const placeAt = (loc: Location): Place =>
    placeInBody(sourceAt(loc), loc.start.line, loc.start.column + 1);

  function compileWith<T>(
    source: Source,
    finish: (code: string) => T,
    visit?: (node: hbs.AST.Node) => void,
  ): T {
    return scope.compile(source, SYNTAX, (body) => {
      try {
        return finish(
          scope.ahead(source, body, 'handlebars', settings) ??
            translate({ ...source, body }, visit),
        );
      } catch (error) {
        const { lineNumber, column = 0 } = error as { lineNumber?: number; column?: number };
        const message = messageOf(error);
        const line = lineNumber ?? Number(/on line (\d+)/.exec(message)?.[1] ?? 1);
        const reason = message
          .replace(/ on line \d+([:.].*)\n(?:.*\n-*\^\n?)?/, '$1 ')
          .replace(/ - \d+:\d+$/, '');
        throw scope.fail(error, placeInBody(source, line, column + 1), reason);
      }
    });
  }

  const templateOf =
    (source: Source): Template =>
    (context, options) => {
      const template = compileWith(source, (code) =>
        handlebars.template(evaluate(`return ${code}`)),
      );
      return scope.within(source, () => template(context, options));
    };

  function findPartial(name: string, from: Source, isOptional: boolean): Source | undefined {
    const [, id = '', path = name] = RELATIVE_NAME.exec(name) ?? [];
    const holder = scope.sources.get(id) ?? from;
    const request = Object.hasOwn(named, name) ? resolve(root, named[name]!) : path;
    return isOptional && !scope.find(request, holder, rules)
      ? undefined
      : scope.include(request, holder, rules);
  }

  // The environment gets its own VM object, as the library's is shared with everyone who uses Handlebars.
  const vm = handlebars.VM as unknown as { resolvePartial: ResolvePartial };
  const resolvePartial: ResolvePartial = (given, context, options) => {
    const partial = vm.resolvePartial(given, context, options);
    if (partial !== undefined || options.name === '@partial-block') return partial;
    const source = findPartial(String(options.name), scope.current, !!options.fn);
    if (!source && scope.current === scope.template) {
      scope.warnOfNearMiss(String(options.name), rules);
    }
    return source && templateOf(source);
  };
  Object.assign(handlebars, { VM: { ...vm, resolvePartial } });

  handlebars.registerHelper(
    blockHelpers((path, { loc }) => {
      const source = sourceAt(loc as Location);
      return scope.asset({ source, start: 0, end: 0 }, path);
    }) as Handlebars.HelperDeclareSpec,
  );
  handlebars.registerHelper('helperMissing', (...parameters: unknown[]) => {
    const { name, loc } = parameters.pop() as CallOptions;
    if (parameters.length === 0) return undefined;
    const hint = didYouMean(name, Object.keys(handlebars.helpers));
    throw new Problem(`There is no helper "${name}".`, { place: placeAt(loc), hint });
  });
  for (const [name, { run }] of helpers) {
    handlebars.registerHelper(name, function (this: unknown, ...parameters: unknown[]) {
      try {
        return run.apply(this, parameters);
      } catch (error) {
        throw scope.fail(
          error,
          placeAt((parameters.at(-1) as CallOptions).loc),
          `The helper "${name}" failed: ${messageOf(error)}`,
        );
      }
    });
  }

  return {
    render(template, data, current) {
      scope = current;
      try {
        return templateOf(template)(data);
      } catch (error) {
        const { lineNumber, column = 0 } = error as { lineNumber?: number; column?: number };
        const [, helper] =
          /#(\w+) requires|Must pass iterator to #(?=each)/.exec(messageOf(error)) ?? [];
        throw scope.fail(
          error,
          lineNumber
            ? placeInBody(scope.current, lineNumber, column + 1)
            : scope.placeOf(`{{#${helper ?? 'each'}}}`),
        );
      }
    },

    precompile(template, current, imports) {
      scope = current;
      const used = new Map<string, Place>();
      const inline = new Set(['@partial-block']);
      const files = new Map([['', template]]);
      const everyPartial = (): string[] =>
        rules.views
          .flatMap((folder) => project.files.list(scope.computation, folder))
          .filter((name) => rules.extensions.includes(extension(name)))
          .map(withoutExtension)
          .concat(Object.keys(named));
      const specs: string[] = [];
      const missing = new Map<string, Source>();
      for (const [name, source] of files) {
        const spec = compileWith(source, String, (node) => {
          const { original, path, params } = node as unknown as Record<
            string,
            { original?: string }[] & { original?: string }
          >;
          if (node.type === 'PathExpression') used.set(String(original), placeAt(node.loc));
          if (node.type === 'DecoratorBlock' && path?.original === 'inline') {
            inline.add(String(params?.[0]?.original));
          }
          if (!isPartial(node)) return;
          const names =
            node.name.type === 'SubExpression' ? everyPartial() : [String(node.name.original)];
          for (const wanted of names) {
            const partial = findPartial(wanted, source, true);
            if (partial) files.set(wanted, partial);
            else if (node.type === 'PartialStatement') missing.set(wanted, source);
          }
        });
        specs.push(`${JSON.stringify(name)}: ${spec}`);
      }
      for (const [name, source] of missing) if (!inline.has(name)) findPartial(name, source, false);
      const runtime = imports.module(peerPath('handlebars/runtime.js', root, PURPOSE));
      const helperImports = importFunctions(helpers, used, imports);
      return `${imports.runtime('handlebars')}(${runtime}.default, { ${specs.join(',\n')} }, ${helperImports}, urls)`;
    },
  };
};
