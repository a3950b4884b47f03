// Finds where a `{…}` ends. Strings, comments and regular expressions can hold any bracket, so
// the end is the first `}` at which Svelte's own parser accepts the tag.
import { cached, loadPeer, messageOf, Problem } from '@pagewright/core';
import { acorn, type Span } from '@pagewright/core/pug-parts';
import { type Origin, problemAt } from '../source-file.ts';
import { matchAt } from './scan.ts';

interface SvelteCompiler {
  VERSION: string;
  parse(source: string, options: { modern: true }): unknown;
}

/** One of Pug's `#{…}` and `!{…}`, as offsets in a tag. */
export interface Interpolation extends Span {
  isInString: boolean;
}

export interface SvelteTag {
  end: number;
  interpolations: Interpolation[];
}

interface ParseError {
  reason: string;
  offset: number;
}

/** TypeScript's parser reads JavaScript too. Svelte later refuses types in a plain component. */
const TYPESCRIPT = '<script lang="ts"></script>';
/** These need no parser: a name with its properties, and the end of a block. */
const SIMPLE_TAG = /\{(?:[a-z_$][\w$]*(?:\.[a-z_$][\w$]*)*|\/(?:if|each|await|key|snippet)\s*)\}/iy;
const PUG_INTERPOLATION = /#\{(?:[^{}\n]|\{[^{}\n]*\})+\}|!\{[^{}:\n]+\}/g;
const BRACE_HINT = `Close it with "}". For a brace that is text, write {'{'}.`;

const compilers = new Map<string, SvelteCompiler>();

function loadCompiler(root: string): SvelteCompiler {
  return cached(compilers, root, () =>
    loadPeer<SvelteCompiler>('svelte/compiler', root, 'Pug in a component'),
  );
}

export function checkSvelteVersion(root: string): void {
  const { VERSION } = loadCompiler(root);
  if (Number.parseInt(VERSION) >= 5) return;
  throw new Problem(`Pug in a component needs Svelte 5, and this is Svelte ${VERSION}.`, {
    hint: 'Update Svelte, or use svelte-preprocess.',
  });
}

/** The markup that must stand before and after a tag, for it to be valid. */
function surroundingsOf(tag: string): [before: string, after: string] {
  const [, keyword = ''] = /^\{\s*(\.\.\.|[#:@]\w+)/.exec(tag) ?? [];
  if (keyword === '...' || keyword === '@attach') return ['<a ', '></a>'];
  if (keyword.startsWith(':else')) return ['{#if a}', '{/if}'];
  if (keyword.startsWith(':')) return ['{#await a}', '{/await}'];
  if (keyword.startsWith('#')) return ['', `{/${keyword.slice(1)}}`];
  // Only a value may start with a regular expression.
  return /^\{\s*\/(?![/*])/.test(tag) ? ['<a b=', '></a>'] : ['', ''];
}

function findParseError(tag: string, root: string): ParseError | undefined {
  const [before, after] = surroundingsOf(tag);
  const compiler = loadCompiler(root);
  try {
    compiler.parse(TYPESCRIPT + before + tag + after, { modern: true });
    return undefined;
  } catch (error) {
    const [position = 0] = (error as { position?: number[] }).position ?? [];
    // The rest of the message is a link to Svelte's manual.
    const [reason = ''] = messageOf(error).split('\n', 1);
    return { reason, offset: Math.max(0, position - TYPESCRIPT.length - before.length) };
  }
}

/** In a string, `#{a.b}` may be Pug's. `#{1,6}` and `#{a b}` are not. */
function mayReadVariable(code: string): boolean {
  if (!/^\s*[a-z_$]/i.test(code)) return false;
  try {
    const { end } = acorn().parseExpressionAt(code, 0, { ecmaVersion: 'latest' });
    return end === code.trimEnd().length;
  } catch {
    return false;
  }
}

/** Gives nothing unless the tag is valid with a name in the place of each interpolation. */
function findInterpolations(tag: string, root: string): Interpolation[] | undefined {
  const matches = [...tag.matchAll(PUG_INTERPOLATION)];
  if (matches.length === 0) return undefined;
  const withNames = tag.replace(PUG_INTERPOLATION, (match) => '_'.repeat(match.length));
  if (findParseError(withNames, root)) return undefined;

  return matches.flatMap(({ index: start, 0: match }) => {
    // Only a string or a comment can hold this character.
    const withOddCharacter = `${withNames.slice(0, start)}§${withNames.slice(start + 1)}`;
    const isInString = !findParseError(withOddCharacter, root);
    const isEscaped = tag[start - 1] === '\\';
    const isText = isInString && (isEscaped || !mayReadVariable(match.slice('#{'.length, -1)));
    return isText ? [] : { start, end: start + match.length, isInString };
  });
}

/** The tag that starts at `start`, if there is a valid one. */
export function findTag(text: string, start: number, root: string): SvelteTag | undefined {
  const simpleTag = matchAt(SIMPLE_TAG, text, start);
  if (simpleTag) return { end: start + simpleTag.length, interpolations: [] };

  for (let end = text.indexOf('}', start) + 1; end > 0; end = text.indexOf('}', end) + 1) {
    const tag = text.slice(start, end);
    const interpolations = findInterpolations(tag, root);
    if (interpolations) return { end, interpolations };
    if (!findParseError(tag, root)) return { end, interpolations: [] };
  }
  return undefined;
}

/** A guess at the end of a tag that cannot be parsed. It only chooses the message. */
function guessEnd(text: string, start: number): number | undefined {
  let depth = 0;
  for (const { index, 0: brace } of text.slice(start).matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth === 0) return start + index + 1;
  }
  return undefined;
}

/** Says what is wrong with the `{` at `start`. `origin` is where that brace was written. */
export function tagProblem(text: string, start: number, origin: Origin, root: string): Problem {
  const end = guessEnd(text, start);
  const error = end === undefined ? undefined : findParseError(text.slice(start, end), root);
  if (!error) return problemAt(origin, 'This "{" is never closed.', BRACE_HINT);

  const offset = origin.offset + Math.min(error.offset, end! - start - 1);
  const hint = `What is in braces is Svelte's code. For a brace that is text, write {'{'}.`;
  return problemAt({ ...origin, offset }, error.reason, hint);
}
