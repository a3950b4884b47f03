import { pug } from 'pagewright/svelte';
import { sveltePreprocess } from 'svelte-preprocess';
import { expect, RED, test } from '../support/browser.js';
import { doc, png } from '../support/site.js';
import { FILES, OLD_STYLE, OPTIONS, PAIRS, SCRIPT } from '../support/svelte-pairs.js';
import { component, svelteSite } from '../support/svelte.js';

const HOSTS = ['vite', 'dev', 'rollup'];

/** Each `[name, ours, theirs]` becomes two components, side by side in one app. */
function appOfPairs(pairs) {
  const files = {};
  const imports = [];
  const sections = [];
  for (const [index, [name, ours, theirs]] of pairs.entries()) {
    for (const [side, code] of Object.entries({ Ours: ours, Theirs: theirs })) {
      files[`src/${side}${index}.svelte`] = code;
      imports.push(`import ${side}${index} from './${side}${index}.svelte';`);
      sections.push(`<section class="${side}" title="${name}"><${side}${index}/></section>`);
    }
  }
  return { ...files, 'src/App.svelte': `<script>${imports.join('')}</script>${sections.join('')}` };
}

/** Each section's DOM, less Svelte's comments, with attributes in order of name. */
const domsOf = (page, side) =>
  page.locator(`section.${side}`).evaluateAll((sections) => {
    const inside = (parent) => [...parent.childNodes].map(print).join('');
    function print(node) {
      if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeName === '#text' ? node.data : '';
      const attributes = [...node.attributes].map(({ name, value }) => ` ${name}="${value}"`);
      return `<${node.localName}${attributes.toSorted().join('')}>${node.value ?? ''}${inside(node)}</>`;
    }
    return Object.fromEntries(sections.map((section) => [section.title, inside(section)]));
  });

const widthsOf = (page) => () =>
  page.locator('img').evaluateAll((images) => images.map((image) => image.naturalWidth));

for (const host of HOSTS) {
  test(`${host}: Pug gives the DOM of plain Svelte, and of svelte-preprocess`, async ({
    open,
    page,
  }) => {
    test.slow();
    const inPug = (markup) => component(markup, SCRIPT, ' lang="ts"');
    const theirs = sveltePreprocess({ typescript: false });
    const pairs = Object.entries(PAIRS).map(([name, [markup, plain]]) => [
      name,
      inPug(markup),
      `<script lang="ts">${SCRIPT}</script>${plain}`,
    ]);
    for (const [name, markup] of Object.entries(OLD_STYLE)) {
      const { code } = await theirs.markup({ content: inPug(markup), filename: 'Old.svelte' });
      pairs.push([`svelte-preprocess: ${name}`, inPug(markup), code]);
    }
    await open(
      host,
      svelteSite(host, { ...FILES, ...appOfPairs(pairs) }, { preprocess: pug(OPTIONS) }),
    );

    await expect(page.locator('section')).toHaveCount(pairs.length * 2, { timeout: 60_000 });
    expect(await domsOf(page, 'Ours')).toEqual(await domsOf(page, 'Theirs'));
    await page.locator('button').evaluateAll((buttons) => {
      for (const button of [...buttons, ...buttons]) button.click();
    });
    const clicked = await domsOf(page, 'Ours');
    expect(clicked).toEqual(await domsOf(page, 'Theirs'));
    expect(clicked.events).toBe('<button>3</>');
    await expect(page.locator('head meta[name=x]')).toHaveAttribute('content', 'ab');
  });

  test(`${host}: a picture is found from the file that names it`, async ({ open, page }) => {
    const markup = [
      "img(src='./a.png')",
      'include ui/logo',
      "+picture('./a.png')",
      'include:markdown ui/note.md',
      "img(srcset='ui/a.png 1x, ./my%20b.png 9x')",
      "img(src='icons/c.png')",
      "img(src='/public.png')",
      "each name in ['a']\n  img(src=`./ui/${name}.png`)",
      "Inner(src='./my b.png')",
      "video(poster='./a.png')",
    ];
    const files = {
      'src/App.svelte': `<script module>import Inner from './Inner.svelte';</script>
<template lang="pug">\n${markup.join('\n')}\n</template>`,
      'src/Inner.svelte': component("img({src})\nimg(src='a.png#part')", 'let { src } = $props();'),
      'src/ui/logo.pug': "mixin picture(src)\n  img(src=src)\nimg(src='./a.png')",
      'src/ui/note.md': '![](./a.png)',
      'src/a.png': png(1),
      'src/ui/a.png': png(2),
      'src/my b.png': png(3),
      'node_modules/icons/package.json': '{ "name": "icons" }',
      'node_modules/icons/c.png': png(4),
      'public/public.png': png(5),
    };
    await open(host, svelteSite(host, files, { preprocess: pug() }));
    await expect.poll(widthsOf(page)).toEqual([1, 2, 1, 2, 2, 4, 5, 2, 3, 1]);
    const url = await page.locator('img').first().getAttribute('src');
    await expect(page.locator('video')).toHaveAttribute('poster', url);
  });
}

test("in svelte.config.js, beside vitePreprocess and with no plugin of Pagewright's, edits show", async ({
  open,
  page,
}) => {
  const files = {
    'index.html': doc('<script type="module" src="/src/main.js"></script>'),
    'svelte.config.js': `import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';
import { pug } from 'pagewright/svelte';
export default { preprocess: [vitePreprocess({ script: true }), pug()] };`,
    'src/App.svelte': `${component('include ui/outer', 'const size: number = 7;', ' lang="ts"')}
<style lang="scss">$ink: red; h1 { color: $ink }</style>`,
    'src/parts/outer.pug': "include ./inner\nimg(src='ui/a.png')",
    'src/parts/inner.pug': 'h1 {size}',
    'src/parts/a.png': png(6),
  };
  const setup = svelteSite('dev', files, { configFile: 'svelte.config.js' });
  const site = await open('dev', { ...setup, viteAlone: true, alias: { ui: 'src/parts' } });
  await expect(page.locator('h1')).toHaveText('7');
  await expect(page.locator('h1')).toHaveCSS('color', RED);
  await expect.poll(widthsOf(page)).toEqual([6]);

  await page.evaluate(() => (window.isSamePage = true));
  site.edit({ 'src/parts/inner.pug': 'h1 edited' });
  await expect(page.locator('h1')).toHaveText('edited');
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
});
