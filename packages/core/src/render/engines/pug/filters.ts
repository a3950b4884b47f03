import { escapeHtml, writeTag } from '../../../markup/write.ts';
import type { Project } from '../../../project.ts';
import { highlight } from '../../highlight.ts';
import { markdownRenderer } from '../markdown.ts';

type Filter = (text: string, attributes: Record<string, unknown>) => string;

/** `:highlight(js)` gives its language as a bare attribute. */
const bareAttribute = (attributes: Record<string, unknown>): string | undefined =>
  Object.keys(attributes).find((name) => attributes[name] === true);

export function builtInFilters(project: Project): Record<string, Filter> {
  let toHtml: ((text: string) => string) | undefined;
  return {
    escape: escapeHtml,
    code: (text, attributes) =>
      writeTag('code', { class: bareAttribute(attributes) }, escapeHtml(text)),
    highlight(text, attributes) {
      const language = String(attributes.lang ?? bareAttribute(attributes) ?? 'text');
      const code = writeTag(
        'code',
        { class: `language-${language}` },
        highlight(text, language, project.host.root),
      );
      return text.trim().includes('\n')
        ? writeTag('pre', { class: `language-${language}` }, code)
        : code;
    },
    markdown: (text) => (toHtml ??= markdownRenderer(project))(text),
  };
}
