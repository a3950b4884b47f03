// `require()` of assets and templates, as scripts that were written for webpack have it.
import { expect, got, RED, test } from '../support/browser.js';
import { png } from '../support/site.js';

const FILES = {
  'src/a.png': png(11),
  'src/flags/de.png': png(21),
  'src/flags/fr.png': png(22),
  'src/note.txt': 'note',
  'src/red.css': 'body { color: red }',
  'src/card.pug': 'b(title=name)= name',
  'src/mail/hello.pug': 'i hello',
};
/** Leaves each picture's width, and any other value, in `window.got`. */
const REPORT = `<script>
  window.got = {};
  function report(name, urls, ...values) {
    const widthOf = (src) => {
      const image = Object.assign(new Image(), { src });
      return image.decode().then(() => image.naturalWidth);
    };
    Promise.all(urls.map(widthOf)).then((widths) => (got[name] = [...widths, ...values]));
  }
</script>`;
const uses = (name) => `
  var id = 'fr', kept = require('../a.png'), { default: taken } = require('../a.png');
  var failure;
  try { require('../flags/' + id.repeat(2) + '.png'); } catch (error) { failure = error.message; }
  report('${name}',
    [require('@/a.png'), require('../a.png').default, kept.default, taken,
      require('../a.png?inline'),
      require(\`../flags/\${id}.png\`), require('@/flags/' + 'de'.slice() + '.png').default],
    typeof require('../a.png'), require('../note.txt?raw'), require('../card.pug')({ name: 'a' }),
    require('../card.pug').default({ name: 'b' }), require('../card.pug?render&name=c'),
    require('../mail?templates').hello(), ((require) => require('../a.png'))(String), failure);`;
const RESULT = [
  [11, 11, 11, 11, 11, 22, 21, 'string', 'note'],
  ['<b title="a">a</b>', '<b title="b">b</b>', '<b title="c">c</b>', '<i>hello</i>', '../a.png'],
  '"../flags/frfr.png" is not in the bundle: it is no file that matches ../flags/*.png.',
].flat();

const setup = (body, files, more) => ({
  base: '/site/',
  alias: { '@': 'src' },
  files: { ...FILES, 'src/pages/index.html': `<!DOCTYPE html>${REPORT}${body}`, ...files },
  ...more,
});
const messagesOf = (site) => site.warnings ?? site.log;

for (const name of ['vite', 'dev', 'rollup', 'rollup alone', 'rolldown']) {
  const [host, bare] = name.split(' ');

  test(`${name}: each kind of script gets the values`, async ({ open, page }) => {
    const body = `<script src="./classic.js"></script>
      <script type="module" src="./module.js"></script>
      <script>${uses('inline')} var isGlobal = true;</script>
      <script type="module">${uses('inlineModule')}</script><script src="./guarded.js"></script>`;
    const files = {
      'src/pages/classic.js': uses('classic'),
      'src/pages/module.js': `import './imported.js'; ${uses('module')}`,
      'src/pages/imported.js': uses('imported'),
      'src/pages/guarded.js': `function show() { if (report) { ${uses('guarded')} } } show();`,
    };
    const site = await open(host, setup(body, files, { bare }));
    const kinds = ['classic', 'module', 'imported', 'inline', 'inlineModule', 'guarded'];
    await got(page).toEqual(Object.fromEntries(kinds.map((kind) => [kind, RESULT])));
    expect(await page.evaluate('[isGlobal, typeof show]')).toEqual([true, 'function']);
    expect(messagesOf(site)).toEqual([]);
  });

  test(`${name}: a required sheet applies`, async ({ open, page }) => {
    const files = {
      'src/pages/a.js': "require('../red.css'); window.got = require('../red.css?inline');",
      'src/top.css': 'body { top: 1px }',
    };
    const body = `<script src="./a.js"></script><script>require('../top.css');</script>`;
    const site = await open(host, setup(body, files, { bare }));
    await expect(page.locator('body')).toHaveCSS('color', RED);
    await expect(page.locator('body')).toHaveCSS('top', '1px');
    await got(page).toContain('color');
    expect(messagesOf(site)).toEqual([]);
  });

  if (bare) continue;
  test(`${name}: in CommonJS and TypeScript`, async ({ open, page }) => {
    const files = {
      'src/pages/a.js': `require('../red.css'); var all = { a: require('../a.png') };
        report('outer', [require('./b.js').url, require('./b.js').url.default, all.a, all.a.default]);`,
      'src/pages/b.js': `exports.url = require('../a.png'); ${uses('common')}`,
      'src/pages/c.ts': `declare const require: (path: string) => any;
        type É = { require(path: string): 'é' }; export const size: number = 1; ${uses('typed')}`,
    };
    const body = '<script src="./a.js"></script><script type="module" src="./c.ts"></script>';
    const site = await open(host, setup(body, files));
    await got(page).toEqual({ outer: [11, 11, 11, 11], common: RESULT, typed: RESULT });
    await expect(page.locator('body')).toHaveCSS('color', RED);
    expect(messagesOf(site)).toEqual([]);
  });
}

test('dev: a new file joins a computed path', async ({ open, page }) => {
  const files = {
    'src/flag.pug': 'img(src=require(`./flags/${id}.png`))',
    'src/pages/a.js': `import flag from '../flag.pug';
      const id = 'it';
      try { window.got = [require(\`../flags/\${id}.png\`), flag({ id })].join(); }
      catch { window.got = 'missing'; }`,
  };
  const site = await open('dev', setup('<script type="module" src="./a.js"></script>', files));
  await got(page).toBe('missing');
  site.edit({ 'src/flags/it.png': png(23) });
  await got(page).toMatch(/it\.png.*it\.png/);
});

test('dev: a CommonJS file gets a warning where it is loaded as a module', async ({
  open,
  page,
  problems,
}) => {
  const files = {
    'src/pages/entry.js': "\nrequire('./value.js');",
    'src/pages/outer.js': "import './inner.js';",
    'src/pages/inner.js': "require('./other.js');",
    'src/pages/classic.js': "window.got = require('./joined.js');",
    'src/pages/joined.js': "module.exports = require('./value.js');",
    'src/pages/value.js': 'module.exports = 1;',
    'src/pages/other.js': '',
  };
  const body = `<script type="module" src="./entry.js"></script>
    <script type="module" src="./outer.js"></script><script src="./classic.js"></script>`;
  const site = await open('dev', setup(body, files, { base: '/site/' }));
  await got(page).toBe(1);
  await expect
    .poll(() => site.log.toSorted())
    .toEqual([
      expect.stringMatching(/entry\.js:2:\d+: require\("\.\/value\.js"\) is left in a module/),
      expect.stringMatching(/inner\.js:1:\d+: require\("\.\/other\.js"\) is left in a module/),
    ]);
  expect(problems.splice(0)).toEqual(Array(2).fill('require is not defined'));
});

test('rollup alone: a CommonJS file gets a warning where it is built as a module', async ({
  open,
  page,
  problems,
}) => {
  const files = {
    'src/pages/entry.js': "require('./value.cjs');",
    'src/pages/classic.js': "window.got = require('./value.cjs');",
    'src/pages/value.cjs': 'module.exports = 1;',
  };
  const body =
    '<script src="./classic.js"></script><script type="module" src="./entry.js"></script>';
  const site = await open('rollup', setup(body, files, { bare: true }));
  await got(page).toBe(1);
  expect(site.warnings).toEqual([expect.stringMatching(/entry\.js:1:\d+: require.* is left in/)]);
  expect(problems.splice(0)).toEqual(['require is not defined']);
});
