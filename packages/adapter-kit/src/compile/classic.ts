import { type CodeWithMap, withoutMapComment } from '@pagewright/core';
import { transform } from './esbuild.ts';

const MINIFIED_FILE = /\.min\.[cm]?js$/;

/** The host's settings, for the scripts that it does not build itself. */
export interface ScriptSettings {
  minify?: boolean;
  target?: string | string[];
  define?: Record<string, string>;
}

/** Applies `minify` and `define` to a classic script. If neither applies, every byte is kept. */
export async function compileClassicScript(
  source: string,
  name: string,
  { minify = false, define = {} }: ScriptSettings,
  sourcemap = false,
): Promise<CodeWithMap> {
  const sourceCode = withoutMapComment(source);
  const usedDefines = Object.entries(define).filter(([key]) => sourceCode.includes(key));
  const shouldMinify = minify && !MINIFIED_FILE.test(name);
  if (!shouldMinify && usedDefines.length === 0) return { code: sourceCode };

  // Syntax is left as it is. Newer forms may not suit the user's browsers, and lowering would add
  // helpers to the global scope.
  const { code, map } = await transform(sourceCode, name, {
    minifyWhitespace: shouldMinify,
    minifyIdentifiers: shouldMinify,
    define: Object.fromEntries(usedDefines),
    legalComments: 'inline',
    sourcemap,
  });
  return map ? { code, map } : { code };
}
