// The code that Pagewright runs in the browser during development.
import type { HtmlTagDescriptor } from 'vite';
import { injectTags } from '../html-tags.ts';

export const CLIENT_ID = '/@pagewright/client';
export const VITE_CLIENT_PATH = '@vite/client';

/** Files that are saved together, or once more by a formatter, then cost one reload. */
const RELOAD_DELAY_MS = 50;

/** Tells the server the ticket of the page in its tab, and reloads when that page is stale. */
export const CLIENT_CODE = [
  "const ticket = document.querySelector('script[data-pagewright]')?.dataset.pagewright;",
  "import.meta.hot.on('pagewright:stale', (tickets) => {",
  `  if (tickets.includes(ticket)) setTimeout(() => location.reload(), ${RELOAD_DELAY_MS});`,
  '});',
  "import.meta.hot.send('pagewright:hello', ticket);",
  // A plugin that updates its virtual sheet takes it for a module, though a page may link it.
  "import.meta.hot.on('vite:beforeUpdate', ({ updates }) => updates.forEach((update) => {",
  "  if (update.path.endsWith('?direct')) update.type = 'css-update';",
  '}));',
].join('\n');

/**
 * Stands in for what Vite's transforms import from its client, when modules are joined into a
 * classic script. Such a script is not updated in place: its page reloads.
 */
export const VITE_CLIENT_STUB = [
  'export const createHotContext = () => ' +
    "new Proxy({}, { get: (_, key) => (key === 'data' ? {} : () => {}) });",
  'export const updateStyle = (_id, textContent) => ' +
    // A worker has no document.
    "typeof document === 'object' && " +
    "document.head.append(Object.assign(document.createElement('style'), { textContent }));",
  'export const removeStyle = () => {};',
  'export const injectQuery = (url) => url;',
].join('\n');

/** Adds Vite's client and Pagewright's to a page. */
export function injectClients(html: string, output: string, base: string, ticket: string): string {
  const viteClient: HtmlTagDescriptor = {
    tag: 'script',
    attrs: { type: 'module', src: base + VITE_CLIENT_PATH },
  };
  const pagewrightClient: HtmlTagDescriptor = {
    tag: 'script',
    attrs: { type: 'module', src: base + CLIENT_ID.slice(1), 'data-pagewright': ticket },
  };
  return injectTags(html, output, [viteClient, pagewrightClient]);
}
