// A template can take one piece of HTML for another only if they are equal but for their files.
import type { Source } from '../../load/source.ts';
import { offsetsOfPath } from './literals.ts';
import type { Namesake } from './namesakes.ts';

/** With no code in it, and so printed as it stands. */
const FIXED_TAG = /^<\w[^<>{%]*>$/;

function tagsWith(path: string, { text }: Source): string[] {
  return offsetsOfPath(text, path).map((offset) => {
    const start = Math.max(0, text.lastIndexOf('<', offset));
    return text.slice(start, text.indexOf('>', offset) + 1);
  });
}

/** Whether two of the files that have the path may give the same tag. */
export function mayHaveEqualTags({ holders }: Namesake, template: Source): boolean {
  const { source, start, end } = holders[0]!;
  const path = source.text.slice(start, end);
  const writers = [template, ...holders.map((holder) => holder.source)];
  const tagsByFile = writers.map((writer) => [...new Set(tagsWith(path, writer))]);
  if (tagsByFile.filter((tags) => tags.length > 0).length < 2) return false;
  const tags = tagsByFile.flat();
  return new Set(tags).size < tags.length || !tags.every((tag) => FIXED_TAG.test(tag));
}
