import { type ScriptCode, withoutMapComment } from '@pagewright/core';
import { transform } from './esbuild.ts';

/** The host's settings for the scripts that it does not build itself. */
export interface ScriptSettings {
  minify?: boolean;
  target?: string | string[];
  define?: Record<string, string>;
}

/** A classic script as it is written out. With nothing to do, it keeps every byte. */
export async function finishClassic(
  source: string,
  name: string,
  { minify = false, define = {} }: ScriptSettings,
  sourcemap = false,
): Promise<ScriptCode> {
  const code = withoutMapComment(source);
  const used = Object.entries(define).filter(([key]) => code.includes(key));
  const shouldMinify = minify && !/\.min\.[cm]?js$/.test(name);
  if (!shouldMinify && used.length === 0) return { code };
  // Syntax is left as it is: newer forms may not suit the user's browsers, and lowering would add global helpers.
  const { code: written, map } = await transform(code, name, {
    minifyWhitespace: shouldMinify,
    minifyIdentifiers: shouldMinify,
    define: Object.fromEntries(used),
    legalComments: 'inline',
    sourcemap,
  });
  return map ? { code: written, map } : { code: written };
}
