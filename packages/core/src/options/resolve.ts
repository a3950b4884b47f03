import { Problem } from '../errors/problem.ts';
import type {
  CustomEngine,
  EngineName,
  Hooks,
  InlineOptions,
  InlineRule,
  Options,
} from '../public.ts';
import { toArray } from '../utils/collections.ts';
import { picomatch } from '../utils/libraries.ts';
import { escapeRegExp, matches } from '../utils/regexp.ts';
import { ENGINE_EXTENSIONS, OPTIONS } from './schema.ts';
import { check, shape, type Validator } from './validate.ts';

type Replacer = string | ((match: string, ...groups: string[]) => string);

export interface ResolvedOptions extends Omit<
  Options,
  'extensions' | 'ignore' | 'inline' | 'replace' | 'hooks' | 'entries' | 'integrity'
> {
  extensions: ReadonlyMap<string, EngineName | CustomEngine>;
  isIgnored(url: string): boolean;
  inline: InlineOptions;
  /** `inline: true`: a page loads no other file. */
  selfContained: boolean;
  replace: readonly (readonly [RegExp, Replacer])[];
  hooks: readonly Hooks[];
  entries: readonly string[];
  integrity: string | undefined;
}

export function shouldInline(
  rule: InlineRule | undefined,
  sources: readonly string[],
  size: () => number,
): boolean {
  if (rule instanceof RegExp) return sources.some((source) => matches(rule, source));
  return typeof rule === 'number' ? rule > 0 && size() <= rule : rule === true;
}

function toMatcher(rule: NonNullable<Options['ignore']>[number]): (url: string) => boolean {
  if (typeof rule === 'function') return rule;
  if (rule instanceof RegExp) return (url) => matches(rule, url);
  const isMatch = picomatch()(rule, { dot: true });
  // A glob's ** does not match "." or "..", so a path is also tried without them.
  return (url) => {
    const path = url.replace(/[?#].*/s, '');
    return isMatch(path) || isMatch(path.replace(/^(?:\.\.?\/)+/, ''));
  };
}

/** `hostRules` are the options that one adapter adds. */
export function resolveOptions(
  options: Options,
  hostRules: Record<string, Validator> = {},
): ResolvedOptions {
  check(shape({ ...OPTIONS, ...hostRules }), options, '');
  if (options.minify && options.pretty) {
    throw new Problem('The options "minify" and "pretty" are both on.', {
      hint: 'Turn one of them off.',
    });
  }
  const extensions = new Map<string, EngineName | CustomEngine>();
  for (const [name, list] of Object.entries(ENGINE_EXTENSIONS)) {
    for (const extension of list) extensions.set(extension, name as EngineName);
  }
  for (const [extension, engine] of Object.entries(options.extensions ?? {})) {
    extensions.set(extension.replace(/^\.?/, '.').toLowerCase(), engine);
  }
  const ignored = (options.ignore ?? []).map(toMatcher);
  return {
    ...options,
    extensions,
    isIgnored: (url) => ignored.some((isMatch) => isMatch(url)),
    inline: options.inline === true ? { css: true, js: true, assets: true } : options.inline || {},
    selfContained: options.inline === true,
    replace: (options.replace ?? []).map(([pattern, replacement]) =>
      typeof pattern === 'string'
        ? [
            new RegExp(escapeRegExp(pattern), 'g'),
            typeof replacement === 'string' ? () => replacement : replacement,
          ]
        : [pattern, replacement],
    ),
    hooks: toArray(options.hooks),
    entries: toArray(options.entries),
    integrity: options.integrity === true ? 'sha384' : options.integrity || undefined,
  };
}
