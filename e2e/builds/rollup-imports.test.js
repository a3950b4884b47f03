// What a script, a sheet or a tag can name under Vite, it can name under Rollup and Rolldown.
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { build, failure } from '../support/hosts.js';
import { doc, inPages, makeSite } from '../support/site.js';

const ROLLUP_HOSTS = ['rollup', 'rolldown'];
const SCRIPT = '<script type="module" src="./m.js"></script>';
const link = (href) => `<link rel="stylesheet" href="${href}">`;
const withScript = (code, files) => inPages({ 'index.html': doc(SCRIPT), 'm.js': code, ...files });
const scriptsOf = (site) => site.files(/\.js$/).map(site.read).join('\n');

const KIT = {
  'node_modules/kit/package.json': '{ "name": "kit" }',
  'node_modules/kit/dist/code.js': 'self.word = "kit code";',
  'node_modules/kit/dist/folder/index.js': 'self.word = "kit code";',
  'node_modules/kit/dist/typed.ts': 'self.word = "kit code";',
  'node_modules/kit/dist/module.mjs': 'self.word = "kit code";',
  'node_modules/kit/dist/look.css': 'kit { top: 0 }',
  'node_modules/kit/dist/_mix.scss': 'kit { top: 0 }',
};

/** What the alias leads to, and the files that name it. */
const aliasUses = (name) => [
  ['code', withScript(`import '${name}';`)],
  ['folder', withScript(`import '${name}';`)],
  ['code', inPages({ 'index.html': `<script type="module" src="${name}"></script>` })],
  ['code', inPages({ 'index.html': `<script src="${name}"></script>` })],
  ['folder', inPages({ 'index.html': `<script src="${name}"></script>` })],
  ['typed', withScript(`import '${name}';`)],
  ['module', inPages({ 'index.html': `<script type="module" src="${name}"></script>` })],
  ['look', inPages({ 'index.html': link(name) })],
  ['look', inPages({ 'index.html': link('./a.css'), 'a.css': `@import '${name}';` })],
  ['mix', inPages({ 'index.html': link('./a.scss'), 'a.scss': `@use '${name}';` })],
];

describe.each(['vite', ...ROLLUP_HOSTS])('%s: an alias to a path with no extension', (host) => {
  test.each([
    ['short', 'kit/dist'],
    ['short', 'ROOT/node_modules/kit/dist'],
    ['short', '/node_modules/kit/dist'],
    ['kit', 'kit/dist'],
    ['kit', 'ROOT/node_modules/kit/dist'],
  ])('from %s to %s', async (name, folder) => {
    for (const [target, files] of aliasUses(name)) {
      const root = makeSite({ ...KIT, ...files });
      const alias = { [name]: `${folder.replace('ROOT', root)}/${target}` };
      const setup = host === 'vite' ? { vite: { resolve: { alias } } } : { options: { alias } };
      const site = await build(host, { root, ...setup });
      const isSheet = target === 'look' || target === 'mix';
      if (isSheet) expect(site.css()).toBe('kit{top:0}');
      else expect(scriptsOf(site)).toContain('kit code');
      expect(site.warnings).toEqual([]);
    }
  });
});

describe.each(ROLLUP_HOSTS)('%s', (host) => {
  test('a sheet may be imported with any query', async () => {
    const code = `import './a.scss?v=2'; import names from './b.module.css?v=3';
      import first from './c.css?url&x'; import second from './d.css?x=1&url';
      import text from './e.css?x&inline'; self.all = [names.b, first, second, text];`;
    const files = withScript(code, {
      'a.scss': 'a { i { top: 0 } }',
      'b.module.css': '.b { top: 0 }',
      ...Object.fromEntries(['c', 'd', 'e'].map((name) => [`${name}.css`, `${name}{left:0}`])),
    });
    const site = await build(host, { files });
    expect(site.css()).toMatch(/^ai\{top:0\}\._b_\w+\{top:0\}$/);
    const urls = scriptsOf(site).match(/\/assets\/[\w-]+\.css/g);
    expect(urls.map((url) => site.bytesAt(url).toString().trim())).toEqual([
      'c{left:0}',
      'd{left:0}',
    ]);
    expect(scriptsOf(site)).toContain('e{left:0}');
  });

  test('an error in an imported template names it plainly, and its chunk keeps its name', async () => {
    const code = `import('../parts/card.pug?{"a":1}').then(self.use);`;
    const files = { ...withScript(code), 'src/parts/card.pug': 'p= a' };
    expect((await build(host, { files })).files(/\/card-[\w-]+\.js$/)).toHaveLength(1);

    const bad = { ...withScript("import '../parts/card.pug';"), 'src/parts/card.pug': 'p\np(' };
    const message = await failure(host, { files: bad });
    expect(message).toContain('src/parts/card.pug:2');
    expect(message).not.toMatch(/pagewright\/(?!src\/parts\/card\.pug\/function\/)\w{20}/);
  });

  test('a template with an odd path, outside the root, can be imported', async () => {
    const folder = makeSite({ 'é ~1~ 100%/a.b.pug': 'p far' });
    const path = JSON.stringify(`${folder}/é ~1~ 100%/a.b.pug?render`);
    const site = await build(host, { files: withScript(`import a from ${path}; self.a = a;`) });
    expect(scriptsOf(site)).toContain('<p>far</p>');
  });
});

test('a failed build lets Node end, whenever its sheets come to be compiled', () => {
  const root = makeSite({
    ...inPages({
      'index.html': `${link('./a.scss')}${link('./b.css')}<script src="./gone.js"></script>`,
      'a.scss': 'a { b { top: 0 } }',
      'b.css': "@import './a.scss';",
    }),
    'run.js': `import { rollup } from 'rollup'; import { build } from 'rolldown';
      import pagewright from 'pagewright/rollup';
      for (const start of [rollup, build]) {
        for (const turns of [0, 1, 3, 10, 30, 100]) {
          const wait = async () => { for (let i = 0; i < turns; i++) await new Promise(setImmediate); };
          await start({ plugins: [pagewright(), { name: 'slow', transform: wait }] })
            .catch(({ message }) => console.log(message.includes('gone.js')));
        }
      }`,
  });
  const options = { cwd: root, encoding: 'utf8', timeout: 50_000 };
  expect(execFileSync(process.execPath, ['run.js'], options)).toBe('true\n'.repeat(12));
});
