// Finds the tags of an Eta template with Eta's own parser.
import type { Eta } from 'eta';
import {
  type EmbeddedSyntax,
  embeddedSyntax,
  type EmbeddedTag,
  withoutPrintedInclude,
} from './embedded-js.ts';

/** Eta's types for tags that run, print escaped and print raw. The others are custom tags. */
const JAVASCRIPT_TYPES = new Set(['e', 'i', 'r']);
/** A layout gets the HTML that it wraps as `body`. */
const RENDERED_HTML = /\b(?:include|capture|block|body|__eta)\b/;
const PRINTED_BODY = /^\W+(?:\w+\.)?body\W+$/;

function mayCapture(tag: string): boolean {
  return !PRINTED_BODY.test(tag) && RENDERED_HTML.test(withoutPrintedInclude(tag));
}

export function etaSyntax(eta: Eta): EmbeddedSyntax {
  const [opener, closer] = eta.config.tags;
  // These settings would change the text before it is read.
  const config = { ...eta.config, plugins: [], rmWhitespace: false, debug: false };

  function findTags(text: string): EmbeddedTag[] {
    const tags: EmbeddedTag[] = [];
    let end = 0;
    for (const node of eta.parse.call({ config } as unknown as Eta, text)) {
      if (typeof node === 'string') continue;
      // The parser gives each tag's content in order, but no offsets.
      const start = text.indexOf(opener, end);
      const codeStart = text.indexOf(node.val, start + opener.length);
      const code = { start: codeStart, end: codeStart + node.val.length };
      end = text.indexOf(closer, code.end) + closer.length;
      tags.push(JAVASCRIPT_TYPES.has(node.t) ? { start, end, code } : { start, end });
    }
    return tags;
  }
  return { ...embeddedSyntax(findTags), mayCapture };
}
