// Small steps through a text, which the readers of this folder share.

/** What a sticky pattern matches at `offset`, or else an empty string. */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

/** The next match of a global pattern, from `offset` on. */
export function findFrom(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export function endOfLine(text: string, offset: number): number {
  const lineBreak = text.indexOf('\n', offset);
  return lineBreak < 0 ? text.length : lineBreak;
}

export function startOfLine(text: string, offset: number): number {
  return text.lastIndexOf('\n', offset - 1) + 1;
}

/** The width of the white space at the start of a line. */
export function indentAt(text: string, lineStart: number): number {
  return matchAt(/[ \t]*/y, text, lineStart).length;
}
