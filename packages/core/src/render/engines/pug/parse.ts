// The step that needs only a template's text, so that a worker thread can run it too.
import { cached } from '../../../utils/collections.ts';
import { extension } from '../../../utils/paths.ts';
import { hasRenderQuery } from '../../../utils/template-query.ts';
import type { CompileJob, Translate } from '../../ahead/protocol.ts';
import type { PugNode } from './ast.ts';
import { loadPug, type PugToken, type RequirePug, type PugLexer } from './library.ts';
import { type PugPlugin, runHooks } from './plugins.ts';

export interface ParsedPugFile {
  tree: PugNode;
  /** The names of the filters that the file uses. */
  filters: string[];
  mayHaveIncludes: boolean;
}

type LexerClass = new (text: string, options: object) => PugLexer;

const lexers = new WeakMap<RequirePug, LexerClass>();

/** Pug's lexer, less the lists that it builds for its plugins at each step even if it has none. */
function lexerOf(pug: RequirePug): LexerClass {
  return cached(lexers, pug, () => {
    return class extends pug('pug-lexer').Lexer {
      override callLexerFunction(name: string, ...parameters: unknown[]): unknown {
        if (this.plugins.length > 0) return super.callLexerFunction(name, ...parameters);
        const step = Reflect.get(this, name) as (...parameters: unknown[]) => unknown;
        return step.apply(this, parameters);
      }
    };
  });
}

export function translator(root: string, options: object): Translate {
  const pug = loadPug(root);
  return (job) => JSON.stringify(parse(pug, job, options));
}

export function parse(
  pug: RequirePug,
  { file, body }: Omit<CompileJob, 'id'>,
  userOptions: object = {},
  plugins: readonly PugPlugin[] = [],
): ParsedPugFile {
  const options = { ...userOptions, filename: file, src: body };
  const stripComments = pug('pug-strip-comments');
  // Each package's own function ends by copying its result through JSON, which nothing needs.
  const Lexer = lexerOf(pug);
  const { Parser } = pug('pug-parser');

  const text = runHooks(plugins, ['preLex'], body, options);
  let tokens = new Lexer(text, withStagePlugins(options, plugins, 'lex')).getTokens();
  tokens = runHooks(plugins, ['postLex'], tokens, options);
  addDefaultExtensions(tokens);

  let codeTokens = stripComments(tokens, options);
  codeTokens = runHooks(plugins, ['preParse'], codeTokens, options);
  let tree = new Parser(codeTokens, withStagePlugins(options, plugins, 'parse')).parse();
  tree = runHooks(plugins, ['postParse', 'preLoad'], tree, options);

  const filterTokens = tokens.filter((token) => token.type === 'filter');
  const hasPaths = tokens.some((token) => token.type === 'path');
  return {
    tree,
    filters: filterTokens.map((token) => token.val!),
    // A plugin can add an include that has no token.
    mayHaveIncludes: hasPaths || plugins.length > 0,
  };
}

/** The lexer and the parser each take only their own part of a plugin. */
function withStagePlugins(
  options: object,
  plugins: readonly PugPlugin[],
  stage: 'lex' | 'parse',
): object {
  const stagePlugins = plugins.flatMap((plugin) => plugin[stage] ?? []);
  return { ...options, plugins: stagePlugins };
}

/** Pug's parser would take a path with no extension for a raw include. */
export function addDefaultExtensions(tokens: PugToken[]): void {
  for (const token of tokens) {
    if (token.type !== 'path' || hasRenderQuery(token.val!)) continue;
    if (!extension(token.val!)) token.val += '.pug';
  }
}
