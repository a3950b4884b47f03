import { createRequire } from 'node:module';
import type * as Acorn from 'acorn';
import type * as AcornWalk from 'acorn-walk';
import type * as Entities from 'entities/decode';
import type * as EslintScope from 'eslint-scope';
import type * as Levenshtein from 'fastest-levenshtein';
import type * as GetTsconfig from 'get-tsconfig';
import type * as Htmlparser from 'htmlparser2';
import type * as Mime from 'mrmime';
import type * as Obug from 'obug';
import type Picomatch from 'picomatch';
import type Postcss from 'postcss';
import type ValueParser from 'postcss-value-parser';
import type * as ResolveExports from 'resolve.exports';
import type * as Glob from 'tinyglobby';
import type * as Yaml from 'yaml';

/**
 * A library that is loaded on first use, so that importing the plugin costs next to nothing. Write
 * the name as a plain string: `scripts/vendor.mjs` finds these calls, and bundles what they name.
 */
export function lazyImport<T>(name: string): () => T {
  let library: T | undefined;
  return () => {
    library ??= createRequire(import.meta.url)(name) as T;
    return library;
  };
}

export const acorn = lazyImport<typeof Acorn>('acorn');
export const acornWalk = lazyImport<typeof AcornWalk>('acorn-walk');
export const entities = lazyImport<typeof Entities>('entities/decode');
export const eslintScope = lazyImport<typeof EslintScope>('eslint-scope');
export const glob = lazyImport<typeof Glob>('tinyglobby');
export const htmlparser =
  lazyImport<Pick<typeof Htmlparser, 'Parser' | 'QuoteType' | 'Tokenizer'>>('htmlparser2');
export const levenshtein = lazyImport<typeof Levenshtein>('fastest-levenshtein');
export const mime = lazyImport<typeof Mime>('mrmime');
export const obug = lazyImport<typeof Obug>('obug');
export const picomatch = lazyImport<typeof Picomatch>('picomatch');
export const postcss = lazyImport<typeof Postcss>('postcss');
export const resolveExports = lazyImport<typeof ResolveExports>('resolve.exports');
export const valueParser = lazyImport<typeof ValueParser>('postcss-value-parser');
export const yaml = lazyImport<typeof Yaml>('yaml');
export const tsconfig = lazyImport<typeof GetTsconfig>('get-tsconfig');
