import { addMapping, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { paths } from '@pagewright/core';
import { type Origin, positionOf } from '../source-file.ts';
import type { Part } from './parts.ts';

/** Each of these gets a mapping of its own, in code that is copied. */
const TOKEN = /\w+|\S|\n/g;

/** Svelte expects the name of each source to start from the component's folder. */
export function createSourceMap(parts: readonly Part[], component: string): object {
  const map = new GenMapping({ file: paths.basename(component) });
  const folder = paths.dirname(component);
  let line = 1;
  /** The column at which the current part starts. It is negative after a line break in it. */
  let column = 0;

  function add(index: number, origin: Origin): void {
    const { file, text } = origin.excerpt.source;
    const source = paths.relative(folder, file);
    const generated = { line, column: column + index };
    addMapping(map, { source, generated, original: positionOf(origin) });
    setSourceContent(map, source, text);
  }

  for (const { text, origin, isVerbatim } of parts) {
    if (origin && !isVerbatim) add(0, origin);
    for (const { index, 0: token } of text.matchAll(TOKEN)) {
      if (token === '\n') {
        line++;
        column = -(index + 1);
      } else if (origin && isVerbatim) {
        add(index, { ...origin, offset: origin.offset + index });
      }
    }
    column += text.length;
  }
  return toEncodedMap(map);
}
