export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Unlike `pattern.test`, this ignores the `lastIndex` that a global expression carries. */
export const matches = (pattern: RegExp, text: string): boolean => text.search(pattern) >= 0;

/** A name, a keyword or a number, in any engine's code. A Unicode property would load slowly. */
export const WORD = /[\w$\u00aa-\uffff]+/g;
