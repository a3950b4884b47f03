// Finds the code of a Pug template with Pug's own lexer.
import type { CodeList } from '../../template-syntax.ts';
import type { PugToken, RequirePug } from './library.ts';

const TOKENS_WITH_CODE = /^(?:(?:interpolated-)?code|&?attributes?|(?:else-)?if|while|interp)/;

function codeOfToken({ type, val, args, code }: PugToken): string | undefined {
  if (type === 'case') return `switch (${val})`;
  if (type === 'when') return `case ${val}:`;
  if (type === 'each' || type === 'eachOf') return `for (${val} of ${code})`;
  return TOKENS_WITH_CODE.test(type) ? String(val) : args;
}

export function pugSyntax(pug: RequirePug): CodeList {
  function listCode(text: string): string[] {
    const tokens = pug('pug-lexer')(text, {});
    // A block of code comes as lines of text.
    let isInCodeBlock = false;
    return tokens.flatMap((token) => {
      if (token.type === 'blockcode') isInCodeBlock = true;
      if (token.type === 'end-pipeless-text') isInCodeBlock = false;
      return (isInCodeBlock ? token.val : codeOfToken(token)) ?? [];
    });
  }
  return { listCode };
}
