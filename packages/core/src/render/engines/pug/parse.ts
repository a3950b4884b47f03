import { extension } from '../../../utils/paths.ts';
import type { Job, Translate } from '../../ahead/protocol.ts';
import { type Library, loadPug, type Node, type Plugin } from './library.ts';

export interface Parsed {
  tree: Node;
  /** The names of the filters that it uses. */
  filters: string[];
  hasIncludes: boolean;
}

export function runHooks<T>(
  plugins: readonly Plugin[],
  names: string[],
  value: T,
  options: object,
): T {
  for (const name of names) {
    for (const plugin of plugins) if (plugin[name]) value = plugin[name](value, options) as T;
  }
  return value;
}

export function parse(
  pug: Library,
  { file, body }: Omit<Job, 'id'>,
  settings: object = {},
  plugins: readonly Plugin[] = [],
): Parsed {
  const options = { ...settings, filename: file, src: body };
  const withPlugins = (stage: string): object => ({
    ...options,
    plugins: plugins.flatMap((it) => it[stage] ?? []),
  });
  const hooks = <T>(names: string[], value: T): T => runHooks(plugins, names, value, options);
  const tokens = hooks(['postLex'], pug('pug-lexer')(hooks(['preLex'], body), withPlugins('lex')));
  // The parser takes a path with no extension for a raw include.
  for (const token of tokens) {
    if (token.type === 'path' && !extension(token.val!)) token.val += '.pug';
  }
  const stripped = hooks(['preParse'], pug('pug-strip-comments')(tokens, options));
  return {
    tree: hooks(['postParse', 'preLoad'], pug('pug-parser')(stripped, withPlugins('parse'))),
    filters: tokens.filter(({ type }) => type === 'filter').map(({ val }) => val!),
    hasIncludes: tokens.some(({ type }) => type === 'path') || plugins.length > 0,
  };
}

export function translator(root: string): Translate {
  const pug = loadPug(root);
  return (job) => JSON.stringify(parse(pug, job));
}
