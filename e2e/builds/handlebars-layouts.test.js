// The oracle is handlebars-layouts with Handlebars alone.
import Handlebars from 'handlebars';
import layouts from 'handlebars-layouts';
import { afterEach, describe, expect, test } from 'vitest';
import { build, failure, HOSTS } from '../support/hosts.js';
import { png } from '../support/site.js';

const IMG = '<img src="./a.png">';
const PARTIALS = {
  'layouts/base':
    `<h1>{{title}} {{@root.title}}</h1>${IMG}{{#block "main"}}base{{/block}}` +
    '{{#if (content "foot")}}<footer>{{{block "foot"}}}</footer>{{/if}}',
  'layouts/wide': '{{#extend "base"}}{{#content "main" mode="append"}} wide{{/content}}{{/extend}}',
  'partials/box': `<div>${IMG}{{name}}{{#block "main"}}box{{/block}}{{> tail}}</div>`,
  'partials/tail': '<hr>',
};
const PAGE = `{{#extend "wide" title="Own"}}
  {{#content "main" mode="prepend"}}${IMG}
    {{#each list}}{{#embed "box"}}{{#content "main"}}{{@index}}${IMG}{{/content}}{{/embed}}{{/each}}
  {{/content}}
  {{#content "foot"}}{{{embed "box" name="last"}}}{{/content}}
{{/extend}}`;
const DATA = { title: 'Site', list: [{ name: 'a' }, { name: 'b' }] };
const FILES = {
  ...Object.fromEntries(Object.entries(PARTIALS).map(([path, text]) => [`src/${path}.hbs`, text])),
  'src/pages/index.hbs': PAGE,
  'src/pages/a.png': png(1),
  'src/layouts/a.png': png(2),
  'src/partials/a.png': png(3),
};
const IMPORTS = `import Handlebars from 'handlebars'; import layouts from 'handlebars-layouts';`;
const inModule = (code, name = 'src/helpers.js') => ({ files: { [name]: code }, helpers: name });
const SETUPS = {
  'exported by a module': () => inModule(`${IMPORTS} export default layouts(Handlebars);`),
  'exported by CommonJS': () =>
    inModule(`module.exports = require('handlebars-layouts')(require('handlebars'));`, 'src/h.cjs'),
  'registered by a module': () => inModule(`${IMPORTS} layouts.register(Handlebars);`),
  'given in the config': () => ({ helpers: layouts(Handlebars) }),
  'registered in the config': () => ({ files: Handlebars.registerHelper(layouts(Handlebars)) }),
};

function setupOf({ files, helpers }, more) {
  const options = { data: DATA, engines: { handlebars: { helpers } } };
  return { files: { ...FILES, ...files, ...more }, options };
}

function renderAlone() {
  const alone = Handlebars.create();
  layouts.register(alone);
  for (const [path, text] of Object.entries(PARTIALS)) {
    alone.registerPartial(path.split('/')[1], text);
  }
  return alone.compile(PAGE)(DATA);
}

afterEach(() => {
  for (const name of Object.keys(layouts(Handlebars))) Handlebars.unregisterHelper(name);
});

describe.each(HOSTS)('under %s', (host) => {
  test.each(Object.keys(SETUPS))('it gives what it gives alone when %s', async (name) => {
    const site = await build(host, setupOf(SETUPS[name]()));
    expect(site.read().replaceAll(/\/assets\/[\w-]+\.png/g, './a.png')).toBe(renderAlone());
    expect(site.widths()).toEqual([2, 1, 3, 1, 3, 1, 3]);
    expect(site.warnings).toEqual([]);
    expect(Handlebars.partials.base).toBeUndefined();
  });
});

const withModule = (files) => setupOf(SETUPS['exported by a module'](), files);

test('a relative name starts from its file, and a layout in front matter still works', async () => {
  const site = await build(
    'rollup',
    withModule({
      'src/pages/index.hbs':
        '---\nlayout: outer\n---\n' +
        '{{#extend "plain"}}{{#content "main"}}{{{embed "./_near"}}}{{/content}}{{/extend}}',
      'src/pages/_near.hbs': 'near',
      'src/layouts/_near.hbs': 'far',
      'src/layouts/plain.hbs': '{{{block "main"}}}',
      'src/layouts/outer.hbs': '<main>{{{content}}}</main>',
    }),
  );
  expect(site.read()).toBe('<main>near</main>');
});

test.each([
  ['none', /index\.hbs:2.*Missing partial: 'none'[^]*engines\.handlebars\.partials/],
  ['bad', /bad\.hbs:3.*There is no helper "nothing"/],
  ['loop', /Circular include/],
])('a mistake in the layout "%s" has its place', async (name, message) => {
  const files = {
    'src/pages/index.hbs': `\n{{#extend "${name}"}}{{/extend}}`,
    'src/layouts/bad.hbs': '\n\n{{nothing 1}}',
    'src/layouts/loop.hbs': '{{#extend "loop"}}{{/extend}}',
  };
  expect(await failure('rollup', withModule(files))).toMatch(message);
});

test('a template that is imported as a function gets a warning', async () => {
  const files = {
    'src/pages/index.hbs': '<script type="module" src="../app.js"></script>',
    'src/app.js': `import card from './card.hbs'; globalThis.card = card;`,
    'src/card.hbs': '\n{{#embed "box"}}{{/embed}}',
  };
  const { warnings } = await build('vite', withModule(files));
  expect(warnings.join()).toMatch(/card\.hbs:2.*"embed" finds no partial files/);
});
