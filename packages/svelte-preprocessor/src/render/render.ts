// Runs Pug's own code. The result is HTML with placeholders in it.
import { type Data, messageOf, toProblem } from '@pagewright/core';
import {
  evaluate,
  Isolation,
  isSyntaxError,
  locateSyntaxError,
  type PugNode,
} from '@pagewright/core/pug-parts';
import { type Context, RUNTIME } from '../context.ts';
import type { PugLoader } from '../read/load.ts';
import { type Origin, toPlace } from '../source-file.ts';
import type { AssetImports, PathOrigins } from './assets.ts';
import { type Attribute, AttributeWriter } from './attributes.ts';
import { TreePreparer } from './prepare.ts';
import { warnOfSvelteVariables } from './variables.ts';

const MISSING_MIXIN = /^pug_mixins\.([\w-]+) is not a function/;
const GENERATOR_OPTIONS = { doctype: 'html', compileDebug: true, globals: [RUNTIME] };

function generate({ pug }: Context, loader: PugLoader, tree: PugNode): string {
  const generateCode = pug('pug-code-gen');
  try {
    return generateCode(tree, GENERATOR_OPTIONS);
  } catch (error) {
    if (!isSyntaxError(error)) throw loader.explain(error);
    // With `self`, Pug does not parse the code that it generates, and so does not throw again.
    const debugCode = generateCode(tree, { ...GENERATOR_OPTIONS, self: true });
    throw loader.explain(error, locateSyntaxError(error, debugCode));
  }
}

/** For `#{…}` in a string of Svelte's code. It stays as `written` if Pug has no such value. */
function inString(read: () => unknown, written: string): string {
  try {
    const value = read();
    if (value === undefined) return written;
    const escaped = JSON.stringify(String(value ?? '')).slice(1, -1);
    return escaped.replace(/['`$/]/g, '\\$&').replaceAll('<', '\\u003c');
  } catch {
    return written;
  }
}

/** What the generated code calls. A `mark` says from where. */
function createRuntime(context: Context, assets: AssetImports): object {
  const { placeholders } = context;
  const writer = new AttributeWriter(context, assets);
  const originOf = (mark: string): Origin => placeholders.get(mark)!.origin;
  return {
    inString,
    tag(mark: string, parts: unknown[]): string {
      const code = placeholders.expand(parts.join(''));
      return placeholders.add({ ...placeholders.get(mark)!, code });
    },
    path(mark: string, path: string): string {
      assets.noteWritten(path, originOf(mark));
      return path;
    },
    copyPathOrigins: () => assets.copyPathOrigins(),
    html: (mark: string, html: string) => assets.importInHtml(html, originOf(mark)),
    attributes(
      mark: string,
      tagName: string,
      attributes: Attribute[],
      objects: Data[],
      pathsAtCall?: PathOrigins,
    ): string {
      try {
        return writer.write(mark, tagName, attributes, objects, pathsAtCall);
      } catch (error) {
        throw toProblem(error, toPlace(originOf(mark)));
      }
    },
  };
}

export function render(
  context: Context,
  loader: PugLoader,
  tree: PugNode,
  data: Data,
  assets: AssetImports,
): string {
  const preparer = new TreePreparer(context, (position) => loader.originOf(position));
  preparer.prepare(tree);
  const code = generate(context, loader, tree);
  const pugRuntime = {
    ...context.pug('pug-runtime'),
    // They have been written by then.
    attrs: (attributes: string) => attributes,
    rethrow(error: unknown, filename: string, line: number): never {
      const [, mixin] = MISSING_MIXIN.exec(messageOf(error)) ?? [];
      const msg = mixin && `There is no mixin "${mixin}".`;
      throw loader.explain(error, { filename, line, msg });
    },
  };
  const variables = { pug: pugRuntime, [RUNTIME]: createRuntime(context, assets) };
  const template = evaluate<(locals: Data) => string>(`${code}\nreturn template;`, variables);
  // One component must not see what the code of another has changed in the data.
  const locals = new Isolation().copy(data);
  return template(warnOfSvelteVariables(context, locals, preparer.pugCode));
}
