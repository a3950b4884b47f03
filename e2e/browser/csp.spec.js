// The hosts that `csp` allows. A second server on this machine stands for a CDN.
import { expect, got, RED, serveFolder, test } from '../support/browser.js';
import { HOSTS } from '../support/hosts.js';
import { doc, inPages, makeSite } from '../support/site.js';

const REMOTE_FILES = { 'a.js': 'window.got = "remote";', 'a.css': 'p { color: red }' };
const module = (code) => `<script type="module">${code}</script>`;

const PAGES = {
  'tags with no scheme': (host) => ({
    head: `<script src="//${host}/a.js"></script><link rel="stylesheet" href="//${host}/a.css">`,
  }),
  'an import map and a preload': (host) => ({
    head:
      `<script type="importmap">{ "imports": { "a": "http://${host}/a.js" } }</script>` +
      module('import "a";') +
      `<link rel="preload" as="style" href="//${host}/a.css" onload="this.rel='stylesheet'">`,
  }),
  'imports in the page': (host) => ({
    head: `${module(`import "//${host}/a.js";`)}<style>@import "//${host}/a.css";</style>`,
  }),
  'imports in built files': (host) => ({
    head: '<script type="module" src="./main.js"></script><link rel="stylesheet" href="./main.css">',
    'main.js': `import("http://${host}/a.js"); window.text = 'import "https://other.example/b.js"';`,
    'main.css': `@import url(http://${host}/a.css); i { top: 0 }`,
  }),
};

for (const host of HOSTS) {
  for (const [name, filesFor] of Object.entries(PAGES)) {
    test(`${host}: csp allows the host of ${name}`, async ({ open, page }) => {
      const folder = makeSite(REMOTE_FILES);
      const remote = await serveFolder(() => folder, '/');
      try {
        const { head, ...more } = filesFor(new URL(remote.origin).host);
        const files = inPages({ 'index.html': doc(head, '<p>x</p>'), ...more });
        const site = await open(host, { files, options: { csp: true } });
        await got(page).toBe('remote');
        await expect(page.locator('p')).toHaveCSS('color', RED);
        expect(site.read()).not.toContain('other.example');
      } finally {
        await remote.close();
      }
    });
  }
}

for (const [name, start, options] of [
  [
    'inline: true',
    'const worker = new Worker(new URL("./w.js", import.meta.url));',
    { inline: true },
  ],
  ['its query', 'import Started from "./w.js?worker&inline"; const worker = new Started();', {}],
]) {
  test(`csp allows a worker that is inlined by ${name}`, async ({ open, page }) => {
    const files = inPages({
      'index.html': doc('<script type="module" src="./main.js"></script>'),
      'main.js': `${start} worker.onmessage = ({ data }) => (window.got = data);`,
      'w.js': 'postMessage("ran");',
    });
    const site = await open('vite', { files, options: { csp: true, ...options } });
    await got(page).toBe('ran');
    expect(site.read()).not.toMatch(/script-src[^;]*data:/);
  });
}
