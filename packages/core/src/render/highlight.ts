import type Prism from 'prismjs';
import { loadPeer } from '../load/peers.ts';
import { escapeHtml } from '../markup/write.ts';

type LoadLanguages = ((names: string[]) => void) & { silent: boolean };
interface Components {
  languages: Record<string, { alias?: string | string[] }>;
}

/** Code as HTML with Prism's classes. A language that Prism does not know is only escaped. */
export function highlight(code: string, language: string, root: string): string {
  const load = <T>(specifier: string): T => loadPeer<T>(specifier, root, 'Highlighting code');
  const prism = load<typeof Prism>('prismjs');
  const wanted = language.toLowerCase();
  if (!Object.hasOwn(prism.languages, wanted)) {
    const [name] =
      Object.entries(load<Components>('prismjs/components.js').languages).find(
        ([key, { alias = [] }]) => key !== 'meta' && [key, alias].flat().includes(wanted),
      ) ?? [];
    if (name) load<LoadLanguages>('prismjs/components/index.js')([name]);
  }
  const grammar = prism.languages[wanted];
  return typeof grammar === 'object' ? prism.highlight(code, grammar, wanted) : escapeHtml(code);
}
