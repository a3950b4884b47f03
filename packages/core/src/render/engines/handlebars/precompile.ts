import { type Place, toProblem } from '../../../errors/problem.ts';
import type { Source } from '../../../load/source.ts';
import { ASSIGN_HELPER, INCLUDE_HELPER } from '../../../runtime/handlebars-calls.ts';
import { misplacedRenderProblem } from '../../include-problems.ts';
import type { Scope } from '../../scope.ts';
import type { HandlebarsCompiler } from './compile.ts';
import { HandlebarsDataReads } from './data-reads.ts';
import { placeOfLocation } from './errors.ts';
import { PARTIAL_BLOCK, type PartialFinder } from './partials.ts';
import { builtInHelperOf, type HandlebarsPartialNode, isPartial } from './translate.ts';

/** Compiles one template for a script, with every partial that it can reach. */
export class HandlebarsPrecompiler {
  /** Each name in the templates, with its place. Any of them may be a helper. */
  readonly usedNames = new Map<string, Place>();
  usesAssign = false;
  readonly #compiler: HandlebarsCompiler;
  readonly #partials: PartialFinder;
  readonly #scope: Scope;
  readonly #userHelpers: ReadonlyMap<string, unknown>;
  /** The files to compile, by the name of the partial. The template's own name is empty. */
  readonly #files = new Map<string, Source>();
  /** The partials that need no file, such as those of `{{#*inline "name"}}`. */
  readonly #inlinePartials = new Set([PARTIAL_BLOCK]);
  /** The partials that have no file, each with a file that asks for it. */
  readonly #missingPartials = new Map<string, Source>();

  constructor(
    compiler: HandlebarsCompiler,
    partials: PartialFinder,
    scope: Scope,
    userHelpers: ReadonlyMap<string, unknown>,
  ) {
    this.#userHelpers = userHelpers;
    this.#compiler = compiler;
    this.#partials = partials;
    this.#scope = scope;
  }

  /** Gives an object literal that holds each file's specification, by name. */
  compile(template: Source): string {
    const members: string[] = [];
    const dataReads = new HandlebarsDataReads(this.#scope.dataReads);
    this.#files.set('', template);
    // The loop also reaches the partials that are added to the map on the way.
    for (const [name, source] of this.#files) {
      const visit = (node: hbs.AST.Node): void => {
        this.#visit(node, source);
        dataReads.visit(node, name, source);
      };
      const specification = this.#compiler.compile(source, this.#scope, (code) => code, visit);
      members.push(`${JSON.stringify(name)}: ${specification}`);
    }
    this.#throwIfPartialIsMissing();
    return `{ ${members.join(',\n')} }`;
  }

  #visit(node: hbs.AST.Node, source: Source): void {
    if (node.type === 'PathExpression') {
      const { original } = node as hbs.AST.PathExpression;
      this.usedNames.set(original, placeOfLocation(node.loc, this.#scope));
    } else if (node.type === 'DecoratorBlock') {
      this.#visitDecorator(node as hbs.AST.DecoratorBlock);
    } else if (isPartial(node)) {
      this.#visitPartial(node, source);
    } else if (builtInHelperOf(node) === INCLUDE_HELPER) {
      this.#visitInclude(node as hbs.AST.SubExpression, source);
    } else if (builtInHelperOf(node) === ASSIGN_HELPER) {
      this.usesAssign = !this.#userHelpers.has('assign');
    }
  }

  #visitInclude({ params: [argument], loc }: hbs.AST.SubExpression, importer: Source): void {
    if (this.#userHelpers.has('include')) return;
    const scope = this.#scope;
    if (argument!.type !== 'StringLiteral') {
      for (const name of this.#partials.allNames(scope)) {
        this.#files.set(name, this.#partials.findIncluded(name, importer, scope).source);
      }
      return;
    }
    const name = (argument as hbs.AST.StringLiteral).value;
    const { source, query } = this.#partials.findIncluded(name, importer, scope);
    if (query) throw toProblem(misplacedRenderProblem(name, true), placeOfLocation(loc, scope));
    this.#files.set(`${importer.id}:${name}`, source);
  }

  #visitDecorator({ path, params }: hbs.AST.DecoratorBlock): void {
    if (path.original !== 'inline') return;
    const name = params[0] as { original?: string } | undefined;
    this.#inlinePartials.add(String(name?.original));
  }

  #visitPartial(node: HandlebarsPartialNode, importer: Source): void {
    // A partial block falls back on its own content, so its file may be missing.
    const isRequired = node.type === 'PartialStatement';
    for (const name of this.#possibleNamesOf(node)) {
      const partial = this.#partials.find(name, importer, this.#scope, true);
      if (partial) this.#files.set(name, partial.source);
      else if (isRequired) this.#missingPartials.set(name, importer);
    }
  }

  #possibleNamesOf({ name }: HandlebarsPartialNode): string[] {
    // A name that is computed as the script runs can be that of any partial.
    if (name.type === 'SubExpression') return this.#partials.allNames(this.#scope);
    return [String(name.original)];
  }

  /** Runs last, as any of the files may define an inline partial for the others. */
  #throwIfPartialIsMissing(): void {
    for (const [name, importer] of this.#missingPartials) {
      if (this.#inlinePartials.has(name)) continue;
      this.#partials.find(name, importer, this.#scope, false);
    }
  }
}
