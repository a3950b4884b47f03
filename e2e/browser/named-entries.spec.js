import { backgroundWidth, expect, got, RED, test } from '../support/browser.js';
import { doc, png } from '../support/site.js';

const REGISTER = `navigator.serviceWorker.register("{{ asset('../../sw.ts') }}")
  .then(() => navigator.serviceWorker.ready).then(({ active }) => active.postMessage(''));
navigator.serviceWorker.onmessage = ({ data }) => { window.got = [data, old, widget]; };`;
const HEAD = `<link rel="stylesheet" href="../../theme.scss"><script src="/js/old.js"></script>
<script src="../../widget.js"></script><script>${REGISTER}</script>`;

const files = {
  'src/pages/a/index.njk': doc(HEAD, '<p>x</p><b>y</b>'),
  'src/sw.ts': `import { word } from './word.js';
self.addEventListener('message', (event: MessageEvent) => event.source.postMessage(word));`,
  'src/word.js': "export const word = 'shared';",
  'src/old.js': 'var old = typeof this;',
  'src/widget.js': "import './widget.css'; import { word } from './word.js'; window.widget = word;",
  'src/widget.css': 'b { color: red }',
  'src/theme.scss': 'p { background: url(./dot.png) }',
  'src/dot.png': png(6),
};
const entries = {
  'sw.js': 'src/sw.ts',
  'js/old.js': 'src/old.js',
  'js/v1/widget.js': 'src/widget.js',
  'css/v1/theme.css': 'src/theme.scss',
};

for (const [host, base] of [
  ['dev', '/app/'],
  ['vite', './'],
  ['rollup', './'],
  ['rolldown', '/app/'],
]) {
  test(`${host}: entries work under their own names`, async ({ open, page }) => {
    const options = { entries, integrity: host !== 'dev', inline: { css: true, js: true } };
    const site = await open(host, { files, base, options }, 'a/index.html');
    await got(page).toEqual(['shared', 'object', 'shared']);
    await expect(page.locator('b')).toHaveCSS('color', RED);
    expect(await backgroundWidth(page.locator('p'))).toBe(6);
    expect(
      await page
        .locator('link')
        .first()
        .evaluate(({ href }) => href),
    ).toBe(site.url('css/v1/theme.css'));
    if (host === 'dev') {
      site.edit({ 'src/word.js': "export const word = 'edited';" });
      await expect.poll(() => page.evaluate(() => window.widget).catch(() => '')).toBe('edited');
      return;
    }
    expect(site.files(/\.js$/)).toEqual(['js/old.js', 'js/v1/widget.js', 'sw.js']);
    expect(site.files(/theme/)).toEqual(['css/v1/theme.css']);
    expect(site.warnings).toEqual([]);
  });
}
