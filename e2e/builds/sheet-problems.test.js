// What Vite's CSS pipeline gets wrong, or reports with no place.
import { describe, expect, onTestFinished, test } from 'vitest';
import { build, dev, failure, HOSTS } from '../support/hosts.js';
import { doc, inPages, png } from '../support/site.js';

const link = (href) => `<link rel="stylesheet" href="${href}">`;
const script = (src) => `<script type="module" src="${src}"></script>`;

function siteWith(sheets) {
  const [entry] = Object.keys(sheets);
  const nearMisses = {
    'x/tone.css': '',
    'x/tone.less': '',
    'x/tone.styl': '',
    'x/logo.png': png(1),
  };
  const files = inPages({ 'index.html': link(`./${entry}`), ...nearMisses, ...sheets });
  return { files, alias: { '@x': 'src/pages/x' } };
}

async function requestSheet(setup, entry) {
  const server = await dev(setup);
  onTestFinished(server.close);
  const { status } = await server.get(`src/pages/${entry}`, { accept: 'text/css' });
  return { status, log: server.log.join('\n') };
}

describe.each([
  [
    'x/p.css:2:10',
    './tones.css',
    { 'a.css': '@import "x/p.css";', 'x/p.css': '\n@import "./tones.css";' },
  ],
  [
    'a.css:2:13',
    'x/tones.css',
    { 'a.css': '/* @import "x/tones.css"; */\n@import url(x/tones.css);' },
  ],
  ['a.css:2:10', '@x/tones.css', { 'a.css': '\n@import "@x/tones.css";' }],
  ['a.scss:2:10', './x/tones.css', { 'a.scss': '\n@import "./x/tones.css";' }],
  ['x/p.less:2:10', 'tones', { 'a.less': '@import "x/p";', 'x/p.less': '\n@import "tones";' }],
  ['x/p.styl:2:10', 'tones', { 'a.styl': '@import "x/p"', 'x/p.styl': '\n@import "tones"' }],
  ['a.css:2:14', '@x/logos.png', { 'a.css': '\na{cursor:url(@x/logos.png#a)}' }],
  [
    'p.css:2:14',
    '@x/logos.png',
    { 'a.css': '@import "p.css";', 'p.css': '\na{cursor:url(@x/logos.png)}' },
  ],
])('%s names the missing %s', (place, path, sheets) => {
  function expectExplained(message) {
    expect(message).toContain(`src/pages/${place}: Cannot find "${path}".`);
    expect(message).toMatch(/> 2 \| [^]*Did you mean src\/pages\/x\/(?:tone|logo)\./);
  }

  test('in a build', async () => {
    expectExplained(await failure('vite', siteWith(sheets)));
  });

  test('in the dev server', async () => {
    const { status, log } = await requestSheet(siteWith(sheets), Object.keys(sheets)[0]);
    expect(status).toBe(500);
    expectExplained(log);
  });
});

test('a missing import in a style element names the line of the page', async () => {
  const files = inPages({ 'index.html': '<p>\n<style lang="less">\n@import "gone";</style>' });
  expect(await failure('vite', { files })).toContain('index.html:3:10: Cannot find "gone".');
});

test('an aliased url() that Sass has rebased is a warning at its line', async () => {
  const sheets = { 'a.scss': '@use "x/p";', 'x/_p.scss': '\na{cursor:url("@x/logos.png")}' };
  const { warnings } = await build('vite', siteWith(sheets));
  expect(warnings).toEqual([expect.stringContaining('_p.scss:2:15: Cannot find "@x/logos.png".')]);
});

test('the dev server says nothing of an aliased url() that is found, or never used', async () => {
  const text = '@mixin m { cursor: url("@x/gone.png") } a { cursor: url("@x/logo.png") }';
  const response = await requestSheet(siteWith({ 'a.scss': text }), 'a.scss');
  expect(response).toEqual({ status: 200, log: '' });
});

describe.each([true, false])('the order of imported CSS, with cssCodeSplit %s', (cssCodeSplit) => {
  const imports = (names) =>
    `${[...names].map((name) => `import './${name}.css';\n`).join('')}alert();`;

  test.each([
    ['asz', 's'],
    ['as', 's'],
    ['saz', 's'],
    ['st', 'ts'],
    ['st', 'st'],
    ['az', 's'],
  ])('is warned of only if it differs, for %s and %s', async (one, two) => {
    const site = await build('vite', {
      files: inPages({
        'index.html': doc(script('./one.js')),
        'again.html': doc(script('./one.js')),
        'two.html': doc(script('./two.js')),
        'one.js': imports(one),
        'two.js': imports(two),
        ...Object.fromEntries(
          [...'astz'].map((name) => [`${name}.css`, `${name}{}\n.${name}{top:0}`]),
        ),
      }),
      vite: { build: { cssCodeSplit } },
    });
    for (const [page, entry, written] of [
      ['index.html', 'one.js', one],
      ['two.html', 'two.js', two],
    ]) {
      const names = [...site.css(page).matchAll(/\.(\w)\{/g)].map(([, name]) => name);
      const built = names.filter((name) => written.includes(name)).join('');
      const warnings = site.warnings.filter((message) => message.includes(`${entry}:`));
      expect(warnings).toEqual(
        built === written ? [] : [expect.stringMatching(/\.js:\d:\d+: .*\.css, .*\.css, but/)],
      );
    }
  });
});

describe.each(HOSTS)('%s: a mistake in a compiled <style>', (host) => {
  const pageWith = (css) =>
    inPages({ 'index.html': `<p>x</p>\n<style lang="scss">\n${css}</style>` });

  test('is placed in the page', async () => {
    const message = await failure(host, { files: pageWith('a { top: $none }') });
    expect(message).toMatch(/index\.html[: ]3:10/);
  });

  test('has its line if it is a missing file', async () => {
    const setup = { files: pageWith('a { mask: url(no.png) }'), options: { missing: 'warn' } };
    const { warnings } = await build(host, setup);
    expect(warnings).toEqual([expect.stringContaining('index.html:3:15: Cannot find "no.png"')]);
  });
});

describe.each(HOSTS)("%s: additionalData does not move a mistake's place", (host) => {
  const messageFor = (type, text, additionalData) => {
    const files = inPages({
      'index.html': `<link rel="stylesheet" href="./a.${type}">`,
      [`a.${type}`]: text,
    });
    return failure(host, { files, css: { preprocessorOptions: { [type]: { additionalData } } } });
  };

  test.each([
    ['scss', 'a { mask: url(no.png) }', 15],
    ['scss', 'a { top: $none }', 10],
    ['less', 'a { top: @none }', 10],
    ['styl', 'a { mask: url(no.png) }', 15],
    ['styl', 'error("no")', 1],
  ])('%s, %s', async (type, rule, column) => {
    const data = '// a\n// b\n';
    for (const additionalData of [data, (source) => data + source]) {
      const message = await messageFor(type, `\n${rule}`, additionalData);
      expect(message).toContain(`a.${type}:2:${column}:`);
    }
  });

  test.each([
    ['scss', 'a { top: $none }', 10],
    ['less', 'a { top: @none }', 10],
    ['styl', 'error("no")', 1],
  ])('in %s that plain CSS imports, and in its partial', async (type, rule, column) => {
    const css = { preprocessorOptions: { [type]: { additionalData: '// a\n// b\n' } } };
    const messageWith = (imported) => {
      const files = inPages({
        'index.html': '<link rel="stylesheet" href="./plain.css">',
        'plain.css': `@import "./${imported}.${type}";`,
        [`outer.${type}`]: `@import "./wrong.${type}";`,
        [`wrong.${type}`]: `\n${rule}`,
      });
      return failure(host, { files, css });
    };
    // Vite drops the place of Less's error here, so there is none to give.
    const isLost = host === 'vite' && type === 'less';
    const expected = isLost ? 'plain.css: variable @none' : `wrong.${type}:2:${column}:`;
    expect(await messageWith('wrong')).toContain(expected);
    expect(await messageWith('outer')).toContain(expected);
  });

  test('on the first line, or inside the data', async () => {
    expect(await messageFor('scss', 'a { top: $none }', '$a: 1;')).toContain('a.scss:1:10:');
    const inData = await messageFor('scss', 'a { top: 0 }', '$a: $none;');
    expect(inData).toMatch(/a\.scss: Undefined[^]*is in "additionalData": \$a: \$none;/);
  });

  test('nor does an ignored URL show in its frame', async () => {
    const text = 'a { mask: url(/api/a.png);\ntop: $none }';
    const files = inPages({
      'index.html': '<link rel="stylesheet" href="./a.scss">',
      'a.scss': text,
    });
    const css = { preprocessorOptions: { scss: { additionalData: '\n' } } };
    const message = await failure(host, { files, css, options: { ignore: [/^\/api/] } });
    expect(message).toMatch(/a\.scss:2:6:[^]*url\(\/api\/a\.png\)/);
  });
});

test.each(HOSTS)('%s: a mistake in a Less partial has its place', async (host) => {
  const files = inPages({
    'index.html': '<link rel="stylesheet" href="./a.less">',
    'a.less': '@import "b";',
    'b.less': '\n\na { top: @none }',
  });
  expect(await failure(host, { files })).toContain('src/pages/b.less:3:10: variable @none');
});
