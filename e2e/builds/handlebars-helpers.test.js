import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Handlebars from 'handlebars';
import { describe, expect, test } from 'vitest';
import { build, failure, HOSTS } from '../support/hosts.js';
import { elementsOf, png } from '../support/site.js';

const IMG = '<img src="./a.png">';
const PICTURES = { 'src/pages/a.png': png(1), 'src/partials/a.png': png(2) };
const asFunction = (files) => ({
  ...files,
  'src/pages/app.html': '<script type="module" src="./app.js"></script>',
  'src/pages/app.js': `import card from './_card.hbs'; globalThis.card = card;`,
});

async function page(text, options, files) {
  const site = await build('rollup', { files: { 'src/pages/index.hbs': text, ...files }, options });
  return site.read();
}

describe('assign and include', () => {
  const TEXT =
    `{{assign title="Shop" n=1}}{{#partial "end"}}<p>end</p>{{/partial}}${IMG}` +
    '{{include "head" n=2}}{{#each list}}{{include "src/partials/row" this}}{{/each}}' +
    '{{assign kept=(include which)}}{{kept}}<p>{{n}}</p>';
  const PARTIALS = {
    ...PICTURES,
    'src/partials/head.hbs': `<p>{{title}} {{n}}</p>${IMG}{{include "./inner.html"}}`,
    'src/partials/inner.html': '<p>{{n}}</p>{{#block "end"}}{{/block}}',
    'src/partials/row.hbs': '<p>{{title}} {{name}}</p>',
    'src/partials/picture.hbs': IMG,
  };
  const DATA = { list: [{ name: 'a' }], which: 'picture' };
  const EXPECTED = ['Shop 2', '2', 'end', 'Shop a', '1'];

  test.each(HOSTS)('work in a page and in a function under %s', async (host) => {
    const site = await build(host, {
      files: asFunction({ ...PARTIALS, 'src/pages/index.hbs': TEXT, 'src/pages/_card.hbs': TEXT }),
      options: { data: DATA },
    });
    const script = site.pathAt(site.elements('script', 'app.html')[0].src);
    await import(pathToFileURL(join(site.dist, script)).href);
    for (const html of [site.read(), globalThis.card(Object.freeze({ ...DATA }))]) {
      expect(elementsOf(html, 'p').map(({ text }) => text)).toEqual(EXPECTED);
      expect(elementsOf(html, 'img').map(({ src }) => site.widthAt(src))).toEqual([1, 2, 2]);
    }
  });

  test.each([{}, { compat: true }])('leave data of their names alone with %j', async (settings) => {
    const text =
      '{{include}} {{#include}}<{{this}}>{{/include}} {{#with box}}{{include}}{{/with}} ' +
      '{{#if include}}{{assign a=1}}{{/if}}';
    const data = { include: ['x', 'y'], box: { a: 1 }, assign: ({ name, hash }) => name + hash.a };
    expect(await page(text, { data, engines: { handlebars: settings } })).toBe(
      Handlebars.compile(text, settings)(data),
    );
  });

  test("give way to the user's helpers", async () => {
    const text = '{{include "a"}} {{assign b=1}}';
    const helpers = { include: (it, { name }) => name + it, assign: ({ hash }) => hash.b };
    expect(await page(text, { engines: { handlebars: { helpers } } })).toBe(
      Handlebars.compile(text)({}, { helpers }),
    );
  });

  test('work in strict mode, beside data of their names', async () => {
    const engines = { handlebars: { strict: true, knownHelpersOnly: true } };
    const files = { 'src/partials/a.hbs': '{{b}}' };
    const options = { engines, data: { include: true } };
    expect(await page('{{assign b=1}}{{include "a"}}', options, files)).toBe('1');
  });

  test('include renders Markdown, and any file with ?render', async () => {
    const files = { 'src/a.md': '*{{b}}*', 'src/b.pug': 'i= b' };
    expect(await page('{{include "../a.md"}}{{include "../b.pug?render" b=1}}', {}, files)).toBe(
      '<p><em>{{b}}</em></p>\n<i>1</i>',
    );
  });

  test.each([
    ['index.hbs', 'none', 'index.hbs:2', 'Cannot find "none"'],
    ['index.hbs', 'bad', 'bad.hbs:3', 'There is no helper "nothing"'],
    ['index.hbs', 'loop', 'loop.hbs:1', 'Circular include'],
    ['_card.hbs', 'none', '_card.hbs:2', 'Cannot find "none"'],
    ['_card.hbs', 'a.md', '_card.hbs:2', 'as a function cannot render "a.md"'],
  ])('in %s, include of %s fails at %s', async (file, name, place, reason) => {
    const files = asFunction({
      'src/pages/_card.hbs': '',
      [`src/pages/${file}`]: `\n{{include "${name}"}}`,
      'src/partials/bad.hbs': '\n\n{{nothing 1}}',
      'src/partials/loop.hbs': '{{include "loop"}}',
      'src/partials/a.md': '',
    });
    const message = await failure('rollup', { files });
    expect(message).toContain(place);
    expect(message).toContain(reason);
  });
});
