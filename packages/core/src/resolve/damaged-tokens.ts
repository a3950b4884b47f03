// A token that a filter has cut, split or recoded cannot be given its URL, and must not be
// published. This finds what is left of one.
import { placeAt, Problem } from '../errors/problem.ts';
import type { Span } from '../markup/edits.ts';
import { type AssetCall, HALF_DIGITS, HALF_START, TOKEN_END } from '../render/asset-token.ts';
import type { RenderedPage } from '../render/renderer.ts';
import { ANY_SLASH, type AssetCallsByToken } from './token-forms.ts';

/** A part of the token of `call`. */
export interface Remnant extends Span {
  call: AssetCall;
}

/** The start of a half, or the end of a token with no start. Each captures its digits. */
const PIECE = new RegExp(
  String.raw`${HALF_START}([\da-f]{0,${HALF_DIGITS}})|` +
    String.raw`${TOKEN_END}(?<=([\da-f]{2,${HALF_DIGITS}})${TOKEN_END})`,
  'gi',
);
const WHOLE_HALF = new RegExp(String.raw`${HALF_START}([\da-f]{${HALF_DIGITS}})`, 'i');
/** What `HALF_START` is in base64, at each of its three places in a group of bytes. */
const HALF_START_IN_BASE64 = /cHdhc|B3YX|d2Fx/g;
const BASE64_GROUP_LENGTH = 4;
const BASE64_HALF_LENGTH = 24;
const ENDS_AT_WORD_START = new RegExp(String.raw`(?:^|[^a-z\d]|${ANY_SLASH})$`, 'i');
const WORD_CHARACTER = /[a-z\d]/i;
const MAX_SLASH_LENGTH = 16;

function findCall(
  calls: Iterable<[string, AssetCall]>,
  matches: (id: string, call: AssetCall) => boolean,
): AssetCall | undefined {
  for (const [id, call] of calls) {
    if (matches(id, call)) return call;
  }
  return undefined;
}

function hasHalfThatStarts(id: string, digits: string): boolean {
  return id.startsWith(digits) || id.startsWith(digits, HALF_DIGITS);
}

function isWholeWord(html: string, { start, end }: Span): boolean {
  const before = html.slice(Math.max(0, start - MAX_SLASH_LENGTH), start);
  return ENDS_AT_WORD_START.test(before) && !WORD_CHARACTER.test(html[end] ?? '');
}

function toRemnant(
  calls: AssetCallsByToken,
  match: RegExpExecArray,
  { sources, readContents }: RenderedPage,
): Remnant | undefined {
  const [piece, firstDigits, lastDigits = ''] = match;
  const digits = (firstDigits ?? lastDigits).toLowerCase();
  const span = { start: match.index - lastDigits.length, end: match.index + piece.length };

  // A few digits may be chance, so they count only as a word that no template of the page has.
  const isCertain = digits.length === HALF_DIGITS;
  if (!isCertain) {
    const word = match.input.slice(span.start, span.end);
    if (!isWholeWord(match.input, span)) return undefined;
    if (sources.some(({ text }) => text.includes(word))) return undefined;
  }
  const call = findCall(calls, (id, { origin, content }) => {
    const fits = lastDigits ? id.endsWith(digits) : hasHalfThatStarts(id, digits);
    if (!fits) return false;
    if (isCertain || sources.some((source) => source.id === origin.source.id)) return true;
    // The text of another page is not among `sources`, so only the start of a half counts there.
    return !!firstDigits && !!content && !!readContents?.has(content.page.output);
  });
  return call && { ...span, call };
}

function callInBase64(calls: AssetCallsByToken, html: string, at: number): AssetCall | undefined {
  for (let shift = 0; shift <= Math.min(at, BASE64_GROUP_LENGTH); shift++) {
    const encoded = html.slice(at - shift, at + BASE64_HALF_LENGTH);
    const decoded = Buffer.from(encoded, 'base64').toString('latin1');
    const digits = WHOLE_HALF.exec(decoded)?.[1];
    if (digits) return findCall(calls, (id) => hasHalfThatStarts(id, digits));
  }
  return undefined;
}

/** The pieces of tokens that lie outside `wholeTokens`, which are in the order of the page. */
export function findRemnants(
  calls: AssetCallsByToken,
  html: string,
  wholeTokens: readonly Span[],
  rendered: RenderedPage,
): Remnant[] {
  const remnants: Remnant[] = [];
  let next = 0;
  for (const match of html.matchAll(PIECE)) {
    while (next < wholeTokens.length && wholeTokens[next]!.end <= match.index) next++;
    const isInWholeToken = (wholeTokens[next]?.start ?? Infinity) <= match.index;
    const remnant = isInWholeToken ? undefined : toRemnant(calls, match, rendered);
    if (remnant) remnants.push(remnant);
  }
  for (const { index } of html.matchAll(HALF_START_IN_BASE64)) {
    const call = callInBase64(calls, html, index);
    if (call) remnants.push({ start: index, end: index + 1, call });
  }
  return remnants;
}

export function damageProblem({ path, origin, content }: AssetCall): Problem {
  const { source, start } = origin;
  const offset = Math.max(start, source.text.indexOf(path, start));
  if (content) {
    return new Problem(`A page that shows this content has cut or changed the URL "${path}".`, {
      place: placeAt(source, offset),
      hint: 'For an excerpt, strip the tags before cutting, or cut at the end of a paragraph.',
    });
  }
  return new Problem(`The result of asset("${path}") was cut or changed, so it cannot be a URL.`, {
    place: placeAt(source, offset),
    hint:
      'The name of the file is not known while a template runs. Keep the result whole: it may be ' +
      'joined to other text, escaped or URL-encoded. For another file, change the path instead.',
  });
}
