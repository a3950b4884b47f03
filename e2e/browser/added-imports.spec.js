// Imports that a plugin, or Rolldown's `transform.inject`, adds to a script that is not bundled.
import inject from '@rollup/plugin-inject';
import * as vite from 'vite';
import { expect, got, test } from '../support/browser.js';
import { doc, inPages } from '../support/site.js';

const PACKAGES = {
  'node_modules/query/package.json': '{ "name": "query", "main": "index.js" }',
  'node_modules/query/index.js': 'module.exports = { from: "package", fn: {} };',
  'src/tools.js': 'export const toast = (text) => `[${text}]`;',
};
const INJECTIONS = {
  $: 'query',
  jQuery: 'query',
  'window.jQuery': 'query',
  toast: ['@tools', 'toast'],
};
const SCRIPTS = {
  'plugin.js': 'window.jQuery.fn.slide = 1; jQuery.fn.fade = 2;',
  'other.js': '$.fn.hide = 3;',
  'app.js': 'function report() { return [$.from, $.fn, toast("hi"), this === window]; }',
};
const TAGS =
  '<p id="toast"></p><script src="./plugin.js"></script><script src="./other.js?inline"></script>' +
  '<script src="./app.js"></script><script>window.got = report();</script>';
const ADDED = { slide: 1, fade: 2, hide: 3 };

const byPlugin = (injections) => ({ plugins: [inject(injections)] });
const byOption = (injections) => ({
  rollup: { transform: { inject: injections } },
  vite: { build: { rollupOptions: { transform: { inject: injections } } } },
});
const site = (pages, more) => ({
  files: { ...PACKAGES, ...inPages(pages), ...more },
  alias: { '@tools': 'src/tools.js' },
});

/** Without Rolldown's advice on speed. */
const warningsOf = ({ warnings, log }) =>
  (warnings ?? log).filter((text) => !/PLUGIN_TIMINGS|PREFER_BUILTIN_FEATURE/.test(text));

const SETUPS = [
  ...['vite', 'dev', 'rollup'].map((host) => [host, 'a plugin', byPlugin]),
  ['rolldown', 'transform.inject', byOption],
  ...(vite.rolldownVersion ? [['vite', 'transform.inject', byOption]] : []),
];

for (const [host, how, settings] of SETUPS) {
  test.describe(`${host}, ${how}`, () => {
    test('classic scripts get one copy of an import, and keep their globals', async ({
      open,
      page,
    }) => {
      const pages = { ...SCRIPTS, 'index.html': doc('', TAGS) };
      const opened = await open(host, { ...site(pages), ...settings(INJECTIONS) });
      await got(page).toEqual(['package', ADDED, '[hi]', true]);
      expect(warningsOf(opened)).toEqual([]);
    });

    test('a global that the page has is kept, and a name that is only tested stays unset', async ({
      open,
      page,
    }) => {
      const pages = {
        ...SCRIPTS,
        'index.html': doc('<script src="./own.js"></script>', TAGS),
        'own.js':
          'window.jQuery = window.$ = { from: typeof Bytes === "undefined" ? "page" : "", fn: {} };',
      };
      await open(host, { ...site(pages), ...settings({ ...INJECTIONS, Bytes: 'query' }) });
      await got(page).toEqual(['page', ADDED, '[hi]', true]);
    });

    test('a test of a member, or a comment, does not keep the name out', async ({ open, page }) => {
      const pages = {
        'index.html': doc('<script src="./a.js"></script>'),
        'a.js': '// typeof $ is "function"\nwindow.got = typeof $.from;',
      };
      await open(host, { ...site(pages), ...settings(INJECTIONS) });
      await got(page).toBe('string');
    });

    test('an inline module gets it too', async ({ open, page }) => {
      const pages = { 'index.html': doc('<script type="module">window.got = $.from;</script>') };
      await open(host, { ...site(pages), ...settings(INJECTIONS) });
      await got(page).toBe('package');
    });

    test('an import that a classic script cannot have gets a warning', async ({ open, page }) => {
      const pages = {
        'index.html': doc(
          '<script>var gone = 1, slow = 2;</script><script src="./a.js"></script><script src="./b.js"></script>',
        ),
        'a.js': '\nvar all = [gone];',
        'b.js': 'window.got = all.concat(slow);',
      };
      const slow = { 'src/tools.js': 'export default await Promise.resolve(0);' };
      const injections = { gone: 'not-installed', slow: '@tools' };
      const opened = await open(host, { ...site(pages, slow), ...settings(injections) });
      await got(page).toEqual([1, 2]);
      expect(warningsOf(opened)).toEqual([
        expect.stringMatching(/a\.js:2:12: A plugin imports "gone" from "not-installed"/),
        expect.stringMatching(/b\.js.*cannot hold what one of them imports: Top-level await/),
      ]);
    });
  });
}
