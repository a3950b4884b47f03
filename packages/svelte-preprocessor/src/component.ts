import { Computation, type Project } from '@pagewright/core';
import { loadPug, loadSiteData } from '@pagewright/core/pug-parts';
import type { Context } from './context.ts';
import { Placeholders } from './placeholders.ts';
import { PugLoader } from './read/load.ts';
import { readOutline } from './read/outline.ts';
import { checkSvelteVersion } from './read/svelte-tags.ts';
import { AssetImports } from './render/assets.ts';
import { render } from './render/render.ts';
import { type Excerpt, SourceFile } from './source-file.ts';
import { keepLines } from './write/lines.ts';
import { type Part, toParts } from './write/parts.ts';
import { createSourceMap } from './write/source-map.ts';

interface TransformResult {
  code: string;
  map: object;
  dependencies: string[];
}

/** Turns each Pug block into Svelte's markup. Gives nothing for a component that has none. */
export async function transformComponent(
  project: Project,
  file: string,
  content: string,
): Promise<TransformResult | undefined> {
  const { root } = project.host;
  const source = new SourceFile(file, content.replace(/\r\n?/g, '\n'));
  const excerpt: Excerpt = { source, text: source.text, toSourceOffset: (offset) => offset };
  checkSvelteVersion(root);
  const { blocks, scripts, moduleScriptStart } = readOutline(excerpt, root);
  if (blocks.length === 0) return undefined;

  const computation = new Computation();
  const placeholders = new Placeholders();
  const context: Context = { project, computation, placeholders, scripts, pug: loadPug(root) };
  const data = await loadSiteData(project, computation, false);
  const assets = new AssetImports(context, file);

  const replacements = blocks.map((block) => {
    const loader = new PugLoader(context);
    const html = render(context, loader, loader.loadBlock(source, block), data, assets);
    const parts = keepLines(toParts(html, placeholders), source, block);
    return { start: block.start, end: block.end, parts };
  });
  // The imports get no line of their own, which would move those after it.
  const moduleCode = replacements.flatMap(({ parts }) => parts).find((part) => part.isModuleCode);
  if (moduleCode) {
    moduleCode.text = assets.code + moduleCode.text;
  } else if (assets.code) {
    const isNewScript = moduleScriptStart === undefined;
    const text = isNewScript ? `<script module>${assets.code}</script>` : assets.code;
    const start = moduleScriptStart ?? source.text.length;
    replacements.push({ start, end: start, parts: [{ text }] });
  }

  const parts = replaceSpans(excerpt, replacements);
  const filesRead = project.graph.dependencies('content').map(({ path }) => path);
  return {
    code: parts.map(({ text }) => text).join(''),
    map: createSourceMap(parts, file),
    dependencies: [...new Set(filesRead)],
  };
}

function replaceSpans(
  excerpt: Excerpt,
  replacements: { start: number; end: number; parts: Part[] }[],
): Part[] {
  const unchanged = (offset: number, end?: number): Part => ({
    text: excerpt.text.slice(offset, end),
    origin: { excerpt, offset },
    isVerbatim: true,
  });
  const groups: Part[][] = [];
  let position = 0;
  for (const { start, end, parts } of replacements.toSorted((a, b) => a.start - b.start)) {
    groups.push([unchanged(position, start)], parts);
    position = end;
  }
  return [...groups.flat(), unchanged(position)];
}
