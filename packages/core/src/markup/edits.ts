export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export const insertAt = (offset: number, text: string): Edit => ({
  start: offset,
  end: offset,
  text,
});

/** Splices the text once. Insertions at one offset keep their order; an edit inside a replaced span is dropped. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  if (edits.length === 0) return text;
  const isInsertion = ({ start, end }: Edit): number => Number(start === end);
  const sorted = edits.toSorted(
    (a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end,
  );
  const parts: string[] = [];
  let done = 0;
  for (const edit of sorted) {
    if (edit.start < done) continue;
    parts.push(text.slice(done, edit.start), edit.text);
    done = edit.end;
  }
  parts.push(text.slice(done));
  return parts.join('');
}
