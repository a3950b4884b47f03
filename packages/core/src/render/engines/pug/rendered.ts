// Pug expands an include as it compiles. One with `?render` needs the page's data, so it becomes a
// call that is made as the template runs.
import type { Place } from '../../../errors/problem.ts';
import { placeInBody, type Source } from '../../../load/source.ts';
import type { Data } from '../../../public.ts';
import { hasRenderQuery } from '../../../utils/template-query.ts';
import { PATH_FUNCTIONS, possibleNames } from '../../calls.ts';
import { engineProblem } from '../../problems.ts';
import { parseRenderQuery, renderInclude } from '../../rendered-includes.ts';
import type { Scope } from '../../scope.ts';
import { type PugNode, walk } from './ast.ts';

/** The hidden local that the calls go to. */
export const INCLUDE_FUNCTION = 'pagewrightInclude';

type IncludeSite = [importerId: string, request: string, line: number];
/** Each reads a variable of the template, and throws if that is not declared at the include. */
type VariableReaders = Record<string, () => unknown>;

export function isRenderedInclude({ type, file, filters, block }: PugNode): boolean {
  if (type === 'Extends' || filters?.length || block?.nodes?.length) return false;
  return hasRenderQuery(file!.path.trim());
}

/** Makes an include a node of code, which `writeIncludeCalls` completes. */
export function replaceWithCall(node: PugNode, importer: Source): void {
  const includeSite: IncludeSite = [importer.id, node.file!.path, node.line ?? 1];
  delete node.file;
  delete node.filters;
  delete node.block;
  Object.assign(node, { type: 'Code', val: '""', buffer: true, mustEscape: false, includeSite });
}

/** The code of a node in which a variable may be declared. */
function declarationsIn(node: PugNode): unknown[] {
  if (node.type === 'Each' || node.type === 'EachOf') return [node.val, node.key];
  if (node.type === 'Mixin' && !node.call) return [node.args];
  return node.type === 'Code' && !node.buffer ? [node.val] : [];
}

/** As any Pug include does, the file sees the variables of loops, mixins and code round it. */
export function writeIncludeCalls(linkedTree: PugNode, usesSelf: boolean): void {
  const calls: PugNode[] = [];
  const declarations: unknown[] = [];
  walk(linkedTree, (node) => {
    if (node.includeSite) calls.push(node);
    declarations.push(...declarationsIn(node));
  });
  const words = possibleNames(declarations.join(' '), true);
  const names = words.filter((word) => !PATH_FUNCTIONS.includes(word));
  const readers = names.map((name) => `${name}: () => ${name}`).join(', ');
  const callee = usesSelf ? `self.${INCLUDE_FUNCTION}` : INCLUDE_FUNCTION;
  for (const call of calls) {
    call.val = `${callee}(${JSON.stringify(call.includeSite)}, { ${readers} })`;
  }
}

function readVariables(readers: VariableReaders): Data {
  const variables: Data = {};
  for (const [name, read] of Object.entries(readers)) {
    try {
      const value = read();
      const isGlobal = value === (globalThis as Data)[name];
      if (!isGlobal) variables[name] = value;
    } catch {
      // The word is no variable at this place.
    }
  }
  return variables;
}

export function createIncludeFunction(
  scope: Scope,
  locate: (request: string, importer: Source, getPlace: () => Place) => string,
): (site: IncludeSite, readers: VariableReaders) => string {
  return ([importerId, request, line], readers) => {
    const importer = scope.sources.get(importerId)!;
    const getPlace = (): Place => placeInBody(importer, line);
    // Nothing else puts a Pug file on the stack as it runs, and a circle must be seen there.
    const leave = scope.stack.enter(importer);
    try {
      const query = parseRenderQuery(request)!;
      const source = scope.readSource(locate(query.path, importer, getPlace));
      return renderInclude(scope, { ...query, source, variables: readVariables(readers) });
    } catch (error) {
      throw engineProblem(scope, error, getPlace());
    } finally {
      leave();
    }
  };
}
