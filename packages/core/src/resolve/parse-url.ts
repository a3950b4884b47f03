import { Problem } from '../errors/problem.ts';
import { flagOf } from '../markup/flags.ts';
import { decodePercents } from '../markup/urls.ts';

/** A reference's URL, in its parts. */
export interface ParsedUrl {
  /** Decoded, with forward slashes. */
  path: string;
  /** With its `?`, and without the flags below. */
  query: string;
  hash: string;
  /** Set by `?inline` and `?no-inline`. An embedded SVG counts as inlined too. */
  inline?: boolean;
  /** Set by `?embed`. */
  embed: boolean;
}

const PATH_SEARCH_HASH = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s;

/** Takes this plugin's flags out of a query, which is given without its `?`. */
function extractFlags(search: string, path: string): { flags: Set<string>; query: string } {
  const flags = new Set<string>();
  const otherParameters: string[] = [];
  for (const parameter of search.split('&')) {
    const flag = flagOf(parameter, path);
    if (flag) flags.add(flag);
    else otherParameters.push(parameter);
  }
  const query = otherParameters.length > 0 ? `?${otherParameters.join('&')}` : '';
  return { flags, query };
}

export function parseUrl(url: string): ParsedUrl {
  const [, rawPath = '', search, hash = ''] = PATH_SEARCH_HASH.exec(url)!;
  const path = decodePercents(rawPath.replaceAll('\\', '/'));
  if (search === undefined) return { path, query: '', hash, embed: false };
  // "font.eot?#iefix" has an empty query that matters.
  if (search === '') return { path, query: '?', hash, embed: false };

  const { flags, query } = extractFlags(search, path);
  if (flags.size > 1) {
    const names = [...flags].join(' and ');
    throw new Problem(`"${url}" asks for both ${names}.`, { hint: 'Keep one.' });
  }
  const parsedUrl: ParsedUrl = { path, query, hash, embed: flags.has('embed') };
  if (flags.size > 0) parsedUrl.inline = !flags.has('no-inline');
  return parsedUrl;
}
