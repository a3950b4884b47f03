// The query of webpack's responsive-loader: `?size=400`, or `?sizes[]=400,sizes[]=800`.
import { Problem } from '../errors/problem.ts';
import { findPeer, installCommand } from '../load/peers.ts';
import { type Referrer } from '../lookup/referrer.ts';
import type { Project } from '../project.ts';

const BITMAP_FILE = /\.(?:jpe?g|png|webp|avif|tiff?)$/i;
/** Any other value, as in `?size=large`, is for a server or another plugin. */
const SIZE = /^sizes?(?:\[\]|%5B%5D)?=([1-9]\d{0,3})$/i;
/** That loader's parameters may be parted by commas too. */
const SEPARATOR = /[&,]/;
const JSON_SIZES = /^\?\{.*\bsizes?["']?\s*:/;

/** The same query with `w`, or nothing if it has no size. With several, a `src` gets the last. */
export function translateSizes(
  file: string,
  query: string,
  canExpand: boolean,
): string | undefined {
  if (!query.includes('size') || !BITMAP_FILE.test(file)) return undefined;
  const parameters = query.slice(1).split(SEPARATOR);
  const sizes = parameters.flatMap((parameter) => SIZE.exec(parameter)?.[1] ?? []);
  const others = parameters.filter((parameter) => !SIZE.test(parameter));
  if (sizes.length === 0 || others.some((other) => other.startsWith('w='))) return undefined;
  const widths = canExpand ? sizes.join(';') : sizes.at(-1);
  return `?${[`w=${widths}`, ...others].join('&')}`;
}

/** That loader also takes its options as JSON: `?{sizes:[400]}`. */
export function jsonSizesWarning(
  file: string,
  query: string,
  referrer: Referrer,
): Problem | undefined {
  if (!JSON_SIZES.test(query) || !BITMAP_FILE.test(file)) return undefined;
  return new Problem(`The picture is not resized, as the JSON in "${query}" is not read.`, {
    place: referrer.place(),
    hint: 'Write "?w=400", or "?w=400;800" in a srcset.',
  });
}

/** A size may also be for the server, and a site that has one must build with no sharp. */
export function missingSharpWarning(
  { host }: Project,
  url: string,
  referrer: Referrer,
): Problem | undefined {
  if (findPeer('sharp', host.root)) return undefined;
  return new Problem(`"${url}" is not resized, as the package "sharp" is not installed.`, {
    place: referrer.place(),
    hint: `Install it: ${installCommand('sharp', host.root)}`,
  });
}
