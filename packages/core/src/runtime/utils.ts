/** Reads a key without falling back on the prototype, as a path may be called "constructor". */
export function getOwn(record: Record<string, unknown> | undefined, key: string): unknown {
  if (!record || !Object.prototype.hasOwnProperty.call(record, key)) return undefined;
  return record[key];
}

/** Engines differ in the entity that they write for a double quote. */
export function escapeHtml(value: unknown, quoteEntity: string): string {
  return String(value).replace(/[&<>"']/g, (character) => {
    if (character === '&') return '&amp;';
    if (character === '<') return '&lt;';
    if (character === '>') return '&gt;';
    if (character === '"') return quoteEntity;
    return '&#39;';
  });
}
