/** A range of offsets in a text. `end` is not part of it. */
export interface Span {
  start: number;
  end: number;
}

/** Replaces its span with `text`. */
export interface Edit extends Span {
  text: string;
}

export function insertAt(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/**
 * Applies all the edits in one pass. Insertions at one offset keep their order, and an edit inside
 * a replaced span is dropped.
 */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  if (edits.length === 0) return text;

  const parts: string[] = [];
  let position = 0;
  for (const edit of edits.toSorted(compareEdits)) {
    if (edit.start < position) continue;
    parts.push(text.slice(position, edit.start), edit.text);
    position = edit.end;
  }
  parts.push(text.slice(position));
  return parts.join('');
}

/** By offset. At one offset the insertions come first, then the longest replacement. */
function compareEdits(a: Edit, b: Edit): number {
  if (a.start !== b.start) return a.start - b.start;
  if (isInsertion(a) && !isInsertion(b)) return -1;
  if (isInsertion(b) && !isInsertion(a)) return 1;
  return b.end - a.end;
}

function isInsertion({ start, end }: Edit): boolean {
  return start === end;
}

/** Makes one span of each run of spans that touch. */
export function joinAdjacent(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const { start, end } of spans) {
    const last = joined.at(-1);
    if (last?.end === start) last.end = end;
    else joined.push({ start, end });
  }
  return joined;
}
