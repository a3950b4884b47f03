// The host's `define` and its dropping of calls, for scripts that esbuild compiles in its place.
import { escapeRegExp, isInPackage } from '@pagewright/core';
import type * as Esbuild from 'esbuild';
import { transform } from './esbuild.ts';

export interface Rewrites {
  define?: Record<string, string>;
  drop?: readonly ('console' | 'debugger')[];
  dropLabels?: readonly string[];
  /** The functions whose calls are dropped, such as `console.log`. */
  pure?: readonly string[];
}

export const MINIFIED_FILE = /\.min\.[cm]?js$/;
const DOTTED_NAME = /^(?!\d)[\w$]+(?:\.[\w$]+)*$/;
const STAND_IN = /__pagewright_define_(\d+)__/g;

/** Also finds `a.b` in `a?.b` and `a["b"]`. */
function mentions(code: string, key: string): boolean {
  const names = key.split(/[. ]/).map(escapeRegExp);
  return new RegExp(names.join('\\W+')).test(code);
}

/** Gives nothing if none can apply to `code`. */
export function rewritesUsedIn(
  code: string,
  name: string,
  settings: Rewrites & { warn?(message: string): void },
): Rewrites | undefined {
  const { define = {}, warn } = settings;
  const mentioned = Object.entries(define).filter(([key]) => mentions(code, key));
  const usable = mentioned.filter(([key]) => DOTTED_NAME.test(key));
  for (const [key] of mentioned.filter((entry) => !usable.includes(entry))) {
    warn?.(`${name} is not bundled, so "${key}" of "define" is not replaced in it.`);
  }
  // Plain Vite leaves a classic script alone, and a library's own calls are not the user's to drop.
  const isLibrary = isInPackage(`/${name}`) || MINIFIED_FILE.test(name);
  const { drop = [], dropLabels = [], pure = [] } = isLibrary ? {} : settings;
  const dropsSome = [...drop, ...dropLabels, ...pure].some((word) => code.includes(word));
  if (usable.length === 0 && !dropsSome) return undefined;
  return { define: Object.fromEntries(usable), drop, dropLabels, pure };
}

/** esbuild takes only JSON and names, where Rolldown takes any expression. */
function isForEsbuild(value: string): boolean {
  try {
    JSON.parse(value);
    return true;
  } catch {
    return DOTTED_NAME.test(value);
  }
}

export async function rewrite(
  code: string,
  name: string,
  { define = {}, drop = [], dropLabels = [], pure = [] }: Rewrites = {},
  options: Esbuild.TransformOptions,
): Promise<Esbuild.TransformResult> {
  const values = Object.values(define);
  const entries = Object.entries(define).map(([key, value], index) => {
    return [key, isForEsbuild(value) ? value : `__pagewright_define_${index}__`];
  });
  const result = await transform(code, name, {
    ...options,
    define: Object.fromEntries(entries),
    drop: [...drop],
    dropLabels: [...dropLabels],
    pure: [...pure],
    // Without this, esbuild only marks the calls as pure.
    minifySyntax: pure.some((callee) => code.includes(callee)),
  });
  const withValues = result.code.replace(STAND_IN, (_, index) => `(${values[Number(index)]})`);
  return { ...result, code: withValues };
}
