// The step that needs only a template's text, so that a worker thread can run it too.
import type MarkdownIt from 'markdown-it';
import { loadPeer } from '../../../load/peers.ts';
import type { Translate } from '../../ahead/protocol.ts';

export function createParser(root: string, options: object): InstanceType<typeof MarkdownIt> {
  const Parser = loadPeer<typeof MarkdownIt>('markdown-it', root, 'Markdown');
  return new Parser({ html: true, ...options });
}

/** What Prism makes of code depends on the languages that it has loaded for earlier pages. */
function leaveToMainThread(_code: string, language: string): string {
  if (language) throw new Error('Only the main thread highlights code.');
  return '';
}

export function translator(root: string, options: object): Translate {
  const parser = createParser(root, { highlight: leaveToMainThread, ...options });
  return ({ body }) => parser.render(body);
}
