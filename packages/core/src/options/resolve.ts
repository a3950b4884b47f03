import { Problem } from '../errors/problem.ts';
import { withoutQueryAndHash } from '../markup/urls.ts';
import type {
  CustomEngine,
  EngineName,
  Hooks,
  ImageOptions,
  InlineOptions,
  InlineRule,
  Options,
} from '../public.ts';
import { toArray, isRecord } from '../utils/collections.ts';
import { picomatch } from '../utils/libraries.ts';
import { escapeRegExp, matches } from '../utils/regexp.ts';
import { type NamedOutput, resolveNamedOutputs } from './named-outputs.ts';
import { ENGINE_EXTENSIONS, OPTIONS } from './schema.ts';
import { check, shape, type Validator } from './validate.ts';

type Replacer = string | ((match: string, ...groups: string[]) => string);
type ReplaceRule<Search> = readonly [search: Search, replacer: Replacer];
type UrlMatcher = (url: string) => boolean;
type EnginesByExtension = ReadonlyMap<string, EngineName | CustomEngine>;

/** The options whose type changes when they are resolved. */
type NormalizedOptionName =
  | 'extensions'
  | 'ignore'
  | 'inline'
  | 'replace'
  | 'hooks'
  | 'entries'
  | 'copy'
  | 'images'
  | 'integrity';

export interface ResolvedOptions extends Omit<Options, NormalizedOptionName> {
  extensions: EnginesByExtension;
  isIgnored(url: string): boolean;
  /** False if `isIgnored` holds for no URL. */
  ignoresUrls: boolean;
  inline: InlineOptions;
  /** Set by `inline: true`: a page loads no other file. */
  selfContained: boolean;
  replace: readonly ReplaceRule<RegExp>[];
  hooks: readonly Hooks[];
  entries: readonly string[];
  namedEntries: readonly NamedOutput[];
  copy: readonly NamedOutput[];
  images: ImageOptions | undefined;
  /** The hash algorithm, if the option is on. */
  integrity: string | undefined;
}

const LEADING_DOT_SEGMENTS = /^(?:\.\.?\/)+/;

/** Applies a rule of the `inline` option. `getSize` is called only for a size limit. */
export function shouldInline(
  rule: InlineRule | undefined,
  sources: readonly string[],
  getSize: () => number,
): boolean {
  if (rule instanceof RegExp) {
    return sources.some((source) => matches(rule, source));
  }
  if (typeof rule === 'number') {
    return rule > 0 && getSize() <= rule;
  }
  return rule === true;
}

/** `hostValidators` check the options that one adapter adds. */
export function resolveOptions(
  options: Options,
  hostValidators: Record<string, Validator> = {},
): ResolvedOptions {
  validateOptions(options, hostValidators);

  const extensions = resolveExtensions(options.extensions);
  const ignoreMatchers = toArray(options.ignore).map(toUrlMatcher);
  const replacements = options.replace ?? [];
  return {
    ...options,
    extensions,
    isIgnored: (url) => ignoreMatchers.some((isMatch) => isMatch(url)),
    ignoresUrls: ignoreMatchers.length > 0,
    inline: resolveInline(options.inline),
    selfContained: options.inline === true,
    replace: replacements.map(resolveReplacement),
    hooks: toArray(options.hooks),
    ...resolveEntries(options.entries),
    copy: resolveNamedOutputs('copy', options.copy),
    images: resolveImages(options.images),
    integrity: resolveIntegrity(options.integrity),
  };
}

function validateOptions(options: Options, hostValidators: Record<string, Validator>): void {
  const validator = shape({ ...OPTIONS, ...hostValidators });
  check(validator, options, '');

  if (options.minify && options.pretty) {
    throw new Problem('The options "minify" and "pretty" are both on.', {
      hint: 'Turn one of them off.',
    });
  }
}

function resolveExtensions(userExtensions: Options['extensions']): EnginesByExtension {
  const engines = new Map<string, EngineName | CustomEngine>();
  for (const [engineName, extensions] of Object.entries(ENGINE_EXTENSIONS)) {
    for (const extension of extensions) {
      engines.set(extension, engineName as EngineName);
    }
  }
  for (const [key, engine] of Object.entries(userExtensions ?? {})) {
    const extension = key.startsWith('.') ? key : `.${key}`;
    engines.set(extension.toLowerCase(), engine);
  }
  return engines;
}

function toUrlMatcher(pattern: string | RegExp | UrlMatcher): UrlMatcher {
  if (typeof pattern === 'function') return pattern;
  if (pattern instanceof RegExp) return (url) => matches(pattern, url);
  return globMatcher(pattern);
}

function globMatcher(glob: string): UrlMatcher {
  const createMatcher = picomatch();
  const isMatch = createMatcher(glob, { dot: true });
  return (url) => {
    const path = withoutQueryAndHash(url);
    if (isMatch(path)) return true;
    // A glob's ** does not match "." or "..", so the path is also tried without them.
    return isMatch(path.replace(LEADING_DOT_SEGMENTS, ''));
  };
}

function resolveEntries(
  option: Options['entries'],
): Pick<ResolvedOptions, 'entries' | 'namedEntries'> {
  if (isRecord(option)) {
    return { entries: [], namedEntries: resolveNamedOutputs('entries', option) };
  }
  return { entries: toArray(option), namedEntries: [] };
}

function resolveInline(inline: Options['inline']): InlineOptions {
  if (inline === true) return { css: true, js: true, assets: true };
  return inline || {};
}

function resolveReplacement([search, replacer]: ReplaceRule<string | RegExp>): ReplaceRule<RegExp> {
  if (typeof search !== 'string') return [search, replacer];

  const pattern = new RegExp(escapeRegExp(search), 'g');
  if (typeof replacer !== 'string') return [pattern, replacer];
  // A function keeps `String.replace` from giving "$&" and the like a meaning.
  return [pattern, () => replacer];
}

function resolveImages(images: Options['images']): ImageOptions | undefined {
  if (images === true) return {};
  return images || undefined;
}

function resolveIntegrity(integrity: Options['integrity']): string | undefined {
  if (integrity === true) return 'sha384';
  return integrity || undefined;
}
