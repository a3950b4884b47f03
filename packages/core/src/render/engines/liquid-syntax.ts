// Finds the code of a Liquid template with Liquid's own tokenizer.
import type * as LiquidJs from 'liquidjs';
import type { Span } from '../../markup/edits.ts';
import type { TemplateSyntax } from '../template-syntax.ts';

export function liquidSyntax(
  { Tokenizer, TypeGuards }: typeof LiquidJs,
  { options }: LiquidJs.Liquid,
): TemplateSyntax {
  function findCode(text: string): Span[] {
    const spans: Span[] = [];
    let isInComment = false;
    for (const token of new Tokenizer(text, options.operators).readTopLevelTokens(options)) {
      const { begin: start, end } = token;
      const tagName = TypeGuards.isTagToken(token) ? token.name : '';
      if (tagName === 'comment') isInComment = true;
      if (tagName === 'endcomment') isInComment = false;
      if (isInComment || !TypeGuards.isHTMLToken(token)) spans.push({ start, end });
    }
    return spans;
  }
  return { findCode };
}
