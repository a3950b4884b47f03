// The URL of an asset is known only once the host has bundled, so `asset()` gives a token. It is
// shaped as a URL from the root, with the file's final extension, for a template to handle as one.
// The slash between its halves shows how a filter has encoded it, and each half can be told from a
// user's text when a filter has cut the other off.
import { type SitePage } from '../find/pages.ts';
import { type Referrer } from '../lookup/referrer.ts';
import { flagOf } from '../markup/flags.ts';
import { isExternal, withoutQueryAndHash } from '../markup/urls.ts';
import { type Role } from '../scan/rules.ts';
import { isScriptFile, isStyleFile } from '../utils/file-types.ts';
import { digest } from '../utils/hash.ts';
import type { Origin } from './marks.ts';

/** A call of `asset()`. It returns a token, which stands for the URL until that is known. */
export interface AssetCall {
  path: string;
  origin: Origin;
  /** The path is another page's, so it is not looked for beside the page that shows it. */
  isOfOtherPage?: boolean;
  /** Where the call is, if `origin` is that other page. */
  caller?: Origin;
  /** Set for a reference in a page's `content`, which is no call but is treated as one. */
  content?: ContentReference | undefined;
}

/** What is known of a reference where its own page has it. */
export interface ContentReference {
  page: SitePage;
  referrer: Referrer;
  role: Role;
  canExpand: boolean;
  isOptional: boolean;
}

/** What each half of a token starts with. No word has these letters. */
export const HALF_START = 'pwaq';
export const HALF_DIGITS = 8;
export const TOKEN_END = 'qz';

const QUERY = /^[^?#]*\?([^#]*)/;
const FORMAT_PARAMETER = /[?&]format=([a-z\d]+)(?:[&#]|$)/i;
const EXTENSION = /\.[a-z\d]+$/i;
/** These two hold nothing that an engine would escape. */
const PLAIN_FRAGMENT = /#[\w.-]+$/;
const PLAIN_REMOTE_URL = /^(?:https?:)?\/\/[\w./:@~%#?-]+$/i;

/** Whether the result is code or markup, whose token must be a name that any compiler accepts. */
export function givesText(path: string): boolean {
  const query = QUERY.exec(path)?.[1];
  if (!query) return false;
  const file = withoutQueryAndHash(path);
  const flags = query.split('&').map((parameter) => flagOf(parameter, file));
  if (flags.includes('embed')) return true;
  return flags.includes('inline') && (isStyleFile(file) || isScriptFile(file));
}

/** The extension of the file that is emitted for `path`, with its dot. It may be empty. */
export function finalExtension(path: string): string {
  const file = withoutQueryAndHash(path);
  if (givesText(path)) return '';
  if (isStyleFile(file)) return '.css';
  if (isScriptFile(file)) return '.js';
  const format = FORMAT_PARAMETER.exec(path)?.[1];
  if (format && !isExternal(path)) return `.${format}`;
  return EXTENSION.exec(file)?.[0] ?? '';
}

/** `id` is the digits of both halves. */
export function tokenOf(id: string, { path }: AssetCall): string {
  const head = HALF_START + id.slice(0, HALF_DIGITS);
  const tail = HALF_START + id.slice(HALF_DIGITS) + TOKEN_END;
  if (givesText(path)) return head + tail;
  return `/${head}/${tail}${finalExtension(path)}`;
}

/** Adds a call to `callsById`, and gives what the template gets for it. */
export function recordCall(callsById: Map<string, AssetCall>, given: AssetCall): string {
  const { path, origin, isOfOtherPage, content } = given;
  if (PLAIN_REMOTE_URL.test(path)) return path;

  // A query stays out of sight, as it is not known yet whether a plugin claims it.
  const fragment = givesText(path) ? '' : (PLAIN_FRAGMENT.exec(path)?.[0] ?? '');
  const call = { ...given, path: path.slice(0, path.length - fragment.length) };
  // Two calls in a file give equal strings for one path, as they would with the real URL.
  let key = `${origin.source.id}:${call.path}`;
  if (isOfOtherPage) key += '\0';
  if (content) key += `\0${content.page.output}:${content.role}:${content.canExpand}`;
  const id = digest(key, 2 * HALF_DIGITS);
  callsById.set(id, call);
  return tokenOf(id, call) + fragment;
}
