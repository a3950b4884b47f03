import type { Source } from '../../load/source.ts';
import { templateCode } from '../../markup/code-regions.ts';
import { acorn } from '../../utils/libraries.ts';
import type { CompiledFile } from '../link-files.ts';
import type { Syntax } from '../scope.ts';

/** The names that Eta's or EJS's code gives to `include()` and `layout()` as plain strings. */
export function literalIncludes(
  { body }: Source,
  { delimiters }: Syntax,
): CompiledFile['includes'] {
  const code = templateCode(body, delimiters).map(({ start, end }) => body.slice(start, end));
  const live = code.filter((text) => !/^\S{2}#/.test(text)).join('\n');
  const calls = live.matchAll(/(?<![\w$.])(?:include|layout)\(\s*(["'`])([^"'`$]+)\1\s*[,)]/g);
  return [...calls].map(([, , name = '']) => ({ name }));
}

/**
 * The template's line that holds a syntax error, which V8 does not say. `marker` matches the statement that the
 * generated code notes its current line with.
 */
export function syntaxErrorLine(generated: string, marker: RegExp): number {
  try {
    const options = {
      ecmaVersion: 'latest',
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
    } as const;
    acorn().parse(generated, options);
    return 1;
  } catch (error) {
    const before = generated.slice(0, (error as { pos: number }).pos);
    return Number([...before.matchAll(marker)].at(-1)?.[1] ?? 1);
  }
}
