import { renameSync, statSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { build, HOSTS, watch } from '../support/hosts.js';
import { contentsOf, png } from '../support/site.js';

const eventually = (check) => vi.waitFor(check, { timeout: 15_000, interval: 30 });

/** Each file, and what it can be changed to. `null` deletes it. */
const VERSIONS = {
  'src/pages/index.pug': [
    "extends ../layouts/base\nblock main\n  p= site.name\n  img(src='./a.png')",
    "extends ../layouts/base\nblock main\n  p= require('../n.js').n",
  ],
  'src/pages/list.njk': [
    '{% for p in pages %}{{ p.url }} {{ p.data.title }}{% endfor %}',
    '<a href="./index.pug">home</a>',
  ],
  'src/pages/x/b.hbs': [
    '{{> nav}}{{shout "b"}}',
    '---\ntitle: B\n---\n{{> nav}}',
    '---\npermalink: moved/\n---\n<script src="../../old.js"></script>',
    null,
  ],
  'src/pages/item.md': [null, '---\npagination: { data: items }\n---\n![](./a.png?inline)'],
  'src/layouts/base.pug': [
    "link(rel='stylesheet' href='../a.scss')\nscript(type='module' src='../app.js')\nblock main",
    "link(rel='stylesheet' href='../a.scss?inline')\nblock main",
  ],
  'src/partials/nav.hbs': ['<img src="../pages/a.png">', '<img src="./mark.png">'],
  'src/partials/mark.png': [null, png(5)],
  'src/pages/x/mark.png': [png(6), png(7)],
  'src/pages/a.png': [png(1), png(2)],
  'src/a.scss': [
    "@use 'v'; a { top: v.$n; background: url(./pages/a.png) }",
    "@use 'v'; b { top: v.$n }",
  ],
  'src/_v.scss': ['$n: 1px;', '$n: 2px;'],
  'src/app.js': [
    "import card from './card.hbs'; import './app.css'; alert(card());",
    "import('./n.js').then(alert);",
  ],
  'src/app.css': ['c { background: url(./pages/x/mark.png) }', 'd { top: 0 }'],
  'src/card.hbs': ['{{> badge}}', '{{shout "card"}}'],
  'src/partials/badge.hbs': ['one', '<img src="../pages/a.png">'],
  'src/old.js': ['var a = 1;', "import './n.js'; alert(2);"],
  'src/n.js': ['export const n = 1;', 'export const n = 2;'],
  'src/helpers/shout.js': [
    "import { n } from '../n.js'; export default (it) => it + n;",
    'export default (it) => it;',
  ],
  'src/data/site.yaml': ['name: One', 'name: Two'],
  'src/data/items.json': ['[1, 2]', '[1]', '[1, 2, 3]'],
  'public/p.txt': ['one', 'two'],
};
const FIRST = Object.fromEntries(
  Object.entries(VERSIONS).flatMap(([path, [first]]) => (first === null ? [] : [[path, first]])),
);
const options = { engines: { handlebars: { helpers: 'src/helpers' } } };

describe.each(HOSTS)('%s', (host) => {
  let site;
  afterEach(() => site.close());
  const start = async (setup) => {
    site = await watch(host, setup);
    await eventually(() => expect(site.state.builds).toBeGreaterThan(0));
    // A watcher takes a moment to begin after the first build.
    await new Promise((done) => setTimeout(done, 300));
  };

  test(
    'after each of a random series of edits, the output equals that of a fresh build',
    { timeout: 180_000 },
    async () => {
      const edit = fc.tuple(
        fc.constantFrom(
          ...Object.keys(VERSIONS).filter(
            (path) => host === 'rollup' || !path.startsWith('public'),
          ),
        ),
        fc.nat(11),
      );
      const steps = fc.sample(fc.array(edit, { minLength: 1, maxLength: 3 }), {
        seed: 20_261_220,
        numRuns: 30,
      });
      const files = { ...FIRST };
      await start({ files, options });
      for (const step of steps) {
        for (const [path, pick] of step) {
          const others = VERSIONS[path].filter((version) => version !== (files[path] ?? null));
          const content = others[pick % others.length];
          if (content === null) delete files[path];
          else files[path] = content;
          site.edit({ [path]: content });
        }
        const fresh = contentsOf((await build(host, { files, options })).dist);
        await eventually(() =>
          expect([site.state.error, contentsOf(site.dist)], JSON.stringify(step)).toEqual([
            undefined,
            fresh,
          ]),
        );
      }
    },
  );

  test("a page's edit renders that page alone, whether it is saved by a rename or in a burst", async () => {
    const rendered = [];
    await start({
      files: FIRST,
      options: { ...options, hooks: { rendered: (_, page) => void rendered.push(page.output) } },
    });
    rendered.length = 0;
    const file = `${site.root}/src/pages/x/b.hbs`;
    writeFileSync(`${site.root}/draft`, 'renamed');
    renameSync(`${site.root}/draft`, file);
    await eventually(() => expect(site.read('x/b.html')).toBe('renamed'));
    expect(rendered).toEqual(['x/b.html']);
    for (let count = 0; count < 10; count++) {
      writeFileSync(file, `burst ${count}`);
      await new Promise((done) => setTimeout(done, 8));
    }
    await eventually(() => expect(site.read('x/b.html')).toBe('burst 9'));
  });

  test('a rebuild writes only the pages that differ from what is in the output folder', async () => {
    const pages = ['edited', 'kept', 'deleted', 'spoilt'];
    const files = Object.fromEntries(pages.map((name) => [`src/pages/${name}.html`, name]));
    await start({
      bare: true,
      files: { ...files, 'src/pages/gone.html': 'gone', 'public/gone.txt': '', 'public/p.txt': '' },
    });
    const writtenAt = () => statSync(`${site.dist}/kept.html`).ctimeMs;
    const before = writtenAt();
    site.edit({
      'dist/deleted.html': null,
      'dist/spoilt.html': 'SPOILT',
      'public/gone.txt': null,
      'src/pages/gone.html': null,
      'src/pages/edited.html': 'new',
    });
    await eventually(() =>
      expect(contentsOf(site.dist)).toEqual({
        'p.txt': '',
        'edited.html': 'new',
        'kept.html': 'kept',
        'deleted.html': 'deleted',
        'spoilt.html': 'spoilt',
      }),
    );
    expect(writtenAt()).toBe(before);
  });

  test.each(['plugin', 'output plugin'])('a %s sees every page in a rebuild too', async (kind) => {
    let seen;
    const plugins = [
      { name: 'list', writeBundle: (_, bundle) => void (seen = Object.keys(bundle)) },
    ];
    const output = { output: { plugins } };
    const setup =
      kind === 'plugin'
        ? { plugins }
        : { rollup: output, vite: { build: { rollupOptions: output } } };
    await start({
      files: { 'src/pages/a.html': 'a', 'src/pages/b.html': 'b' },
      bare: true,
      ...setup,
    });
    seen = undefined;
    site.edit({ 'src/pages/a.html': 'new' });
    await eventually(() => expect(seen?.toSorted()).toEqual(['a.html', 'b.html']));
  });

  test('an edited image gets its new name', async () => {
    await start({
      files: { 'src/pages/index.html': '<img src="./a.png">', 'src/pages/a.png': png(1) },
    });
    site.edit({ 'src/pages/a.png': png(2) });
    await eventually(() => expect([site.widths(), site.files().length]).toEqual([[2], 2]));
  });

  test('an error ends no watch, even in the first build, and the missing file mends it', async () => {
    await start({
      files: {
        'src/pages/index.hbs': '{{> deep/nav}}<link rel="stylesheet" href="./a.scss">',
        'src/pages/a.scss': "@use 'v';",
      },
    });
    expect(site.state.error.message).toContain('Cannot find "deep/nav"');
    site.edit({ 'src/partials/deep/nav.hbs': 'found' });
    await eventually(() => expect(site.state.error?.message).toMatch(/find stylesheet/));
    await new Promise((done) => setTimeout(done, 300));
    site.edit({ 'src/pages/a.scss': 'a { top: 0 }' });
    await eventually(() => expect(site.read()).toContain('found'));
  });
});
