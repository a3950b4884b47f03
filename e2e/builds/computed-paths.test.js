// A template that is imported as a function may compute a part of a path.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { build, HOSTS } from '../support/hosts.js';
import { elementsOf, png } from '../support/site.js';

const FORMS = [
  ['pug', 'img(src=require(`./flags/${id}.png`))'],
  ['pug', "img(src=asset('@/ui/flags/' + id + '.png'))"],
  ['pug', 'img(src=`./flags/${id}.png`)'],
  ['pug', 'img(src=asset(`/open/${id}.png`))'],
  ['pug', 'img(src=asset(`./sets/${id}/flag.png`))'],
  ['ejs', '<img src="<%= require(`./flags/${id}.png`) %>">'],
  ['ejs', '<img src="./flags/<%= id %>.png">'],
  ['ejs', '<img src="<%= `./flags/${id}.png` %>">'],
  ['eta', `<img src="<%= require('./flags/' + it.id + '.png') %>">`],
  ['eta', '<img src="./flags/<%= it.id %>.png">'],
  ['njk', `<img src="{{ asset('./flags/' ~ (id | lower) ~ '.png') }}">`],
  ['njk', `<img src="{{ './flags/' ~ id ~ '.png' }}">`],
  ['njk', '{% set src %}<img src="./flags/{{ id }}.png">{% endset %}{{ src | safe }}'],
  ['hbs', '<img src="{{asset (concat "./flags/" id ".png")}}">'],
  ['hbs', '<img src="./flags/{{id}}.png">'],
];
const WIDTHS = { de: 11, fr: 22 };
const PICTURES = Object.entries(WIDTHS).flatMap(([id, width]) =>
  [`src/ui/flags/${id}.png`, `src/ui/sets/${id}/flag.png`, `public/open/${id}.png`].map((path) => [
    path,
    png(width),
  ]),
);

async function importAll(host, templates) {
  const names = templates.map(([extension], index) => `ui/t${index}.${extension}`);
  const imports = names.map((name, index) => `import t${index} from './${name}';`);
  const site = await build(host, {
    alias: { '@': 'src' },
    options: { engines: { handlebars: { helpers: 'src/helpers' } } },
    files: {
      ...Object.fromEntries(PICTURES),
      ...Object.fromEntries(names.map((name, index) => [`src/${name}`, templates[index][1]])),
      'src/ui/words/de.json': '{"hello":"Hallo"}',
      'src/helpers/concat.js': "export default (...parts) => parts.slice(0, -1).join('');",
      'src/app.js': `${imports.join('')}
        globalThis.got = [${names.map((_, index) => `t${index}`)}];`,
      'src/pages/index.html': '<script type="module" src="../app.js"></script>',
    },
  });
  await import(pathToFileURL(`${site.dist}/${site.pathAt(site.elements('script')[0].src)}`).href);
  return { site, functions: globalThis.got };
}

describe.each(HOSTS)('%s', (host) => {
  test('each form leads to the file that it names', async () => {
    const { site, functions } = await importAll(host, FORMS);
    for (const [index, render] of functions.entries()) {
      for (const [id, width] of Object.entries(WIDTHS)) {
        const [{ src }] = elementsOf(render({ id }), 'img');
        expect(src, FORMS[index][1]).toMatch(/^\/(?:assets|open)\//);
        expect(readFileSync(`${site.dist}${src}`)).toEqual(png(width));
      }
    }
    expect(() => functions[0]({ id: 'xx' })).toThrow('"./flags/xx.png" is not in the bundle');
    expect(site.warnings).toEqual([]);
  });
});

test('a data file, a srcset and a style can be computed', async () => {
  const { functions } = await importAll('rollup', [
    ['pug', 'p= require(`./words/${id}.json`).hello'],
    ['hbs', '<img srcset="./flags/{{id}}.png 2x" style="background: url(./flags/{{id}}.png)">'],
  ]);
  expect(functions[0]({ id: 'de' })).toBe('<p>Hallo</p>');
  expect(functions[1]({ id: 'de' }).match(/\/assets\/de-/g)).toHaveLength(2);
});

test.each([
  ['pug', "p\nimg(src=require('./flags/' + name))", /t0.pug:2:9: .*"\.\/flags\/\*" cannot be/],
  ['ejs', '\n<%= asset(`./flogs/${id}.png`) %>', /t0.ejs:2:5: No file matches/],
  ['hbs', '\n{{asset path}}', /t0.hbs:2:3: .*cannot be followed/],
  ['njk', '\n<img src="./flags/{{ name }}">', /t0.njk:2:11: .*cannot be followed/],
])('what cannot be followed in %s is said', async (extension, text, message) => {
  const { site } = await importAll('rollup', [[extension, text]]);
  expect(site.warnings).toEqual([expect.stringMatching(message)]);
});

test('a URL that needs no file gets no warning', async () => {
  const text = `<a href="./posts/{{ id }}/"></a><img src="{{ url }}"><img src="/up/{{ id }}.png">
    <img src="https://example.com/{{ id }}.png"><img src="{{ host }}/{{ id }}.png">`;
  const { site } = await importAll('rollup', [['njk', text]]);
  expect(site.warnings).toEqual([]);
});
