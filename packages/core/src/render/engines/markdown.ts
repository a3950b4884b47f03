import type MarkdownIt from 'markdown-it';
import { findPeer, installCommand, loadPeer } from '../../load/peers.ts';
import type { Project } from '../../project.ts';
import { toArray } from '../../utils/collections.ts';
import type { EngineFactory } from '../engine.ts';
import { highlight } from '../highlight.ts';
import { findReferenceSlots, insertMarks } from '../marks.ts';

export function markdownRenderer({ options, host }: Project): (text: string) => string {
  const { plugins = [], ...settings } = options.engines?.markdown ?? {};
  const Parser = loadPeer<typeof MarkdownIt>('markdown-it', host.root, 'Markdown');
  const hasPrism = !!findPeer('prismjs', host.root);
  let hasWarned = false;
  const parser = new Parser({
    html: true,
    highlight(code: string, language: string) {
      if (language && hasPrism) return highlight(code, language, host.root);
      if (language && !hasWarned) {
        hasWarned = true;
        host.warn(
          `Code in Markdown is not highlighted. To have it so: ${installCommand('prismjs', host.root)}`,
        );
      }
      return '';
    },
    ...settings,
  });
  for (const plugin of plugins) parser.use(...(toArray(plugin) as Parameters<typeof parser.use>));
  return (text) => parser.render(text);
}

export const create: EngineFactory = (project) => {
  const toHtml = markdownRenderer(project);
  return {
    render(template, _data, scope) {
      const html = scope.remember(template, 'markdown', () => toHtml(template.body));
      if (!scope.needsMarks(template)) return html;
      // All of Markdown is literal, so the whole file is the origin of each reference.
      const whole = { start: template.bodyOffset, end: template.text.length };
      return insertMarks(html, findReferenceSlots(html, [], project.sources), (slot) =>
        scope.mark(template, { ...slot, ...whole }),
      );
    },
  };
};
