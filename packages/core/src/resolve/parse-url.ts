import { Problem } from '../errors/problem.ts';
import { decodePercents } from '../markup/urls.ts';

/** A reference's URL, in its parts. */
export interface ParsedUrl {
  /** Decoded, with forward slashes. */
  path: string;
  /** With its `?`, and without the flags below. */
  query: string;
  hash: string;
  /** Set by `?inline` and `?no-inline`. */
  inline?: boolean;
  embed: boolean;
}

const FLAG = /^(?:inline|no-inline|embed)(?:=(?:true)?)?$/;

export function parseUrl(url: string): ParsedUrl {
  const [, written = '', search = '', hash = ''] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(url)!;
  const path = decodePercents(written.replaceAll('\\', '/'));
  // "font.eot?#iefix" has an empty query that matters.
  if (!search) return { path, query: url[written.length] === '?' ? '?' : '', hash, embed: false };
  const parameters = search.split('&');
  const flags = new Set(
    parameters.filter((it) => FLAG.test(it)).map((flag) => flag.replace(/=.*/, '')),
  );
  if (flags.size > 1) {
    throw new Problem(`"${url}" asks for both ${[...flags].join(' and ')}.`, { hint: 'Keep one.' });
  }
  const rest = parameters.filter((it) => !FLAG.test(it));
  return {
    path,
    query: rest.length > 0 ? `?${rest.join('&')}` : '',
    hash,
    embed: flags.has('embed'),
    ...(flags.size > 0 && { inline: !flags.has('no-inline') }),
  };
}
