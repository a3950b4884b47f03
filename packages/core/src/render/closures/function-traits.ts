// What a function of the user's does with the variables round it, as far as its text shows.
import type * as Acorn from 'acorn';
import { keyOf, parseWithScopes, type ScopedProgram } from '../../markup/free-variables.ts';
import { cached } from '../../utils/collections.ts';
import { acornWalk } from '../../utils/libraries.ts';
import {
  type InputPath,
  onlyReadsArguments,
  ValueSources,
  writtenNameOf,
} from './value-sources.ts';

/** As in `posts.indexOf(post)`, `ranks.get(post)` or `posts.filter((it) => it !== post)`. */
export interface Search extends InputPath {
  collection: string;
  /** It is that variable itself which is searched, or compared with, and no part of it. */
  isDirect: boolean;
}

/** A function's inputs are `this` and then its parameters. Here each is given by its index. */
export interface FunctionTraits {
  /** Any further ones it cannot reach. */
  inputCount: number;
  searches: Search[];
  /** The outer variables that it stores an input in. */
  filledCollections: string[];
  /** The inputs that it passes to another function, which may do anything with them. */
  passedOn: number[];
  /** It sets no member, keeps no input and gives none to other code, and is done when it returns. */
  onlyReads: boolean;
  outerNames: string[];
  /** It counts in a private field or an outer variable, which no other code can read. */
  countsInSecret: boolean;
}

type Node = Acorn.AnyNode;

const SEARCH_METHODS = new Set(['indexOf', 'lastIndexOf', 'includes', 'get', 'has']);
const ADDING_METHODS = new Set(['push', 'unshift', 'add', 'set']);
const COUNTING_METHODS = new Set(['push', 'unshift', 'pop', 'shift']);
const CHANGING_METHOD =
  /^(?:push|unshift|pop|shift|splice|sort|reverse|fill|copyWithin|add|set.*|delete|clear)$/;
const EQUALITY = /^[=!]==?$/;

const traitsByFunction = new WeakMap<Function, FunctionTraits>();

export function codeOf(run: Function): string {
  return Function.prototype.toString.call(run);
}

function isPrivate(node: Node): boolean {
  if (node.type !== 'MemberExpression') return false;
  return node.property.type === 'PrivateIdentifier' || isPrivate(node.object);
}

/** A method of lists, strings or dates that changes nothing. */
function isReadingMethod(name: string): boolean {
  const isKnown = [Array, String, Date].some(({ prototype }) => name in prototype);
  return isKnown && !CHANGING_METHOD.test(name);
}

function outermostFunctionIn(program: Acorn.Program): Acorn.Function | undefined {
  let outermost: Acorn.Function | undefined;
  // The walk comes to it last.
  acornWalk().simple(program, {
    Function(node) {
      outermost = node;
    },
  });
  return outermost;
}

class TraitFinder {
  readonly #traits: FunctionTraits;
  readonly #sources: ValueSources;
  readonly #freeVariables: ReadonlySet<Acorn.Node>;

  constructor(traits: FunctionTraits, run: Acorn.Function, { freeVariables }: ScopedProgram) {
    this.#traits = traits;
    this.#sources = new ValueSources(run, freeVariables);
    this.#freeVariables = freeVariables;
  }

  walk(body: Node): void {
    acornWalk().simple(body, {
      BinaryExpression: ({ operator, left, right }) => {
        if (!EQUALITY.test(operator)) return;
        this.#noteSearch(left, right);
        this.#noteSearch(right, left);
      },
      UpdateExpression: ({ argument }) => this.#noteWrite(argument, true),
      UnaryExpression: ({ operator, argument }) => {
        if (operator === 'delete') this.#noteWrite(argument, false);
      },
      AssignmentExpression: ({ operator, left, right }) => {
        const isSum = right.type === 'BinaryExpression' && isPrivate(right.left);
        this.#noteWrite(left, operator === '+=' || operator === '-=' || isSum);
        this.#noteStore(left, [right]);
      },
      // Where its result is used, `add` is more likely a date's, which gives a new date.
      ExpressionStatement: ({ expression }) => {
        if (expression.type !== 'CallExpression') return;
        if (keyOf(expression.callee) === 'add') this.#noteCounting(expression.callee);
      },
      CallExpression: (call) => this.#noteCall(call),
      NewExpression: (call) => this.#noteCall(call),
    });
  }

  #noteSearch(sought: Node, among: Node): void {
    const path = this.#sources.pathOf(sought);
    const collection = path && this.#sources.outerNameOf(among);
    const isDirect = this.#freeVariables.has(among);
    if (path && collection) this.#traits.searches.push({ ...path, collection, isDirect });
  }

  #noteWrite(target: Node, isCounting: boolean): void {
    if (isCounting) this.#noteCounting(target);
    const isLocal = target.type === 'Identifier' && !this.#freeVariables.has(target);
    if (!isLocal) this.#traits.onlyReads = false;
  }

  #noteCounting(target: Node): void {
    let root = target;
    while (root.type === 'MemberExpression') root = root.object;
    if (isPrivate(target) || this.#freeVariables.has(root)) this.#traits.countsInSecret = true;
  }

  #noteStore(target: Node, values: readonly Node[]): void {
    if (!values.some((value) => this.#sources.inputsOf(value).length > 0)) return;
    const names = this.#sources.of(target).filter((source) => typeof source === 'string');
    const isLocal = target.type === 'Identifier' && !this.#freeVariables.has(target);
    if (!isLocal) this.#traits.filledCollections.push(...names);
  }

  #noteCall(call: Acorn.CallExpression | Acorn.NewExpression): void {
    if (onlyReadsArguments(call)) return;
    const { callee, arguments: values } = call;
    const method = keyOf(callee) ?? '';
    const setsSum = method === 'set' && values[1]?.type === 'BinaryExpression';
    if (COUNTING_METHODS.has(method) || (setsSum && isPrivate(callee))) this.#noteCounting(callee);
    // Lodash's functions of these names take the list too.
    if (SEARCH_METHODS.has(method) && values.length === 1 && callee.type === 'MemberExpression') {
      this.#noteSearch(values[0]!, callee.object);
      return;
    }

    const given = values.flatMap((value) => this.#sources.inputsOf(value));
    const isOnInput = this.#sources.inputsOf(callee).length > 0;
    // A callback from outside may change the items that it is given.
    const hasOuterCallback = values.some((value) => this.#freeVariables.has(value));
    if (isOnInput && hasOuterCallback) this.#traits.onlyReads = false;
    if (isReadingMethod(method)) return;

    if (isOnInput || given.length > 0) this.#traits.onlyReads = false;
    if (ADDING_METHODS.has(method)) this.#noteStore(callee, values);
    else this.#traits.passedOn.push(...given);
  }
}

/** A method's text is no expression, and its private names need a class that declares them. */
function parseFunction(code: string): ScopedProgram | undefined {
  const fields = [...new Set(code.match(/(?<=\.)#[\w$]+/g))].map((name) => `${name};`);
  const asMethod = `(class { ${fields.join('')} ${code} })`;
  const asField = `(class { ${fields.join('')} field = ${code} })`;
  return parseWithScopes(`(${code})`) ?? parseWithScopes(asMethod) ?? parseWithScopes(asField);
}

/** This loads a parser, so look at `codeOf(run)` first. */
export function traitsOf(run: Function): FunctionTraits {
  return cached(traitsByFunction, run, () => {
    const parsed = parseFunction(codeOf(run));
    const outerVariables = [...(parsed?.freeVariables ?? [])] as Acorn.Identifier[];
    const traits: FunctionTraits = {
      inputCount: Infinity,
      searches: [],
      filledCollections: [],
      passedOn: [],
      onlyReads: false,
      outerNames: outerVariables.map(writtenNameOf),
      countsInSecret: false,
    };
    const node = parsed && outermostFunctionIn(parsed.program);
    if (!node) return traits;
    const hasRest = node.params.at(-1)?.type === 'RestElement' || /\barguments\b/.test(codeOf(run));
    if (!hasRest) traits.inputCount = node.params.length + 1;
    traits.onlyReads = !node.async && !node.generator;
    new TraitFinder(traits, node, parsed).walk(node.body);
    return traits;
  });
}
