import { type Place, placeAt, Problem } from '../errors/problem.ts';
import { findLateImportMaps, mayHaveImportMap } from '../markup/import-maps.ts';
import { readPage } from '../markup/tags.ts';
import type { RenderedPage } from '../render/renderer.ts';

/** In HTML or in Pug. */
const TYPE_ATTRIBUTE = /\btype\s*=\s*["']?importmap/i;

function placeOfImportMap({ sources, template }: RenderedPage): Place {
  for (const source of sources) {
    const offset = source.text.search(TYPE_ATTRIBUTE);
    if (offset >= 0) return placeAt(source, offset);
  }
  return { file: template.file };
}

/** The warning for an import map that the templates, rather than a hook, put after a module. */
export function checkImportMapOrder(rendered: RenderedPage, output: string): Problem | undefined {
  if (!mayHaveImportMap(rendered.html)) return undefined;
  const markup = readPage(rendered.html, output);
  if (!findLateImportMaps(markup)) return undefined;

  return new Problem('The import map comes after a module, where a browser may ignore it.', {
    place: placeOfImportMap(rendered),
    hint:
      'Write it before the first module script and modulepreload link. ' +
      "Until then it is moved there, unless a server's code stands in between.",
  });
}
