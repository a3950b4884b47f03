// Leans on a method of Handlebars' code generator. Without it, templates are only a little slower.
import type Handlebars from 'handlebars';

interface CodeGenerator {
  compiler: unknown;
  createFunctionContext?(asObject: boolean): unknown;
}

type WithGenerator = { JavaScriptCompiler: new () => CodeGenerator };

/**
 * A copy of Handlebars that puts each function of a precompiled template in parentheses. V8 then
 * compiles it at once, where it would otherwise parse it a second time at its first call.
 */
export function withEagerFunctions(shared: typeof Handlebars): typeof Handlebars {
  const handlebars = shared.create();
  const { JavaScriptCompiler } = handlebars as unknown as WithGenerator;
  if (!JavaScriptCompiler.prototype.createFunctionContext) return handlebars;

  class EagerCompiler extends JavaScriptCompiler {
    override compiler = EagerCompiler;

    override createFunctionContext(asObject: boolean): string {
      return `(${String(super.createFunctionContext!(asObject))})`;
    }
  }
  return Object.assign(handlebars, { JavaScriptCompiler: EagerCompiler });
}
