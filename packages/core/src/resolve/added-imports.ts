// A plugin may add `import` statements to a classic script, which cannot have any. They move to the
// script's prelude, which hands their values on as globals.
import type * as Acorn from 'acorn';
import { type FileText, type Place, placeAt, Problem } from '../errors/problem.ts';
import { applyEdits } from '../markup/edits.ts';
import { labelOf, tokensOf } from '../render/javascript.ts';
import { isInPackage } from '../utils/file-types.ts';
import { digest } from '../utils/hash.ts';
import { relative, splitQuery } from '../utils/paths.ts';
import { escapeRegExp } from '../utils/regexp.ts';
import type { CodeContext } from './code-entries.ts';
import type { SplitScript } from './prelude.ts';
import { parseScript } from './script-kind.ts';
import { checksForModuleSystem } from './script-transforms.ts';

type Binding = Acorn.ImportDeclaration['specifiers'][number];

/** What @rollup/plugin-inject writes for `window.jQuery`. Captures the object and the global. */
const INJECTED_MEMBER = /\$inject_(window|self|globalThis)_([\w$]+)/g;

const NODE_GLOBALS = new Set(['process', 'Buffer', 'global']);

export const ADDED_IMPORT_HINT =
  'Load the script with type="module". If the page has the global, exclude the script from that ' +
  'plugin.';

function globalNameOf({ local }: Binding): string {
  return local.name.replace(INJECTED_MEMBER, '$2');
}

function wordPattern(name: string): RegExp {
  return new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`);
}

/** `typeof $.ajax` does not count, as it fails where there is no `$`. */
function namesAfterTypeof(code: string): Set<unknown> {
  const tokens = tokensOf(code).filter((token) => labelOf(token) !== '(');
  const operands = tokens.filter((_, index) => {
    const isWhole = !['.', '?.', '['].includes(labelOf(tokens[index + 1]));
    return isWhole && labelOf(tokens[index - 1]) === 'typeof';
  });
  return new Set(operands.map(({ value }) => value));
}

/** Code that reads a binding's value from all that its module exports. */
function valueIn(namespace: string, binding: Binding): string {
  if (binding.type === 'ImportNamespaceSpecifier') return namespace;
  if (binding.type === 'ImportDefaultSpecifier') return `${namespace}.default`;
  const { imported } = binding;
  const name = imported.type === 'Identifier' ? imported.name : imported.value;
  return `${namespace}[${JSON.stringify(name)}]`;
}

function placeOfName(original: FileText, name: string): Place {
  return placeAt(original, original.text.search(wordPattern(name)));
}

/**
 * The prelude's statements for names that the author wrote, such as `$`. A global that the page has
 * is kept. The first script that brings a module shares it, so that a jQuery plugin in one script
 * is there in the next.
 */
async function provideGlobals(
  { project, bundler }: CodeContext,
  original: FileText,
  { source, start }: Acorn.ImportDeclaration,
  bindings: readonly Binding[],
): Promise<{ id: string; lines: string[] } | undefined> {
  const specifier = String(source.value);
  const id = await bundler.resolve(specifier, original.file);
  if (!id) {
    const name = globalNameOf(bindings[0]!);
    const reason =
      `A plugin imports "${name}" from "${specifier}", which is external or missing. ` +
      `A classic script cannot import it, so "${name}" must be a global of the page.`;
    const place = placeOfName(original, name);
    project.warn(new Problem(reason, { place, hint: ADDED_IMPORT_HINT }));
    return undefined;
  }

  const [path] = splitQuery(id.replace('\0', ''));
  const key = path.startsWith('/') ? relative(project.host.root, path) : path;
  const shared = `self.__pagewright_${digest(key, 8)}`;
  const local = `__pagewright_module${start}`;
  const assignments = bindings.map((binding) => {
    const name = globalNameOf(binding);
    // An element's id is a global too, but not an own property of the window.
    return `if (!self.hasOwnProperty("${name}")) self.${name} = ${valueIn(shared, binding)};`;
  });
  const lines = [
    `import * as ${local} from ${JSON.stringify(specifier)};`,
    `${shared} = ${shared} || ${local};`,
    ...assignments,
  ];
  return { id, lines };
}

/** A script asks `typeof Buffer` to learn where it runs, and does without the answer. */
function warnOfTestedName({ project }: CodeContext, original: FileText, name: string): void {
  const isLibrary = isInPackage(original.file) || checksForModuleSystem(original.text);
  if (isLibrary || NODE_GLOBALS.has(name)) return;
  const reason = `This script tests "${name}" with typeof, so a plugin's import of it is left out.`;
  const hint = 'If the script needs it, remove the test. If not, exclude it from that plugin.';
  project.warn(new Problem(reason, { place: placeOfName(original, name), hint }));
}

/** Moves the `import` statements that plugins have added to `original` out of their result. */
export async function moveAddedImports(
  context: CodeContext,
  original: FileText,
  code: string,
): Promise<SplitScript> {
  const isWritten = (binding: Binding): boolean =>
    wordPattern(globalNameOf(binding)).test(original.text);
  const testedNames = namesAfterTypeof(original.text);
  const isNeeded = (binding: Binding): boolean => !testedNames.has(globalNameOf(binding));

  const imports = parseScript(code).body.filter((node) => node.type === 'ImportDeclaration');
  const preludeLines: string[] = [];
  const injectedIds: string[] = [];
  for (const node of imports) {
    const helpers = node.specifiers.filter((binding) => !isWritten(binding));
    if (helpers.length > 0 || node.specifiers.length === 0) {
      preludeLines.push(code.slice(node.start, node.end));
      preludeLines.push(...helpers.map(({ local }) => `self.${local.name} = ${local.name};`));
    }
    const written = node.specifiers.filter(isWritten);
    for (const binding of written) {
      if (!isNeeded(binding)) warnOfTestedName(context, original, globalNameOf(binding));
    }
    const needed = written.filter(isNeeded);
    const provided = needed.length > 0 && (await provideGlobals(context, original, node, needed));
    if (!provided) continue;
    preludeLines.push(...provided.lines);
    injectedIds.push(provided.id);
  }

  const removals = imports.map(({ start, end }) => ({ start, end, text: '' }));
  const withoutImports = applyEdits(code, removals).replace(INJECTED_MEMBER, '$1.$2');
  return { code: withoutImports, preludeLines, injectedIds };
}
