import { loadPeer } from '../../../load/peers.ts';
import type { Source } from '../../../load/source.ts';
import { compileOnce, takeWorkerResult } from '../../compile-cache.ts';
import type { Scope } from '../../scope.ts';
import type { TemplateSyntax } from '../../template-syntax.ts';
import { explainCompileError } from './errors.ts';
import { translateWithPlaces } from './locate.ts';
import { type HandlebarsParser, handlebarsSyntax } from './syntax.ts';
import {
  type HandlebarsTranslator,
  type HandlebarsVisitor,
  PURPOSE,
  translator,
} from './translate.ts';

export class HandlebarsCompiler {
  readonly #root: string;
  readonly #options: object;
  readonly #syntax: TemplateSyntax;
  readonly #translate: HandlebarsTranslator;

  constructor(root: string, options: object) {
    const { Parser } = loadPeer<{ Parser: HandlebarsParser }>('handlebars', root, PURPOSE);
    this.#syntax = handlebarsSyntax(Parser);
    this.#root = root;
    this.#options = options;
    this.#translate = translator(root, options);
  }

  compileWithPlaces(source: Source): string {
    return translateWithPlaces(this.#root, this.#options, source);
  }

  /** `finish` turns the code of the template's specification into the result that is cached. */
  compile<T>(
    source: Source,
    scope: Scope,
    finish: (code: string) => T,
    visit?: HandlebarsVisitor,
  ): T {
    return compileOnce(scope, source, this.#syntax, (body) => {
      try {
        const codeFromWorker = takeWorkerResult(scope, source, body, 'handlebars', this.#options);
        const code = codeFromWorker ?? this.#translate({ ...source, body }, visit);
        return finish(code);
      } catch (error) {
        throw explainCompileError(error, source, scope);
      }
    });
  }
}
