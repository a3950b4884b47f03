import type Prism from 'prismjs';
import { loadPeer } from '../load/peers.ts';
import { escapeHtml } from '../markup/write.ts';

type PrismLanguageLoader = ((names: string[]) => void) & { silent: boolean };

interface PrismComponents {
  languages: Record<string, { alias?: string | string[] }>;
}

function loadPrismModule<T>(specifier: string, root: string): T {
  return loadPeer<T>(specifier, root, 'Highlighting code');
}

/** Prism loads a language only by its main name, such as `typescript` for `ts`. */
function findMainName(language: string, root: string): string | undefined {
  const { languages } = loadPrismModule<PrismComponents>('prismjs/components.js', root);
  for (const [name, { alias = [] }] of Object.entries(languages)) {
    // Prism keeps the settings of the list among the languages.
    if (name === 'meta') continue;
    const names = [name, alias].flat();
    if (names.includes(language)) return name;
  }
  return undefined;
}

function loadLanguage(language: string, root: string): void {
  const name = findMainName(language, root);
  if (!name) return;
  const loadLanguages = loadPrismModule<PrismLanguageLoader>('prismjs/components/index.js', root);
  loadLanguages([name]);
}

/** Code as HTML with Prism's classes. A language that Prism does not know is only escaped. */
export function highlight(code: string, language: string, root: string): string {
  const prism = loadPrismModule<typeof Prism>('prismjs', root);
  const name = language.toLowerCase();
  if (!Object.hasOwn(prism.languages, name)) loadLanguage(name, root);

  const grammar = prism.languages[name];
  if (typeof grammar !== 'object') return escapeHtml(code);
  return prism.highlight(code, grammar, name);
}
