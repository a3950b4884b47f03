import type MarkdownIt from 'markdown-it';
import { findPeer, installCommand, loadPeer } from '../../load/peers.ts';
import type { Source } from '../../load/source.ts';
import type { Project } from '../../project.ts';
import { toArray } from '../../utils/collections.ts';
import { markSlot, needsMarks } from '../annotate.ts';
import { memoize } from '../compile-cache.ts';
import type { EngineFactory } from '../engine.ts';
import { highlight } from '../highlight.ts';
import { findReferenceSlots, insertMarks } from '../marks.ts';
import type { Scope } from '../scope.ts';

export const create: EngineFactory = (project) => {
  const toHtml = createMarkdownRenderer(project);
  return {
    render(template, _data, scope) {
      const html = memoize(scope, template, 'markdown', () => toHtml(template.body));
      if (!needsMarks(scope, template)) return html;
      return markReferences(html, template, scope);
    },
  };
};

export function createMarkdownRenderer(project: Project): (text: string) => string {
  const { plugins = [], ...options } = project.options.engines?.markdown ?? {};
  const Parser = loadPeer<typeof MarkdownIt>('markdown-it', project.host.root, 'Markdown');
  const parser = new Parser({
    html: true,
    highlight: createHighlighter(project),
    ...options,
  });
  for (const plugin of plugins) {
    const pluginAndOptions = toArray(plugin) as Parameters<typeof parser.use>;
    parser.use(...pluginAndOptions);
  }
  return (text) => parser.render(text);
}

/** markdown-it's `highlight` option. On an empty result, markdown-it just escapes the code. */
function createHighlighter({ host }: Project): (code: string, language: string) => string {
  const hasPrism = !!findPeer('prismjs', host.root);
  let hasWarned = false;
  return (code, language) => {
    if (!language) return '';
    if (hasPrism) return highlight(code, language, host.root);
    if (!hasWarned) {
      hasWarned = true;
      const command = installCommand('prismjs', host.root);
      host.warn(`Code in Markdown is not highlighted. To have it so: ${command}`);
    }
    return '';
  };
}

/** All of Markdown is literal text, so the whole file is the origin of each reference. */
function markReferences(html: string, template: Source, scope: Scope): string {
  const start = template.bodyOffset;
  const end = template.text.length;
  const slots = findReferenceSlots(html, [], scope.project.attributeSources);
  return insertMarks(html, slots, (slot) => markSlot(scope, template, { ...slot, start, end }));
}
