// Does what Rollup's `resolveImportMeta` and `renderDynamicImport` hooks do, as Rolldown has none.
import { posix } from 'node:path';
import type { AstNode, PluginContext, RenderedChunk } from 'rollup';
import { type RenderingChunk, renderLazyImport, renderUrlMarker } from '../css/chunk-code.ts';
import { isCssOnlyChunk } from '../css/lazy-imports.ts';
import type { CodeEdit } from './api.ts';

type ImportExpression = AstNode & { source: AstNode & { value?: unknown } };
type Wrapper = NonNullable<ReturnType<typeof renderLazyImport>>;

const META_PROPERTY = /import\.meta\.(\w+)/g;

export function editUrlMarkers(chunk: RenderingChunk, code: string): CodeEdit[] {
  const edits: CodeEdit[] = [];
  for (const { 0: expression, 1: property, index } of code.matchAll(META_PROPERTY)) {
    const text = renderUrlMarker(chunk, property!);
    if (text) edits.push({ start: index, end: index + expression.length, text });
  }
  return edits;
}

/** Makes each `import()` wait for its CSS. `chunks` are those of the output, by their paths. */
export function editLazyImports(
  context: PluginContext,
  chunk: RenderingChunk,
  code: string,
  chunks: Record<string, RenderedChunk>,
): CodeEdit[] {
  const wrappers = findWrappers(context, chunk, chunks);
  if (wrappers.size === 0) return [];

  const folder = posix.dirname(chunk.path);
  return findImportExpressions(context.parse(code)).flatMap(({ start, end, source }) => {
    if (typeof source.value !== 'string') return [];
    const wrapper = wrappers.get(posix.join(folder, source.value));
    if (!wrapper) return [];
    return [
      { start, end: source.start, text: wrapper.left },
      { start: source.end, end, text: wrapper.right },
    ];
  });
}

/** By the path of each lazy chunk whose `import()` must change. */
function findWrappers(
  context: PluginContext,
  chunk: RenderingChunk,
  chunks: Record<string, RenderedChunk>,
): Map<string, Wrapper> {
  const wrappers = new Map<string, Wrapper>();
  const { dynamicImports, moduleIds } = chunks[chunk.path]!;
  if (dynamicImports.length === 0) return wrappers;

  const lazyIds = moduleIds.flatMap(
    (id) => context.getModuleInfo(id)?.dynamicallyImportedIds ?? [],
  );
  for (const path of dynamicImports) {
    const lazyChunk = chunks[path];
    if (!lazyChunk) continue;
    // Rolldown may put a lazy module in a shared chunk, and import that with no facade between.
    const idsInChunk = new Set([lazyChunk.facadeModuleId, ...lazyChunk.moduleIds]);
    const targetIds = lazyIds.filter((id) => idsInChunk.has(id));
    const wrapper = renderLazyImport(chunk, targetIds, !isCssOnlyChunk(context, lazyChunk));
    if (wrapper) wrappers.set(path, wrapper);
  }
  return wrappers;
}

function findImportExpressions(node: object, found: ImportExpression[] = []): ImportExpression[] {
  if ('type' in node && node.type === 'ImportExpression') found.push(node as ImportExpression);
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') findImportExpressions(child, found);
  }
  return found;
}
