// The host's own `input`: what other plugins add to it, and Vite's environments.
import { join } from 'node:path';
import pagewright from 'pagewright/vite';
import { createBuilder, createLogger } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, failure, HOSTS, watch } from '../support/hosts.js';
import { inspect, makeSite, png, writeFiles } from '../support/site.js';

const withInput = (input) => ({ rollup: { input }, vite: { build: { rollupOptions: { input } } } });

/** `enforce` puts the plugin early in Vite's list. In Rollup, `order` alone does. */
function adder(getFiles, order) {
  const handler = (options) => ({ ...options, input: [options.input ?? [], getFiles()].flat() });
  return { name: 'adder', enforce: order, options: { order, handler } };
}

describe.each(HOSTS)('%s', (host) => {
  const extras = { 'extra/a.html': '<img src="./i.png">', 'extra/i.png': png(3), 'b.pug': 'p b' };

  test.each(['pre', undefined])('inputs that a plugin adds are built (order %s)', async (order) => {
    const root = makeSite({ ...extras, 'src/pages/index.html': '', 'lib.js': 'alert(1);' });
    const added = ['extra/a.html', 'b.pug', 'lib.js'].map((file) => join(root, file));
    const site = await build(host, { root, plugins: [adder(() => added, order)] });
    expect(site.files(/html$/)).toEqual(['b.html', 'extra/a.html', 'index.html']);
    expect([site.widths('extra/a.html'), site.files(/lib.*js$/).length]).toEqual([[3], 1]);
  });

  test("an app's index.html stays a page beside them, and its src/data its own", async () => {
    const root = makeSite({ ...extras, 'index.html': '', 'src/data/store.js': 'window.x = 1;' });
    const site = await build(host, { root, plugins: [adder(() => join(root, 'extra/a.html'))] });
    expect(site.files(/html$/)).toEqual(['extra/a.html', 'index.html']);
  });

  test('one file under two keys is one page', async () => {
    const root = makeSite(extras);
    const file = join(root, 'extra/a.html');
    const site = await build(host, { root, ...withInput({ one: file, two: file }) });
    expect(site.files(/html$/)).toEqual(['extra/a.html']);
  });
});

test('the very last hook may add an input under Vite, and gets an error under Rollup', async () => {
  const root = makeSite({ 'index.html': '', 'b.pug': 'p b' });
  const setup = { root, plugins: [adder(() => join(root, 'b.pug'), 'post')] };
  expect((await build('vite', setup)).files()).toEqual(['b.html', 'index.html']);
  expect(await failure('rollup', setup)).toMatch(/b\.pug[^]*before Pagewright/);
});

test('an added input with no file is left to the plugin that loads it', async () => {
  const root = makeSite({ 'index.html': '' });
  const id = join(root, 'made.html');
  const plugin = {
    ...adder(() => id),
    resolveId: (source) => (source === id ? id : null),
    load: (source) => (source === id ? '<p>made</p>' : null),
  };
  expect((await build('vite', { root, plugins: [plugin] })).read('made.html')).toContain('made');
});

test("Rollup's watch mode follows the inputs that a plugin adds", async () => {
  const root = makeSite({ 'index.html': '', 'a.pug': '', 'b.pug': '' });
  let added = 'a.pug';
  const site = await watch('rollup', { root, plugins: [adder(() => join(root, added))] });
  onTestFinished(site.close);
  await vi.waitFor(() => expect(site.files()).toEqual(['a.html', 'index.html']), 15_000);
  added = 'b.pug';
  await vi.waitFor(
    () => {
      site.edit({ 'index.html': String(Math.random()) });
      expect(site.files()).toEqual(['b.html', 'index.html']);
    },
    { timeout: 15_000, interval: 300 },
  );
});

describe('a second client environment', () => {
  const files = {
    'src/pages/index.html': '<link rel="stylesheet" href="./a.css">',
    'src/pages/a.css': 'a{top:0}',
    'src/lib.js': 'alert(1);',
    'admin/index.pug':
      "link(rel='stylesheet' href='./b.css')\nscript(type='module') import './m.js'",
    'admin/b.css': 'b{top:0}',
    'admin/m.js': 'alert(2);',
    'worker.js': 'postMessage(1);',
  };
  const options = { entries: ['src/lib.js'], integrity: true };

  function configOf(root, builder) {
    const environment = (outDir, input) => ({
      consumer: 'client',
      build: {
        outDir,
        manifest: outDir === 'admin-out',
        rollupOptions: { input: join(root, input) },
      },
    });
    const environments = {
      client: {},
      admin: environment('admin-out', 'admin/index.pug'),
      worker: environment('worker-out', 'worker.js'),
    };
    return { root, builder, environments };
  }

  async function expectOwnPages(root, config) {
    const warn = vi.fn();
    const customLogger = { ...createLogger('silent'), warn, warnOnce: warn };
    const builder = await createBuilder({ ...config, customLogger, logLevel: 'warn' });
    const { client, admin, worker } = builder.environments;
    await Promise.all([client, admin, worker].map((environment) => builder.build(environment)));

    const [site, adminSite, workerSite] = ['dist', 'admin-out', 'worker-out'].map((out) =>
      inspect(root, '/', out),
    );
    expect([site.files(/html$/), site.css(), site.files(/lib/).length]).toEqual([
      ['index.html'],
      'a{top:0}',
      1,
    ]);
    expect([adminSite.files(/html$|lib/), adminSite.css('admin/index.html')]).toEqual([
      ['admin/index.html'],
      'b{top:0}',
    ]);
    expect(adminSite.read('.vite/manifest.json')).toContain('admin/index.pug');
    expect(workerSite.files()).toEqual([expect.stringMatching(/worker.*js$/)]);
    expect(warn.mock.calls).toEqual([]);
  }

  test.each([{}, { sharedPlugins: true }, { sharedConfigBuild: true }])(
    'gets just its own input, with builder: %j',
    async (builder) => {
      const root = makeSite(files);
      const config = JSON.stringify(configOf(root, builder));
      writeFiles(root, {
        'vite.config.js':
          "import pagewright from 'pagewright/vite';\n" +
          `export default { ...${config}, plugins: [pagewright(${JSON.stringify(options)})] };`,
      });
      await expectOwnPages(root, { root });
    },
  );

  test('and with plugins that are given inline', async () => {
    const root = makeSite(files);
    await expectOwnPages(root, { ...configOf(root, {}), plugins: [pagewright(options)] });
  });
});
