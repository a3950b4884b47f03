// How a warning goes on, after the name of a function or of an instance's member.

export const MISSES_ITEM =
  "searches a list of its own for an item, but gets this page's copy of it.";

export function missesChangeIn(variable: string | undefined): string {
  return `has its own "${variable}", and does not see what the page has changed in that data.`;
}
