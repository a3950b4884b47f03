// What a classic script cannot have of the imports that a plugin injects.
import inject from '@rollup/plugin-inject';
import { describe, expect, test } from 'vitest';
import { build, HOSTS } from '../support/hosts.js';
import { doc, inPages } from '../support/site.js';

const MODULES = {
  'src/store.js': 'export default { items: [] };',
  'src/cart.js': 'import store from "./store.js"; export default () => store.items.push(1);',
  'node_modules/a-polyfill/process.js': 'export default { env: {} };',
  'src/clock.js': 'export default () => Date.now();',
};
const tagOf = (name) =>
  `<script ${name.endsWith('.mjs') ? 'type="module"' : ''} src="./${name}"></script>`;

describe.each([...HOSTS, 'rolldown'])('%s', (host) => {
  async function warningsFor(scripts) {
    const page = doc(Object.keys(scripts).map(tagOf).join(''));
    const { warnings } = await build(host, {
      files: { ...MODULES, ...inPages({ 'index.html': page, ...scripts }) },
      alias: { '@': 'src' },
      plugins: [
        inject({
          store: '@/store.js',
          cart: '@/cart.js',
          clock: '@/clock.js',
          process: 'a-polyfill/process.js',
        }),
      ],
    });
    return warnings.filter((text) => !/PLUGIN_TIMINGS|PREFER_BUILTIN_FEATURE/.test(text));
  }

  test.each([
    { 'a.js': 'log(store)', 'b.js': 'cart()' },
    { 'a.js': 'log(store)', 'b.js': 'cart(store)' },
    { 'a.js': 'log(store)', 'b.mjs': 'log(store)' },
  ])('a file that runs twice gets a warning: %j', async (scripts) => {
    const warning = /src\/store\.js: This file runs twice in the page src\/pages\/index\.html/;
    expect(await warningsFor(scripts)).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    { 'a.js': 'cart(store)', 'b.js': 'cart(clock())', 'c.js': 'log(store)' },
    { 'a.js': 'log(store)', 'b.mjs': 'log(clock)' },
    { 'a.js': 'log(process)', 'b.mjs': 'log(process)' },
    { 'a.js': 'log(typeof process)' },
  ])('one that is shared, or is a polyfill, gets none: %j', async (scripts) => {
    expect(await warningsFor(scripts)).toEqual([]);
  });

  test('a name that is tested with typeof gets a warning, unless a library tests it', async () => {
    const use = 'if (typeof clock !== "undefined") clock();';
    const scripts = { 'a.js': use, 'umd.js': `if (typeof define) log(); ${use}` };
    const warning = /a\.js:1:12: This script tests "clock" with typeof/;
    expect(await warningsFor(scripts)).toEqual([expect.stringMatching(warning)]);
  });
});
