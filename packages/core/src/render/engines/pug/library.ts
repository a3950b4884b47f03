import { createRequire } from 'node:module';
import { resolvePeer } from '../../../load/peers.ts';
import type { PugAttribute, PugNode } from './ast.ts';

export interface PugToken {
  type: string;
  val?: string;
  args?: string;
  code?: string;
}

export interface PugLexer {
  plugins: readonly unknown[];
  getTokens(): PugToken[];
  /** Offers a step of the lexer to each plugin, and then takes it itself. */
  callLexerFunction(name: string, ...parameters: unknown[]): unknown;
}

export interface PugCodeGenerator {
  /** The doctype is HTML's. */
  terse: boolean;
  xml: boolean;
  hasCompiledTag: boolean;
  /** The statements that have been generated so far. */
  buf: string[];
  compile(): string;
  visit(node: PugNode, parent?: PugNode): void;
  attrs(attributes: PugAttribute[], shouldBuffer?: boolean): string;
  /** Generates code that adds `text` to the output. */
  buffer(text: string): void;
  /** Generates code that adds the value of `code` to the output. */
  bufferExpression(code: string): void;
}

export interface PugOptions {
  globals?: string[];
  [option: string]: unknown;
}

interface PugPackages {
  'pug-lexer': {
    (text: string, options: object): PugToken[];
    Lexer: new (text: string, options: object) => PugLexer;
  };
  'pug-strip-comments': (tokens: PugToken[], options: object) => PugToken[];
  'pug-parser': {
    (tokens: PugToken[], options: object): PugNode;
    Parser: new (tokens: PugToken[], options: object) => { parse(): PugNode };
  };
  'pug-filters': {
    handleFilters(tree: PugNode, filters: object, options: unknown, aliases: unknown): PugNode;
  };
  'pug-linker': (tree: PugNode) => PugNode;
  'pug-code-gen': {
    (tree: PugNode, options: object): string;
    CodeGenerator: new (tree: PugNode, options: object) => PugCodeGenerator;
  };
  'pug-runtime': object;
}

/** Loads one of Pug's packages, on first use. */
export type RequirePug = <Name extends keyof PugPackages>(name: Name) => PugPackages[Name];

/**
 * Pug's stages are packages of their own. Running them one by one lets a layout be parsed once
 * for all its pages.
 */
export function loadPug(root: string): RequirePug {
  const packageFile = resolvePeer('pug/package.json', root, 'A Pug template');
  const require = createRequire(packageFile);
  const packages: Partial<PugPackages> = {};
  return (name) => {
    packages[name] ??= require(name);
    return packages[name] as PugPackages[typeof name];
  };
}
