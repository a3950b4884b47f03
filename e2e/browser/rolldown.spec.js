// Rolldown lacks the hooks that give lazy chunks their CSS under Rollup. Both must show the same.
import { backgroundWidth, BLACK, expect, got, RED, test } from '../support/browser.js';
import { doc, inPages, png } from '../support/site.js';

const NAMES = ['sheet', 'wrapper', 'pure', 'code', 'shared', 'nested'];
const script = (name) => `<script type="module" src="${name}"></script>`;
const paragraphs = NAMES.map((name) => `<p id="${name}">x</p>`).join('');

const lazyFiles = inPages({
  'sub/index.html': doc(script('../main.js'), `${paragraphs}<button>go</button>`),
  'other.html': doc(script('./other.js')),
  'other.js': "import { word } from './shared.js'; window.got = word();",
  'main.js': `
    const colorOf = (id) => getComputedStyle(document.getElementById(id)).color;
    document.querySelector('button').onclick = async () => {
      window.label = 'é😀';
      await import('./sheet.css');
      await import('./wrapper.js');
      await import('./pure.js');
      const { load } = await import('./code.js');
      const { word } = await import('./shared.js');
      const { default: names } = await load();
      document.getElementById('nested').className = names.box;
      window.got = [word(), ...${JSON.stringify(NAMES)}.map(colorOf)];
    };`,
  'wrapper.js': "import './wrapper.css';",
  'pure.js': "import './pure.css'; export const unused = 1;",
  'code.js': "import './code.css'; export const load = () => import('./nested.module.css');",
  'shared.js': "import './shared.css'; export const word = () => document.compatMode;",
  'nested.module.css': '.box { color: red }',
  ...Object.fromEntries(NAMES.map((name) => [`${name}.css`, `#${name} { color: red }`])),
});

const queryFiles = inPages({
  'sub/index.html': doc(script('../main.js'), '<p>x</p><b>x</b>'),
  'main.js': `
    import href from './linked.scss?url';
    import text from './text.css?inline';
    document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
    document.head.append(Object.assign(document.createElement('style'), { textContent: text }));`,
  'linked.scss': 'p { color: red; background: url(./a.png) }',
  'text.css': 'b { color: red; background: url(./b.png) }',
  'a.png': png(3),
  'b.png': png(4),
});

const SETUPS = {
  'a base': { base: '/site/', options: { integrity: true } },
  'a relative base': { base: './', sourcemap: true },
  iife: { base: './', rollup: { output: { format: 'iife' } } },
  'one file': { options: { inline: true }, fromDisk: true },
};

/** An IIFE links the CSS of its lazy modules, but does not wait for it. */
async function expectLazyStyles(page, waitsForCss = true) {
  await page.click('button');
  for (const id of NAMES) await expect(page.locator(`#${id}`)).toHaveCSS('color', RED);
  if (waitsForCss) await got(page).toEqual(['CSS1Compat', ...NAMES.map(() => RED)]);
}

for (const host of ['rollup', 'rolldown']) {
  for (const [name, setup] of Object.entries(SETUPS)) {
    test(`${host}, ${name}: a lazy import brings its CSS`, async ({ open, page }) => {
      await open(host, { ...setup, files: lazyFiles }, 'sub/index.html');
      await expect(page.locator('#code')).toHaveCSS('color', BLACK);
      await expectLazyStyles(page, name !== 'iife');
    });

    test(`${host}, ${name}: ?url and ?inline sheets`, async ({ open, page }) => {
      await open(host, { ...setup, files: queryFiles }, 'sub/index.html');
      await expect(page.locator('p')).toHaveCSS('color', RED);
      expect(await backgroundWidth(page.locator('p'))).toBe(3);
      expect(await backgroundWidth(page.locator('b'))).toBe(4);
    });
  }
}

const ROLLDOWN_OUTPUTS = {
  minify: { minify: true },
  strictExecutionOrder: { strictExecutionOrder: true },
  'a group of lazy modules': {
    codeSplitting: { groups: [{ name: 'g', test: /code|shared|pure/ }] },
  },
  'a group with the importer': {
    codeSplitting: { groups: [{ name: 'g', test: /main|code\.js/ }] },
  },
};

for (const [name, output] of Object.entries(ROLLDOWN_OUTPUTS)) {
  test(`rolldown, ${name}: a lazy import brings its CSS`, async ({ open, page }) => {
    await open('rolldown', { files: lazyFiles, rollup: { output } }, 'sub/index.html');
    await expectLazyStyles(page);
  });
}

test('`define` and `target` reach classic scripts and inline modules', async ({ open, page }) => {
  const files = inPages({
    'index.html': doc(
      '<script src="./old.js"></script><script type="module">window.got = [old, __RELEASE__]</script>',
    ),
    'old.js': 'var old = window.missing ?? __RELEASE__;',
  });
  const transform = { define: { __RELEASE__: '7' }, target: 'es2019' };
  const site = await open('rolldown', { files, rollup: { transform } });
  await got(page).toEqual([7, 7]);
  expect(site.files(/js$/).map(site.read).join()).not.toContain('??');
});

const mergedFiles = inPages({
  'index.html': doc(script('./main.js'), '<p>x</p>'),
  'main.js': "import('./first.js').then((it) => it.load()).then((it) => (window.got = it.mode()));",
  'first.js': "export const load = () => import('./second.js');",
  'second.js': "import './second.css'; export const mode = () => document.compatMode;",
  'second.css': 'p { color: red }',
});
const MERGES = {
  'one chunk for all': { manualChunks: () => 'all' },
  'one lazy chunk': { manualChunks: (id) => (/first|second/.test(id) ? 'lazy' : undefined) },
  inlineDynamicImports: { inlineDynamicImports: true },
};

for (const host of ['rollup', 'rolldown']) {
  for (const [name, output] of Object.entries(MERGES)) {
    test(`${host}: a lazy module keeps its CSS with ${name}`, async ({ open, page }) => {
      const site = await open(host, { files: mergedFiles, rollup: { output } });
      await got(page).toBe('CSS1Compat');
      await expect(page.locator('p')).toHaveCSS('color', RED);
      const isTurnedOff = host === 'rollup' && !!output.inlineDynamicImports;
      expect(site.warnings.join().includes('is turned off')).toBe(isTurnedOff);
    });
  }
}
