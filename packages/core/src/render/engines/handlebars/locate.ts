// Most errors of a Handlebars render have no position. A render that has failed is repeated with
// a helper call before each tag, and the last of those calls gives the place.
import type Handlebars from 'handlebars';
import type { Source } from '../../../load/source.ts';
import type { HandlebarsVisitor } from './translate.ts';
import { translator } from './translate.ts';

export const NOTE_PLACE = 'note place';

function callBefore({ loc }: hbs.AST.Statement): object {
  const parts = [NOTE_PLACE];
  const path = { type: 'PathExpression', depth: 0, parts, original: NOTE_PLACE, loc };
  return { type: 'MustacheStatement', path, params: [], escaped: true, strip: {}, loc };
}

const addCalls: HandlebarsVisitor = (node) => {
  if (node.type !== 'Program') return;
  const program = node as hbs.AST.Program;
  program.body = program.body.flatMap((statement) => {
    if (statement.type === 'ContentStatement') return [statement];
    return [callBefore(statement) as hbs.AST.Statement, statement];
  });
};

/** The code of a template that calls the helper `NOTE_PLACE` before each of its tags. */
export function translateWithPlaces(
  root: string,
  options: Parameters<typeof Handlebars.precompile>[1] & object,
  source: Source,
): string {
  const knownHelpers = { ...options.knownHelpers, [NOTE_PLACE]: true };
  return translator(root, { ...options, knownHelpers })(source, addCalls);
}
