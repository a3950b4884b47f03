// With webpack's responsive-loader, `require()` of a picture gives an object. Here it gives a URL,
// whose `src` is undefined. A string cannot tell when that is read, so the text is searched.
import { escapeRegExp } from '../utils/regexp.ts';
import { type FileText, type Place, placeAt, Problem } from './problem.ts';

const MEMBER = '(src|srcSet|images|placeholder|width|height)';
/** A member that is read, and not set. */
const MEMBER_READ = String.raw`\??\.${MEMBER}\b(?!\s*=[^=])`;
const LEADING_READ = new RegExp(String.raw`^(?:\.default)?${MEMBER_READ}`);
const DESTRUCTURING = new RegExp(String.raw`\{[^{}]*?\b${MEMBER}\b[^{}]*\}\s*=\s*$`);
const ASSIGNMENT = /([\w$]+)\s*=\s*$/;
/** A script's result has this member too, but a template's has not. */
const DEFAULT_READ =
  /\brequire\([^()\n]*\.(?:jpe?g|png|webp|avif|gif|svg)\b[^()\n]*\)\.default\b/gi;
const PICTURE_CALL = /\brequire\([^()\n]*\.(?:jpe?g|png|webp|avif|tiff?)\b[^()\n]*\)/gi;
/** How much of the text before a call is looked at. */
const REACH = 200;

const HINT =
  'Use the result itself as the URL. In a template, "?w=400;800" fills a srcset, and the option ' +
  '"images" adds a width and a height.';

/** The member that is read of a call's result: at once, by a pattern, or through a variable. */
function memberReadOf(text: string, call: RegExpExecArray): string | undefined {
  const before = text.slice(Math.max(0, call.index - REACH), call.index);
  const after = text.slice(call.index + call[0].length);
  const directRead = LEADING_READ.exec(after) ?? DESTRUCTURING.exec(before);
  if (directRead) return directRead[1];

  const name = ASSIGNMENT.exec(before)?.[1];
  if (!name) return undefined;
  return new RegExp(`(?<![\\w$./-])${escapeRegExp(name)}${MEMBER_READ}`).exec(after)?.[1];
}

/** `getPlace` gives nothing for an offset where the text only looks like a call. */
export function imageMemberProblems(
  text: string,
  getPlace: (offset: number) => Place | undefined,
): Problem[] {
  return [...text.matchAll(PICTURE_CALL)].flatMap((call) => {
    const member = memberReadOf(text, call);
    const place = member && getPlace(call.index);
    if (!place) return [];
    const reason = `require() of a picture gives its URL, which has no "${member}".`;
    return [new Problem(reason, { place, hint: HINT })];
  });
}

export function imageMemberProblemsIn(template: FileText): Problem[] {
  const getPlace = (offset: number): Place => placeAt(template, offset);
  const defaultReads = [...template.text.matchAll(DEFAULT_READ)].map(({ index }) => {
    const reason = 'In a template, require() of a picture gives its URL, which has no "default".';
    return new Problem(reason, { place: getPlace(index), hint: 'Remove ".default".' });
  });
  return [...imageMemberProblems(template.text, getPlace), ...defaultReads];
}
