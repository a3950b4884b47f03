import * as vite from 'vite';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, dev, HOSTS, watch } from '../support/hosts.js';
import { inPages, inspect, makeSite } from '../support/site.js';

afterEach(() => vi.unstubAllEnvs());

const PRINT_ENV = inPages({ 'index.ejs': '<p><%= JSON.stringify(env) %></p>' });
const envIn = (site) => JSON.parse(site.elements('p')[0].text);

describe.each(HOSTS)('%s', (host) => {
  test('pages, layouts, partials, permalinks and ?render get env', async () => {
    const site = await build(host, {
      base: '/b/',
      files: {
        ...inPages({
          'a.njk':
            '---\nlayout: l\npermalink: "{{ env.BASE_URL.length }}.html"\n---\n{{ env.BASE_URL }}',
          'b.liquid': "{% render 'p' %}",
          'c.html': '<script type="module" src="./m.js"></script>',
          'm.js': "import html from './_t.pug?render'; document.title = html;",
          '_t.pug': '| at #{env.BASE_URL}',
        }),
        'src/layouts/l.hbs': '{{env.BASE_URL}} {{{content}}}',
        'src/partials/p.liquid': '{{ env.BASE_URL }}',
      },
    });
    expect([site.read('3.html'), site.read('b.html')]).toEqual(['/b/ /b/', '/b/']);
    expect(site.read(site.files(/js$/)[0])).toContain('at /b/');
  });

  test.each([
    ['data', 'njk', '{{ env }}', { data: { env: 'own' } }],
    ['front matter', 'pug', '---\nenv: own\n---\n= env', {}],
    ['a global', 'njk', '{{ env }}', { engines: { nunjucks: { globals: { env: 'own' } } } }],
    ['a global', 'liquid', '{{ env }}', { engines: { liquid: { globals: { env: 'own' } } } }],
    ['a helper', 'hbs', '{{env}}', { engines: { handlebars: { helpers: { env: () => 'own' } } } }],
    [
      'a function',
      'twig',
      '{{ env() }}',
      { engines: { twig: { functions: { env: () => 'own' } } } },
    ],
    ['a constant', 'pug', "- const env = 'own'\n= env", {}],
    ['a constant', 'ejs', "<% const env = 'own' %><%= env %>", {}],
  ])("env as %s in .%s stays the user's", async (_, extension, text, options) => {
    const site = await build(host, { files: inPages({ [`index.${extension}`]: text }), options });
    expect(site.read()).toBe('own');
  });

  test("one page's change to env does not reach another", async () => {
    const text = '<%= env.BASE_URL %><% env.BASE_URL = "changed" %>';
    const site = await build(host, { files: inPages({ 'a.ejs': text, 'b.ejs': text }) });
    expect([site.read('a.html'), site.read('b.html')]).toEqual(['/', '/']);
  });
});

test.each([
  ['', { MODE: 'production', DEV: false, PROD: true, BASE_URL: '/' }],
  ['development', { MODE: 'development', DEV: true, PROD: false, BASE_URL: '/' }],
])('Rollup, with NODE_ENV "%s", in a build and in a watch mode', async (mode, env) => {
  vi.stubEnv('NODE_ENV', mode);
  expect(envIn(await build('rollup', { files: PRINT_ENV }))).toEqual(env);
  const watched = await watch('rollup', { files: PRINT_ENV });
  onTestFinished(watched.close);
  await vi.waitFor(() => expect(envIn(watched)).toEqual(env), 15_000);
});

describe('Vite', () => {
  const dotEnv = { '.env': 'VITE_A=a\nSECRET=s\n' };
  const define = {
    'import.meta.env.TEXT': '"t"',
    'import.meta.env.QUOTED': "'q'",
    'import.meta.env.$N': 1,
    'import.meta.env.VITE_É': '"é"',
    'import.meta.env.LIST': [1],
  };

  test('env equals import.meta.env', async () => {
    const site = await build('vite', {
      files: {
        ...PRINT_ENV,
        ...dotEnv,
        ...inPages({
          'b.html': '<script type="module" src="./m.js"></script>',
          'm.js': 'report(import.meta.env);',
        }),
      },
      vite: { define },
    });
    const report = vi.fn();
    new Function('report', site.read(site.files(/js$/)[0]))(report);
    expect(report.mock.calls).toEqual([[envIn(site)]]);
  });

  test('the dev server has its own mode', async () => {
    const server = await dev({ files: inPages({ 'index.njk': '<p>{{ env.MODE }}</p>' }) });
    onTestFinished(server.close);
    expect(await server.text()).toContain('<p>development</p>');
  });

  test('%NAME% is replaced as in Vite alone', async () => {
    const html = '<p>%VITE_A% %VITE_É% %TEXT% %QUOTED% %$N% %LIST% %PROD% %SECRET% %SSR%</p>';
    const root = makeSite({ ...dotEnv, 'index.html': html });
    await vite.build({ root, define, configFile: false, logLevel: 'silent' });
    const expected = inspect(root).elements('p');
    expect((await build('vite', { root, vite: { define } })).elements('p')).toEqual(expected);
  });
});
