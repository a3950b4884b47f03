import {
  type CodeWithMap,
  type Injections,
  messageOf,
  parsesAsEs2021,
  withoutMapComment,
  withOwnVariables,
} from '@pagewright/core';
import { transform } from './esbuild.ts';
import { MINIFIED_FILE, rewrite, type Rewrites, rewritesUsedIn } from './rewrites.ts';

/** Targets that have all of ES2021, as Vite's default does. */
const MODERN_TARGET =
  /^(?:esnext|es20(?:2[1-9]|[3-9]\d)|(?:chrome|edge|firefox)\d{3}|(?:safari|ios)(?:1[5-9]|[2-9]\d))/;

/** As Vite does, these are left for every target: no other syntax can stand in for them. */
const KEEP_IMPORTS = { supported: { 'dynamic-import': true, 'import-meta': true } };

/** The host's settings, for the scripts that it does not build itself. */
export interface ScriptSettings extends Rewrites {
  minify?: boolean;
  target?: string | string[];
  /** What holds for modules alone: a classic script may bring a `process` of its own. */
  moduleDefine?: Rewrites['define'];
  inject?: Injections | undefined;
  warn?(message: string): void;
}

export function settingsForModule(settings: ScriptSettings): ScriptSettings {
  const { moduleDefine, define } = settings;
  return { ...settings, define: { ...moduleDefine, ...define } };
}

/** Rewrites the syntax that the target lacks. Gives nothing if the script has none. */
async function lowerSyntax(
  source: string,
  name: string,
  { target, warn }: ScriptSettings,
  sourcemap = false,
): Promise<string | undefined> {
  if (!target || target === 'esnext') return undefined;
  const options = {
    ...KEEP_IMPORTS,
    legalComments: 'inline',
    sourcemap: sourcemap && 'inline',
  } as const;
  try {
    const [plain, lowered] = await Promise.all([
      transform(source, name, options),
      transform(source, name, { ...options, target }),
    ]);
    return lowered.code === plain.code ? undefined : withOwnVariables(lowered.code, source);
  } catch (error) {
    warn?.(`${name} is not compiled for the build's target: ${messageOf(error)}`);
    return undefined;
  }
}

/** Applies `target`, `define` and `minify` to a script. If none applies, every byte is kept. */
export async function compileClassicScript(
  source: string,
  name: string,
  settings: ScriptSettings,
  sourcemap = false,
): Promise<CodeWithMap> {
  const sourceCode = withoutMapComment(source);
  const rewrites = rewritesUsedIn(sourceCode, name, settings);
  const shouldMinify = !!settings.minify && !MINIFIED_FILE.test(name);
  // This is a step of its own, as esbuild would minify the names of its helpers, which are global.
  const lowered = await lowerSyntax(sourceCode, name, settings, sourcemap);
  if (!lowered && !shouldMinify && !rewrites) return { code: sourceCode };

  const { code, map } = await rewrite(lowered ?? sourceCode, name, rewrites, {
    minifyWhitespace: !!settings.minify,
    minifyIdentifiers: shouldMinify,
    legalComments: 'inline',
    sourcemap,
    ...KEEP_IMPORTS,
    target: lowered ? settings.target! : [],
  });
  return map ? { code, map } : { code };
}

/** Whether `define` or `target` changes an inline module. Most are told apart without esbuild. */
export async function wouldCompile(
  code: string,
  name: string,
  settings: ScriptSettings,
): Promise<boolean> {
  const rewrites = rewritesUsedIn(code, name, settingsForModule(settings));
  if (rewrites) {
    const results = [transform(code, name, {}), rewrite(code, name, rewrites, {})];
    const [plain, defined] = await Promise.all(results).catch(() => []);
    if (plain?.code !== defined?.code) return true;
  }

  const targets = [settings.target ?? []].flat();
  const isModernTarget = targets.every((target) => MODERN_TARGET.test(target));
  if (targets.length === 0 || (isModernTarget && parsesAsEs2021(code))) return false;
  return (await lowerSyntax(code, name, settings)) !== undefined;
}

/** Whether two scripts differ only in their spaces, quotes and comments. */
export async function isSameCode(first: string, second: string): Promise<boolean> {
  const options = { minifyWhitespace: true, legalComments: 'none' } as const;
  const results = [first, second].map((code) => transform(code, 'script.js', options));
  const printed = await Promise.all(results).catch(() => undefined);
  return !!printed && printed[0]!.code === printed[1]!.code;
}
