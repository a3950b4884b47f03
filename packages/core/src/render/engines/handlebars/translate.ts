// The step that needs only a template's text, so that a worker thread can run it too.
import type Handlebars from 'handlebars';
import { loadPeer } from '../../../load/peers.ts';
import { ASSIGN_HELPER, INCLUDE_HELPER } from '../../../runtime/handlebars-calls.ts';
import { isRelative } from '../../../utils/paths.ts';
import type { CompileJob } from '../../ahead/protocol.ts';
import { withEagerFunctions } from './eager-functions.ts';

export type HandlebarsPartialNode = hbs.AST.PartialStatement | hbs.AST.PartialBlockStatement;
export type HandlebarsVisitor = (node: hbs.AST.Node) => void;

/** Gives the code of a template's specification. `visit` sees each node on the way. */
export type HandlebarsTranslator = (job: CompileJob, visit?: HandlebarsVisitor) => string;

/** Starts the message that says that Handlebars is not installed. */
export const PURPOSE = 'A Handlebars template';

/** What `prefixRelativeName` writes. The groups are the file's id and the relative name. */
export const PREFIXED_NAME = /^([\da-f]+):(\..*)/s;
/** A quick test for `{{> ./name}}`, which spares most templates a walk of their tree. */
const MAYBE_RELATIVE_PARTIAL = />\s*["'[]?\./;
/** The same for a call of `assign` or `include`. */
const MAYBE_BUILT_IN_CALL = /[{(~&]\s*\[?(?:assign|include)\b/;

export function translator(root: string, options: object): HandlebarsTranslator {
  const handlebars = withEagerFunctions(loadPeer<typeof Handlebars>('handlebars', root, PURPOSE));
  const { knownHelpers: userKnown } = options as { knownHelpers?: object };
  const knownHelpers = { ...userKnown, [ASSIGN_HELPER]: true, [INCLUDE_HELPER]: true };
  return ({ id, body }, visit) => {
    const program = handlebars.parseWithoutProcessing(body, { srcName: id });
    if (visit || MAYBE_RELATIVE_PARTIAL.test(body) || MAYBE_BUILT_IN_CALL.test(body)) {
      walk(program, (node) => {
        if (isPartial(node)) prefixRelativeName(node, id);
        redirectBuiltInCall(node);
        visit?.(node);
      });
    }
    return String(handlebars.precompile(program, { ...options, knownHelpers }));
  };
}

export function isPartial(node: hbs.AST.Node): node is HandlebarsPartialNode {
  return node.type.startsWith('Partial');
}

/** Handlebars does not say which file asks for a partial, so a relative name carries its id. */
function prefixRelativeName(partial: HandlebarsPartialNode, fileId: string): void {
  const name = partial.name as { original?: string };
  if (isRelative(String(name.original))) {
    name.original = `${fileId}:${name.original}`;
  }
}

/** The name of the built-in helper that a node calls: `ASSIGN_HELPER` or `INCLUDE_HELPER`. */
export function builtInHelperOf(node: hbs.AST.Node): string | undefined {
  if (node.type !== 'MustacheStatement' && node.type !== 'SubExpression') return undefined;
  const { path, params, hash } = node as hbs.AST.SubExpression;
  if (path.type !== 'PathExpression') return undefined;
  if (params.length > 0) return path.original === 'include' ? INCLUDE_HELPER : undefined;
  return hash && path.original === 'assign' ? ASSIGN_HELPER : undefined;
}

/** Any other use of the names, such as `{{include}}`, goes on reading the data. */
function redirectBuiltInCall(node: hbs.AST.Node): void {
  const helper = builtInHelperOf(node);
  if (helper) (node as hbs.AST.SubExpression).path.parts = [helper];
}

function walk(node: unknown, visit: HandlebarsVisitor): void {
  if (typeof node !== 'object' || node === null) return;
  if ('type' in node) visit(node as hbs.AST.Node);
  for (const [key, child] of Object.entries(node)) {
    if (key !== 'loc') walk(child, visit);
  }
}
