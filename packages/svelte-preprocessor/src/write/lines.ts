// Svelte's errors and warnings count the lines of what it is given, and ignore the source map. So
// each part of a block is put on the line where it was written, with no change to the DOM.
import type { Span } from '@pagewright/core/pug-parts';
import { positionOf, type SourceFile } from '../source-file.ts';
import type { Part } from './parts.ts';

/** `block` is the span of `source` that `parts` take the place of. The parts are changed. */
export function keepLines(parts: readonly Part[], source: SourceFile, block: Span): Part[] {
  const lastLine = source.positionAt(block.end).line;
  const writtenLines = parts.map(({ origin }) =>
    origin?.excerpt.source === source ? positionOf(origin).line : 0,
  );
  const followsText = /\S/.test(source.text[block.start - 1] ?? '');
  const firstGap: Part = { text: '', needsComment: followsText };
  let lastGap = firstGap;
  let line = source.positionAt(block.start).line;

  /** Where the next part after `index` was written, of the lines from `from` on but `skip`. */
  function nextLine(index: number, from: number, skip?: number): number {
    for (let next = index + 1; next < parts.length; next++) {
      const written = writtenLines[next]!;
      if (written >= from && written !== skip) return written;
    }
    return lastLine;
  }
  function goTo(target: number): void {
    lastGap.text += '\n'.repeat(Math.max(0, target - line));
    line = Math.max(line, target);
  }

  for (const [index, part] of parts.entries()) {
    if (part.kind === 'gap') lastGap = part;
    const written = writtenLines[index]!;
    // A mixin's content is written above its call, and its own lines are worth more.
    if (written > line && nextLine(index, line + 1, written) >= written) goTo(written);
    if (!part.text.includes('\n')) continue;

    const isInPlace = part.isVerbatim && written === line;
    const limit = isInPlace ? lastLine : nextLine(index, line);
    part.text = part.text.replaceAll('\n', (lineBreak) => {
      if (line >= limit) return part.lineBreak ?? ' ';
      line++;
      return lineBreak;
    });
  }
  goTo(lastLine);

  const allParts = [firstGap, ...parts];
  for (const part of allParts) {
    if (part.needsComment && part.text) part.text = `<!--${part.text}-->`;
  }
  return allParts;
}
