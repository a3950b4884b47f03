import { execFileSync } from 'node:child_process';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import pagewright from 'pagewright/rollup';
import { rolldown } from 'rolldown';
import { expect, onTestFinished, test, vi } from 'vitest';
import { build, failure, watch } from '../support/hosts.js';
import { doc, inPages, inspect, makeSite, png } from '../support/site.js';

const page = doc(
  '<link rel="stylesheet" href="./a.scss"><script type="module" src="./m.js"></script>',
);
const files = inPages({
  'index.html': page,
  'a.scss': "@use 'part';",
  '_part.scss': 'a { b { top: 0 } }',
  'm.js': "import './m.css';\nwindow.load = () => import('./lazy.ts').then(window.mark);",
  'm.css': 'm { top: 0 }',
  'lazy.ts': "import './lazy.css'; import url from './a.png'; export const a: string = url;",
  'lazy.css': 'lazy { top: 0 }',
  'a.png': png(3),
});
const withScript = (code, more) => ({ ...files, 'src/pages/m.js': code, ...more });
const namesOf = (site) => site.files().map((path) => path.replace(/-[\w-]{8}\./, '.'));
const scriptOf = (site) => site.pathAt(site.elements('script')[0].src);

test('Rolldown writes the files that Rollup does', async () => {
  const expected = await build('rollup', { files });
  const site = await build('rolldown', { files });
  expect(namesOf(site)).toEqual(namesOf(expected));
  expect(site.css()).toBe(expected.css());
  expect(site.warnings).toEqual([]);
});

test('the rolldown command builds several outputs', () => {
  const config = `import pagewright from 'pagewright/rollup';
    export default { plugins: [pagewright()], output: [{ dir: 'a' }, { dir: 'b', format: 'iife' }] };`;
  const root = makeSite({ ...files, 'rolldown.config.js': config });
  const command = join(import.meta.dirname, '../node_modules/rolldown/bin/cli.mjs');
  execFileSync(process.execPath, [command, '-c'], { cwd: root, stdio: 'pipe' });
  for (const out of ['a', 'b']) expect(inspect(root, '/', out).css()).toBe('ab{top:0}m{top:0}');
  expect(inspect(root, '/', 'b').elements('script')[0]).toHaveProperty('defer');
});

test('the CSS of a component that is shaken out goes with it', async () => {
  const component = (name) => ({
    [`node_modules/kit/${name}.js`]: `import './${name}.css'; export const ${name} = () => self.x;`,
    [`node_modules/kit/${name}.css`]: `${name} { top: 0 }`,
  });
  const kit = {
    'node_modules/kit/package.json': '{ "main": "index.js", "sideEffects": ["*.css"] }',
    'node_modules/kit/index.js': "export * from './used.js'; export * from './spare.js';",
    ...component('used'),
    ...component('spare'),
  };
  const setup = { files: withScript("import { used } from 'kit'; window.a = used;", kit) };
  expect((await build('rolldown', setup)).css()).toBe('ab{top:0}used{top:0}');
});

test("a change of a lazy chunk's CSS renames the script that loads it", async () => {
  const before = await build('rolldown', { files });
  const after = await build('rolldown', { files: { ...files, 'src/pages/lazy.css': 'i{top:0}' } });
  expect(scriptOf(after)).not.toBe(scriptOf(before));
});

test('the source map is right after a wrapped import()', async () => {
  const site = await build('rolldown', { files, sourcemap: true });
  const lines = site.read(scriptOf(site)).split('\n');
  const line = lines.findIndex((text) => text.includes('window.mark'));
  const map = new SourceMap(JSON.parse(site.read(`${scriptOf(site)}.map`)));
  expect(map.findEntry(line, lines[line].indexOf('window.mark'))).toMatchObject({
    originalLine: 1,
    originalColumn: files['src/pages/m.js'].split('\n')[1].indexOf('window.mark'),
  });
});

test('?raw gives the text of any file, and moduleTypes is obeyed', async () => {
  const imports = ['./d.json?raw', './lazy.css?raw', './i.svg'];
  const code = imports.map((path, i) => `import v${i} from '${path}'; self.v${i} = v${i};`);
  const site = await build('rolldown', {
    files: withScript(code.join(''), {
      'src/pages/index.html': `${page}<img src="./i.svg">`,
      'src/pages/d.json': '[1,  2]',
      'src/pages/i.svg': '<svg id=mine></svg>',
    }),
    rollup: { moduleTypes: { '.svg': 'text' } },
  });
  for (const text of ['"[1,  2]"', '"lazy { top: 0 }"', '"<svg id=mine></svg>"']) {
    expect(site.read(scriptOf(site))).toContain(text);
  }
  expect(site.bytesAt(site.elements('img')[0].src).toString()).toBe('<svg id=mine></svg>');
});

test.each([
  ['a format that no page loads', { rollup: { output: { format: 'cjs' } } }, 'Use "es" or "iife"'],
  ['a missing package', { files: withScript("import 'gone';") }, 'Install the package'],
  ['a bad sheet', { files: { ...files, 'src/pages/_part.scss': '\na {' } }, '_part.scss:2:'],
])('%s stops the build', async (_, setup, message) => {
  expect(await failure('rolldown', { files, ...setup })).toContain(message);
});

test('two outputs at once are refused, and can then be built in turn', async () => {
  const root = makeSite(files);
  const bundle = await rolldown({ cwd: root, logLevel: 'silent', plugins: [pagewright({ root })] });
  onTestFinished(() => bundle.close());
  const results = await Promise.allSettled([bundle.generate(), bundle.generate()]);
  const reasons = results.map(({ reason }) => reason?.message);
  expect(reasons.join()).toContain('Await each write()');

  await bundle.write({ dir: join(root, 'dist') });
  expect(inspect(root).css()).toBe('ab{top:0}m{top:0}');
});

test('watch mode follows sheets and pages in each output, and outlives an error', async () => {
  const output = [{ dir: 'dist' }, { dir: 'second' }];
  const site = await watch('rolldown', { files, rollup: { output } });
  onTestFinished(site.close);
  const outputs = [site, inspect(site.root, '/', 'second')];
  const until = (check) =>
    vi.waitFor(() => {
      expect(site.state.isBusy).toBe(false);
      for (const built of outputs) check(built);
    }, 20_000);

  await until((built) => expect(built.css()).toBe('ab{top:0}m{top:0}'));
  site.edit(inPages({ '_part.scss': 'a {' }));
  await until(() => expect(site.state.error?.message).toContain('_part.scss'));
  site.edit(inPages({ '_part.scss': 'c { top: 0 }' }));
  await until((built) => expect(built.css()).toBe('c{top:0}m{top:0}'));
  site.edit(inPages({ 'new.html': 'new' }));
  await until((built) => expect(built.read('new.html')).toBe('new'));
  for (const built of outputs) expect(built.files(/\.css$/)).toHaveLength(3);
});
