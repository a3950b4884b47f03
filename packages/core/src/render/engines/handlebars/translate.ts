import type Handlebars from 'handlebars';
import { loadPeer } from '../../../load/peers.ts';
import { isRelative } from '../../../utils/paths.ts';
import type { Job } from '../../ahead/protocol.ts';

type PartialNode = hbs.AST.PartialStatement | hbs.AST.PartialBlockStatement;

export const PURPOSE = 'A Handlebars template';

/** A relative name is prefixed with its file's id, as Handlebars does not say who asks for a partial. */
export const RELATIVE_NAME = /^([\da-f]+):(\..*)/s;

export function walk(node: unknown, visit: (node: hbs.AST.Node) => void): void {
  if (typeof node !== 'object' || node === null) return;
  if ('type' in node) visit(node as hbs.AST.Node);
  for (const [key, child] of Object.entries(node)) if (key !== 'loc') walk(child, visit);
}

export const isPartial = (node: hbs.AST.Node): node is PartialNode =>
  node.type.startsWith('Partial');

/** Gives the code of a template's specification. `visit` sees each node on the way. */
export function translator(
  root: string,
  settings: object,
): (job: Job, visit?: (node: hbs.AST.Node) => void) => string {
  const handlebars = loadPeer<typeof Handlebars>('handlebars', root, PURPOSE);
  return ({ id, body }, visit) => {
    const program = handlebars.parseWithoutProcessing(body, { srcName: id });
    if (visit || />\s*["'[]?\./.test(body)) {
      walk(program, (node) => {
        const name = isPartial(node) && (node.name as { original?: string });
        if (name && isRelative(String(name.original))) name.original = `${id}:${name.original}`;
        visit?.(node);
      });
    }
    return String(handlebars.precompile(program, { ...settings }));
  };
}
