// Rolldown applies its option `transform.inject` after every plugin, and so only to what it bundles.
import type { Injections } from '../host.ts';
import { applyEdits, type Edit } from '../markup/edits.ts';
import { globalPathOf, parseWithScopes } from '../markup/free-variables.ts';
import { acornWalk } from '../utils/libraries.ts';

/** The name that Rolldown and @rollup/plugin-inject import a global under. */
function localNameOf(path: string): string {
  return path.includes('.') ? `$inject_${path.replaceAll('.', '_')}` : path;
}

function importStatement(path: string, injection: Injections[string]): string {
  const [specifier, name = 'default'] = [injection].flat();
  const local = localNameOf(path);
  const bindings = name === '*' ? `* as ${local}` : `{ ${name} as ${local} }`;
  return `import ${bindings} from ${JSON.stringify(specifier)};`;
}

/** Adds the imports that the option would add to a module. */
export function withInjections(code: string, injections: Injections = {}): string {
  const isMentioned = Object.keys(injections).some((path) => code.includes(path));
  const parsed = isMentioned ? parseWithScopes(code) : undefined;
  if (!parsed) return code;

  const paths = new Set<string>();
  let edits: Edit[] = [];
  acornWalk().full(parsed.program, (node) => {
    const path = globalPathOf(node, parsed.freeVariables);
    if (!Object.hasOwn(injections, path)) return;
    paths.add(path);
    // The walk comes to `a.b` before `a.b.c`, and the longer path wins.
    edits = edits.filter(({ start }) => start !== node.start);
    edits.push({ start: node.start, end: node.end, text: localNameOf(path) });
  });
  const imports = [...paths].map((path) => importStatement(path, injections[path]!));
  return [applyEdits(code, edits), ...imports].join('\n');
}
