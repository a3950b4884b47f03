import { findServerCode } from '../markup/code-regions.ts';
import { applyEdits, insertAt, type Span } from '../markup/edits.ts';
import { findLateImportMaps, mayHaveImportMap } from '../markup/import-maps.ts';
import { readMarkup } from '../markup/tags.ts';
import { replaceElement } from '../markup/write.ts';
import { isPlainOutput } from '../utils/file-types.ts';

/** Server code that only prints a value, as opposed to opening or closing a block. */
const SERVER_EXPRESSION = /^(?:\{\{(?!\s*[#/^]|\s*(?:if|else|range|end)\b)|<[?%]=|\{!!|@)/;

function isServerStatement(html: string, { start, end }: Span): boolean {
  return !SERVER_EXPRESSION.test(html.slice(start, end));
}

/**
 * Puts a page's import maps before its first module script or `modulepreload` link, as a browser
 * may ignore a map that comes later. `output` is the page's path in the output folder.
 */
export function moveImportMapsFirst(html: string, output: string): string {
  if (!mayHaveImportMap(html) || isPlainOutput(output)) return html;
  const serverCode = findServerCode(html, output);
  const late = findLateImportMaps(readMarkup(html, serverCode));
  if (!late) return html;

  // A map that moved past a server's statement might enter or leave a condition.
  const target = late.firstModule.start;
  const barrier = serverCode.find((code) => code.start > target && isServerStatement(html, code));
  const movableMaps = late.maps.filter((tag) => !barrier || tag.start < barrier.start);

  const edits = movableMaps.flatMap((tag) => {
    const element = html.slice(tag.start, tag.closeEnd);
    return [insertAt(target, element), replaceElement(tag, '')];
  });
  return applyEdits(html, edits);
}
