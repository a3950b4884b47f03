// Finds the tokens of `asset()` in a text, in each form that a template may have given them.
import type { Span } from '../markup/edits.ts';
import {
  type AssetCall,
  finalExtension,
  givesText,
  HALF_DIGITS,
  HALF_START,
  TOKEN_END,
  tokenOf,
} from '../render/asset-token.ts';
import type { UrlForm } from '../runtime/url-form.ts';

/** The calls of `asset()`, by the digits of their tokens. */
export type AssetCallsByToken = ReadonlyMap<string, AssetCall>;

/** A whole token. Its span takes in the origin that was put before it. */
export interface FoundToken extends Span {
  call: AssetCall;
  /** As `asset()` gave it. */
  token: string;
  /** A token that stands for text has none. */
  form: UrlForm | undefined;
}

/** A slash as it is, or escaped for JSON, JavaScript, CSS or HTML. */
const ESCAPED_SLASH = String.raw`\\*/|\\+(?:u002F|x2F|2F ?)|&(?:amp;)*(?:#x0*2F|#0*47|sol);`;
export const ANY_SLASH = `${ESCAPED_SLASH}|%(?:25)*2F`;
const HALF = String.raw`${HALF_START}([\da-f]{${HALF_DIGITS}})`;
/** Captures the first digits, the slash and the last digits. */
const TOKEN = new RegExp(`${HALF}(${ANY_SLASH}|)${HALF}${TOKEN_END}`, 'gi');
const DOT = /\.|\\+2E ?|%(?:25)*2E/iy;

const SCHEME = String.raw`https?(?::|%(?:25)*3A|&#x3A;|&#58;|\\+(?:u003A|x3A))`;
const MAX_ORIGIN_LENGTH = 300;

/** Matches a site's URL at the end of a text. A query is no part of one, even when encoded. */
function originPattern(slashPattern: string): RegExp {
  const slash = `(?:${slashPattern})`;
  const character = String.raw`(?!${slash}|%(?:25)*3F)[\p{L}\p{N}_.~%@=,+-]`;
  const host = String.raw`(?:${character})+(?::\d+)?`;
  const path = `(?:${slash}(?:${character})+)*${slash}?`;
  return new RegExp(`(?:${SCHEME})?${slash}{2}${host}${path}(?<![=,])$`, 'iu');
}

const PLAIN_ORIGIN = originPattern(ESCAPED_SLASH);

function originAtEnd(text: string, slash: string): string {
  // A token that is encoded after an origin that is not is a parameter of some other URL.
  const pattern = slash.startsWith('%') ? originPattern(slash) : PLAIN_ORIGIN;
  return pattern.exec(text)?.[0] ?? '';
}

/** Where the extension that starts at `offset` ends. Gives nothing if it is not there. */
function endOfExtension(text: string, offset: number, extension: string): number | undefined {
  if (!extension) return offset;
  DOT.lastIndex = offset;
  if (!DOT.test(text)) return undefined;
  const name = extension.slice(1).toLowerCase();
  const end = DOT.lastIndex + name.length;
  return text.slice(DOT.lastIndex, end).toLowerCase() === name ? end : undefined;
}

function formAfter(textBefore: string, slash: string): UrlForm {
  const isRooted = textBefore.endsWith(slash);
  const origin = isRooted ? originAtEnd(textBefore.slice(0, -slash.length), slash) : '';
  return { slash, isRooted, origin };
}

export function findTokens(calls: AssetCallsByToken, text: string): FoundToken[] {
  if (calls.size === 0) return [];
  const tokens: FoundToken[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const [halves, head = '', slash = '', tail = ''] = match;
    const id = (head + tail).toLowerCase();
    const call = calls.get(id);
    if (!call || givesText(call.path) !== (slash === '')) continue;
    const end = endOfExtension(text, match.index + halves.length, finalExtension(call.path));
    if (end === undefined) continue;

    const earliestStart = Math.max(tokens.at(-1)?.end ?? 0, match.index - MAX_ORIGIN_LENGTH);
    const form = slash ? formAfter(text.slice(earliestStart, match.index), slash) : undefined;
    const prefixLength = form?.isRooted ? form.origin.length + slash.length : 0;
    tokens.push({ start: match.index - prefixLength, end, call, token: tokenOf(id, call), form });
  }
  return tokens;
}

/** Whether a token stands as `asset()` gave it, but perhaps for its case. */
export function isUnchanged(form: UrlForm | undefined): boolean {
  return !form || (form.slash === '/' && form.isRooted && !form.origin);
}

const STAND_IN = new RegExp(String.raw`#${HALF_START}s([\da-f]+)${TOKEN_END}`, 'g');

/**
 * Hides the tokens of a style sheet from its compiler. A host looks for the file of any `url()` but
 * a fragment, and a preprocessor takes a slash outside quotes for a division.
 */
export function hideTokens(calls: AssetCallsByToken, css: string): string {
  let result = css;
  for (const { start, end, form } of findTokens(calls, css).toReversed()) {
    if (!form) continue;
    const hex = Buffer.from(css.slice(start, end)).toString('hex');
    result = `${result.slice(0, start)}#${HALF_START}s${hex}${TOKEN_END}${result.slice(end)}`;
  }
  return result;
}

export function revealTokens(css: string): string {
  return css.replace(STAND_IN, (_standIn, hex: string) => Buffer.from(hex, 'hex').toString());
}
