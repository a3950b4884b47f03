import { findPeer, installCommand } from '../../../load/peers.ts';
import type { Source } from '../../../load/source.ts';
import type { Project } from '../../../project.ts';
import { toArray } from '../../../utils/collections.ts';
import { markSlot, needsMarks } from '../../annotate.ts';
import { memoize, takeWorkerResult } from '../../compile-cache.ts';
import type { EngineFactory } from '../../engine.ts';
import { highlight } from '../../highlight.ts';
import { findReferenceSlots, insertMarks } from '../../marks.ts';
import type { Scope } from '../../scope.ts';
import { createParser } from './translate.ts';

export const create: EngineFactory = (project) => {
  const renderText = createMarkdownRenderer(project);
  const settings = project.options.engines?.markdown ?? {};

  function toHtml(template: Source, scope: Scope): string {
    const { body } = template;
    return takeWorkerResult(scope, template, body, 'markdown', settings) ?? renderText(body);
  }
  return {
    render(template, _data, scope) {
      const html = memoize(scope, template, 'markdown', () => toHtml(template, scope));
      if (!needsMarks(scope, template)) return html;
      return markReferences(html, template, scope);
    },
  };
};

export function createMarkdownRenderer(project: Project): (text: string) => string {
  const { plugins = [], ...options } = project.options.engines?.markdown ?? {};
  const parser = createParser(project.host.root, {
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
