// The host never sees what an import map gives for a name, so it cannot tell that an import of the
// name will fail in the browser.
import type * as Acorn from 'acorn';
import { readScript } from '../load/script.ts';
import { applyAlias } from '../lookup/aliases.ts';
import { importMapsOf, isMapped } from '../markup/import-maps.ts';
import { bodyOf, scriptType } from '../markup/tags.ts';
import { parseScript, isModuleSyntax } from '../resolve/script-kind.ts';
import type { Target } from '../resolve/target.ts';
import { stringsAt } from '../scan/json-strings.ts';
import { isInPackage, isScriptFile } from '../utils/file-types.ts';
import { relative } from '../utils/paths.ts';
import type { PageContext } from './page-context.ts';
import type { PageScript } from './page-scripts.ts';

interface Mapping {
  name: string;
  target: Target | undefined;
}

const COMMON_JS_EXPORT = /\bexports\b/;

function mappingsOf({ markup, resolvedPage }: PageContext): Mapping[] {
  return importMapsOf(markup).flatMap((tag) => {
    const values = stringsAt(bodyOf(markup, tag), ([section]) => section === 'imports');
    return values.map(({ keys, start }) => {
      const resolved = resolvedPage.references.find((it) => it.reference.start === tag.end + start);
      return { name: keys.at(-1)!.url, target: resolved?.target };
    });
  });
}

function statementsOf(code: string): Acorn.Program['body'] | undefined {
  try {
    return parseScript(code).body;
  } catch {
    // TypeScript, or an inline module with a server's tags.
    return undefined;
  }
}

function importsIn(code: string): Acorn.ImportDeclaration[] {
  const statements = statementsOf(code) ?? [];
  return statements.filter((node) => node.type === 'ImportDeclaration');
}

/** The `import` statements that the page's modules have for a name. */
function importsOf(
  { outputGraph, markup }: PageContext,
  modules: readonly PageScript[],
  name: string,
): Acorn.ImportDeclaration[] {
  const chunks = modules.flatMap(({ path }) => outputGraph.allChunks(path!));
  const built = chunks.flatMap((path) => {
    return outputGraph.memo(`imports:${path}`, () => importsIn(outputGraph.text(path)));
  });
  const moduleTags = markup.tags.filter((tag) => scriptType(tag) === 'module');
  const inline = moduleTags.flatMap((tag) => importsIn(bodyOf(markup, tag)));
  return [...built, ...inline].filter(({ source }) => isMapped(String(source.value), [name]));
}

function fileOf(target: Target | undefined): string | undefined {
  if (target?.kind === 'public') return target.file;
  return target?.kind === 'module' ? target.entry.id : undefined;
}

function isCommonJs({ project, computation, outputGraph }: PageContext, file: string): boolean {
  return outputGraph.memo(`commonjs:${file}`, () => {
    if (!isScriptFile(file) || project.files.kind(computation, file) !== 'file') return false;
    const code = readScript(project, computation, file);
    const statements = COMMON_JS_EXPORT.test(code) ? statementsOf(code) : undefined;
    return !!statements && !statements.some(isModuleSyntax);
  });
}

function isDefault(binding: Acorn.ImportDeclaration['specifiers'][number]): boolean {
  if (binding.type !== 'ImportSpecifier') return binding.type === 'ImportDefaultSpecifier';
  return binding.imported.type === 'Identifier' && binding.imported.name === 'default';
}

function checkCommonJs(
  context: PageContext,
  modules: readonly PageScript[],
  { name, target }: Mapping,
): void {
  const file = fileOf(target);
  if (!file || !isCommonJs(context, file)) return;
  const isBuilt = target!.kind === 'module';
  const bindings = importsOf(context, modules, name).flatMap(({ specifiers }) => specifiers);
  if (bindings.every((binding) => isBuilt && isDefault(binding))) return;

  const path = relative(context.project.host.root, file);
  const exported = isBuilt ? 'only a default export' : 'no export';
  const reason =
    `The import map gives ${path} for "${name}". It is CommonJS, so a browser finds ${exported} ` +
    'in it, and a module of this page imports more.';
  const hint = 'Map the name to an ES module, or take it out of the map to have it bundled.';
  context.warnAt(`"${name}"`, reason, hint);
}

function checkAlias(
  context: PageContext,
  modules: readonly PageScript[],
  { name, target }: Mapping,
): void {
  if (target?.kind === 'module') return;
  const aliased = applyAlias(context.project.host, name);
  // An alias that picks a package's build is there for the pages with no map.
  if (!aliased || aliased.bare || aliased.paths.some(isInPackage)) return;
  if (importsOf(context, modules, name).length === 0) return;

  const reason =
    `"${name}" is both an alias and a name in the import map. ` +
    "The map wins, so the alias's files are not built for this page.";
  context.warnAt(`"${name}"`, reason, 'Remove one of the two.');
}

export function checkMappedImports(context: PageContext, modules: readonly PageScript[]): void {
  if (context.project.host.isDevServer) return;
  for (const mapping of mappingsOf(context)) {
    checkCommonJs(context, modules, mapping);
    checkAlias(context, modules, mapping);
  }
}
