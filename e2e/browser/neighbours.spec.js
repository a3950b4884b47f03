import terser from '@rollup/plugin-terser';
// Popular plugins, beside this one, in the dev server and in a build.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import tailwind from '@tailwindcss/vite';
import legacy from '@vitejs/plugin-legacy';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import pug from 'pug';
import { imagetools } from 'vite-imagetools';
import { VitePWA } from 'vite-plugin-pwa';
import { expect, got, RED, test } from '../support/browser.js';
import { failure } from '../support/hosts.js';
import { png } from '../support/site.js';

const pageWith = (script) => ({
  'src/pages/index.pug': `doctype html\nhtml\n  head\n    script(type='module' src='../${script}')\n  body\n    #app`,
});

/** Svelte takes any preprocessor. This one reads `<template lang="pug">`. */
const sveltePug = {
  markup: ({ content }) => ({
    code: content.replace(/<template lang="pug">([^]*)<\/template>/, (_, source) =>
      pug.render(source),
    ),
  }),
};

for (const host of ['vite', 'dev']) {
  test.describe(host, () => {
    test('Tailwind finds a class that only a partial uses', async ({ open, page }) => {
      const files = {
        'src/pages/index.pug':
          "doctype html\nlink(rel='stylesheet' href='../main.css')\ninclude ../partials/note",
        'src/partials/note.pug': 'p.underline x',
        'src/main.css': '@import "tailwindcss" source(none); @source "./partials/*.pug";',
      };
      await open(host, { files, plugins: [tailwind()] });
      await expect(page.locator('p')).toHaveCSS('text-decoration-line', 'underline');
    });

    test('React gets its preamble', async ({ open, page }) => {
      const app = (text) => `export default function App() { return <p>${text}</p>; }`;
      const files = {
        ...pageWith('main.jsx'),
        'src/App.jsx': app('one'),
        'src/main.jsx':
          "import { createRoot } from 'react-dom/client'; import App from './App.jsx'; createRoot(document.querySelector('#app')).render(<App />);",
      };
      const site = await open(host, { files, base: '/sub/', plugins: [react()] });
      await expect(page.locator('p')).toHaveText('one');
      if (host !== 'dev') return;
      await page.evaluate(() => (window.got = 'kept'));
      site.edit({ 'src/App.jsx': app('two') });
      await expect(page.locator('p')).toHaveText('two');
      await got(page).toBe('kept');
    });

    test("Vue keeps a component's Pug", async ({ open, page }) => {
      const files = {
        ...pageWith('main.js'),
        'src/main.js':
          "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#app');",
        'src/App.vue':
          '<script setup>const n = 2;</script>\n<template lang="pug">\np {{ n }}\n</template>\n<style scoped lang="scss">p { color: red }</style>',
      };
      await open(host, { files, plugins: [vue()] });
      await expect(page.locator('p')).toHaveText('2');
      await expect(page.locator('p')).toHaveCSS('color', RED);
    });

    test("Svelte keeps a component's Pug", async ({ open, page }) => {
      const files = {
        ...pageWith('main.js'),
        'src/main.js':
          "import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.querySelector('#app') });",
        'src/App.svelte':
          '<script>const n = 2;</script>\n<template lang="pug">p {n}</template>\n<style>p { color: red }</style>',
      };
      await open(host, { files, plugins: [svelte({ configFile: false, preprocess: sveltePug })] });
      await expect(page.locator('p')).toHaveText('2');
      await expect(page.locator('p')).toHaveCSS('color', RED);
    });

    test('vite-imagetools takes the requests that it claims', async ({ open, page }) => {
      const files = {
        'src/pages/index.html':
          '<img src="./a.png?w=20&rotate=90"><img srcset="./a.png?w=10;30&as=srcset" sizes="30px">',
        'src/pages/a.png': png(100, 50),
      };
      const site = await open(host, {
        files,
        base: '/sub/',
        plugins: [imagetools({ cache: { enabled: false } })],
      });
      await expect(page.locator('img').first()).toHaveJSProperty('naturalWidth', 10);
      await expect(page.locator('img').last()).toHaveJSProperty('naturalWidth', 30);
      if (host !== 'dev') expect(site.files(/png$/)).toHaveLength(3);
    });

    test('vite-plugin-pwa registers its worker, which knows the pages', async ({ open, page }) => {
      const files = {
        'src/pages/index.pug': 'doctype html\nhtml\n  head\n  body',
        'src/pages/two.pug': 'doctype html\nhtml\n  head\n  body',
      };
      const site = await open(host, {
        files,
        plugins: [
          VitePWA({
            manifest: { name: 'Mine', theme_color: '#fff' },
            workbox: { mode: 'development' },
            devOptions: { enabled: true, suppressWarnings: true },
          }),
        ],
      });
      expect(
        await page.evaluate(
          async () =>
            (await (await fetch(document.querySelector('[rel=manifest]').href)).json()).name,
        ),
      ).toBe('Mine');
      expect(
        await page.evaluate(async () => (await navigator.serviceWorker.ready).active.scriptURL),
      ).toMatch(/sw\.js/);
      if (host !== 'dev') expect(site.read('sw.js')).toContain('two.html');
    });
  });
}

test('Rollup with node-resolve, commonjs, a TypeScript plugin and terser', async ({
  open,
  page,
}) => {
  const files = {
    ...pageWith('main.ts'),
    'src/main.ts':
      "import twice from 'kit'; import 'kit/kit.css'; (window as any).got = twice(2); import('./late.js');",
    'src/late.js': "import './late.css';\ndocument.body.append('late');",
    'src/late.css': 'body { color: red }',
    'node_modules/kit/package.json': '{"name":"kit"}',
    'node_modules/kit/index.js': 'module.exports = (n) => n * 2;',
    'node_modules/kit/kit.css': 'body { margin: 3px }',
  };
  await open('rollup', { files, plugins: [terser()], options: { integrity: true } });
  await got(page).toBe(4);
  await expect(page.locator('body')).toHaveCSS('margin', '3px');
  await expect(page.locator('body')).toHaveCSS('color', RED);
});

test('@vitejs/plugin-legacy is refused at start-up', async () => {
  expect(await failure('vite', { files: pageWith('main.js'), plugins: [legacy()] })).toContain(
    '@vitejs/plugin-legacy cannot be used with Pagewright',
  );
});
