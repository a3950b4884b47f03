// What `pagewright/svelte` tells Svelte and the user. `browser/svelte.spec.js` holds the DOM.
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import url from '@rollup/plugin-url';
import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';
import { pug } from 'pagewright/svelte';
import { rollup } from 'rollup';
import { compile, preprocess } from 'svelte/compiler';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { failure, HOSTS, watch } from '../support/hosts.js';
import { contentsOf, makeSite, png, writeFiles } from '../support/site.js';
import { FILES, OLD_STYLE, OPTIONS, PAIRS, SCRIPT } from '../support/svelte-pairs.js';
import { component, svelteSite } from '../support/svelte.js';

const root = makeSite({
  ...FILES,
  'src/a.png': png(1),
  'src/broken.pug': 'p\np {1 +}',
  'src/loop.pug': 'p\ninclude ./loop',
  'src/lost.md': 'Text\n\n![](./lost.png)',
  'src/secret.pem': 'key',
  'public/shared.png': png(1),
});
const filename = join(root, 'src/App.svelte');
const run = (code, options = OPTIONS) => preprocess(code, pug(options), { filename });
const lineOf = (code, text) => code.slice(0, code.indexOf(text)).split('\n').length;

function warningLines(code) {
  const { warnings } = compile(code, { filename });
  const missing = warnings.filter((warning) => warning.code === 'a11y_missing_attribute');
  return missing.map(({ start }) => start.line);
}

describe('lines', () => {
  const markups = [...Object.values(PAIRS).map(([markup]) => markup), ...Object.values(OLD_STYLE)];
  test.each(markups.filter((markup) => !markup.startsWith('extends')))(
    'what follows keeps its line: %j',
    async (markup) => {
      const pugComponent = component(`${markup}\nimg(src='./a.png')`, SCRIPT, ' lang="ts"');
      const source = `${pugComponent}<style>/* end */</style>`;
      const { code } = await run(source);
      expect(warningLines(code)).toEqual([lineOf(source, 'img(')]);
      expect(lineOf(code, '/* end */')).toBe(lineOf(source, '/* end */'));
    },
  );

  test('each attribute, expression and branch is on its own line', async () => {
    const markup = `mixin m\n  q {q1}\n+m\neach x in [1, 2]\n  p.\n    {q2}\n    {q3}
a(\n  id={q4}\n\n  class='{q5}'\n  q6\n)\n+if('q7')\n  | text\n  | {q8}\n{#if a}\n{:else if q9}`;
    const source = component(markup);
    const { code } = await run(source);
    const names = markup.match(/q\d/g);
    expect(names.map((name) => lineOf(code, name))).toEqual(
      names.map((name) => lineOf(source, name)),
    );
  });

  test('so is each line of a script and a style that are written in Pug', async () => {
    const markup = 'script.\n  let q1;\n\n  let q2;\n\n\np {q3}\nstyle.\n  q4 {}\n  q5 {}\n\nb q6';
    const source = `<template lang="pug">\n${markup}\n</template>`;
    const { code } = await run(source);
    const names = markup.match(/q[1-5]/g);
    expect(names.map((name) => lineOf(code, name))).toEqual(
      names.map((name) => lineOf(source, name)),
    );
    expect(compile(code, { filename }).warnings.map(({ start }) => start.line)).toEqual([10, 11]);
  });

  test.each(['module', "context='module'"])('pictures join a script(%s) in Pug', async (flag) => {
    const markup = `img(src='./a.png')\nscript(${flag}).\n  export const q1 = 1;\nimg(src='./a.png')`;
    const { code } = await run(`<template lang="pug">\n${markup}\n</template>`);
    expect(compile(code, { filename }).js.code).toMatch(/from ".\/a\.png"[^]*export const q1/);
    expect([lineOf(code, 'q1'), ...warningLines(code)]).toEqual([4, 2, 5]);
  });

  test.each(['\r\n', '\r'])('%j, tabs and a byte-order mark change nothing', async (lineEnd) => {
    const source = component('{#if a}\n  p(\n    id={b}\n  ) c\n  pre.\n    d\n    e');
    const saved = `\uFEFF${source.replaceAll('  ', '\t').replaceAll('\n', lineEnd)}`;
    expect((await run(saved)).code).toBe(`\uFEFF${(await run(source)).code}`);
  });

  test('the source map leads to the component and to its includes', async () => {
    const source = `${component('p\n  b(title={first}) @@year {second}\ninclude ./parts/clicker', 'let own;')}<style>p { top: 0 }</style>`;
    const { code, map } = await preprocess(source, [pug(OPTIONS), vitePreprocess()], { filename });
    const originOf = (text) => {
      const lines = code.slice(0, code.indexOf(text)).split('\n');
      const entry = new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length);
      return `${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
    };
    expect(['own', '<b', 'first', 'second', 'n++', '<style'].map(originOf)).toEqual([
      'App.svelte:1:13',
      'App.svelte:4:5',
      'App.svelte:4:14',
      'App.svelte:4:30',
      'parts/clicker.pug:3:3',
      'App.svelte:7:1',
    ]);
  });
});

describe('blocks', () => {
  test.each([
    '<p>{a}</p>\r\n',
    '<template><p>pug</p></template>',
    '<!-- <template lang="pug">p</template> -->',
    `<script generics="T extends A<B>">const a = '<template lang="pug">p</template>';</script>`,
    `<p title='<template lang="pug">'>{'<template lang="pug">p</template>'}</p>`,
  ])('a component with none is untouched: %s', async (source) => {
    expect(await pug().markup({ content: source, filename })).toBeUndefined();
  });

  test.each([
    [
      "<template lang=pug> p a</template><hr><template lang='pug'>b c</template>",
      '<p>a</p><hr><b>c</b>',
    ],
    ['<template lang="pug"></template>', ''],
    [`<template lang="pug">\n  p {'</template>'}\n</template>`, `\n<p>{'</template>'}</p\n>`],
    ['<template lang="pug" src="./parts/frame.pug" />', '<main><p>default</p></main>'],
    ['<template lang="pug">img(src="shared.png")</template>', '<img src="shared.png">'],
  ])('%j', async (source, expected) => {
    expect((await run(source)).code).toBe(expected);
  });
});

test('includes and data files are dependencies, and are read afresh', async () => {
  const preprocessor = pug({ basedir: join(root, 'lib'), data: join(root, 'data.yaml') });
  const content = component('include /outer');
  writeFiles(root, { 'lib/outer.pug': 'include:markdown a.md\np= name' });
  for (const word of ['old', 'new']) {
    writeFiles(root, { 'lib/a.md': word, 'data.yaml': `name: ${word}` });
    const { code, dependencies } = await preprocessor.markup({ content, filename });
    expect(code.match(new RegExp(word, 'g'))).toHaveLength(2);
    expect(dependencies.toSorted()).toEqual(
      ['data.yaml', 'lib/a.md', 'lib/outer.pug'].map((file) => join(root, file)),
    );
  }
});

test.each(HOSTS)("%s's watch mode rebuilds after an include is edited", async (host) => {
  const files = { 'src/App.svelte': component('include a'), 'src/a.pug': 'p first-text' };
  const site = await watch(host, svelteSite(host, files, { preprocess: pug() }));
  onTestFinished(site.close);
  const output = () => (site.state.isBusy ? '' : Object.values(contentsOf(site.dist)).join());
  await expect.poll(output, { timeout: 20_000 }).toContain('first-text');
  // Rollup starts to watch a moment after its first build, so the edit is repeated.
  const outputAfterEdit = () => {
    site.edit({ 'src/a.pug': 'p second-text' });
    return output();
  };
  await expect.poll(outputAfterEdit, { timeout: 20_000, interval: 1000 }).toContain('second-text');
});

test("Rollup builds a component's picture with no plugin of Pagewright's", async () => {
  const files = { 'src/App.svelte': component("img(src='./a.png')"), 'src/a.png': png(9) };
  const { plugins } = svelteSite('rollup', {}, { preprocess: pug() });
  const input = join(makeSite(files), 'src/App.svelte');
  const bundle = await rollup({ input, external: /^svelte/, plugins: [...plugins, url()] });
  const { output } = await bundle.generate({ dir: join(root, 'dist') });
  expect(output[0].code).toContain(png(9).toString('base64'));
});

test.each([
  ['img(src=path)', "('./a.png')"],
  ['img(srcset=`${path} 2x`)', "('./a.png')"],
  ['img(srcset=path)', "('a.png 1x, a.png 2x')"],
  ['img&attributes(attributes)', "(src='./a.png')"],
])("a mixin's own picture does not replace a namesake that it is given: %s", async (tag, call) => {
  const mixin = `mixin both(path)\n  img(src='./a.png')\n  ${tag}`;
  writeFiles(root, { 'src/other/both.pug': mixin, 'src/other/a.png': png(2) });
  const { code } = await run(component(`include other/both\n+both${call}`));
  expect(code.match(/(?<=from ")[^"]+/g)).toEqual(['./other/a.png', './a.png']);
});

test('a path from data does not start from an include that has shown a namesake', async () => {
  writeFiles(root, { 'src/other/own.pug': "img(src='./a.png')", 'src/other/a.png': png(2) });
  const source = component('include other/own\nimg(src=picture)');
  const { code } = await run(source, { data: { picture: './a.png' } });
  expect(code.match(/(?<=from ")[^"]+/g)).toEqual(['./other/a.png', './a.png']);
});

test('a component cannot change the data of the next', async () => {
  const source = component('- sizes.push(3)\np= sizes.length');
  await run(source);
  expect((await run(source)).code).toContain('<p>3<');
});

describe('warnings', () => {
  async function warningsOf(source) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    await run(source);
    return warn.mock.calls.join('\n');
  }
  const script = 'let open: boolean = $state(), shop = "draft"; // draft';

  test.each([
    ['p\np(class={ on: open })', /App.svelte:4:5: .* the component's "open"/],
    ['p #{open}', /App.svelte:3:\d+: .* "open"/],
    ['if open\n  p', /App.svelte:3:3: .* "open"/],
    ['{#each [1] as item}\n  p(title=item)', /App.svelte:4:7: .* "item"/],
    ['{#if open}\np', /App.svelte:3:3: This \{#if\} block is empty/],
  ])('%j', async (markup, expected) => {
    expect(await warningsOf(component(markup, script))).toMatch(expected);
  });

  test('a src beside Pug', async () => {
    const source = '<template lang="pug" src="./a.pug">p</template>';
    expect(await warningsOf(source)).toContain('App.svelte:1:1: "./a.pug" is not read');
  });

  test.each([
    'p= shop\nif draft\n  p',
    'each open in [1]\n  p(class={ open })',
    "p {'\\#{open}'}",
    '{#if open}\n{:else}\n  p',
  ])('none for %j', async (markup) => {
    expect(await warningsOf(component(markup, script))).toBe('');
  });
});

describe('bad input', () => {
  test.each([
    ['p {a\np {b}', 'App.svelte:4:5: This "{" is never closed'],
    ['p(a={b)\np', 'App.svelte:4:7: This "{" is never closed'],
    ["p(a='{b')", 'App.svelte:4:8: This "{" is never closed'],
    ['p {a(\n  1 +)}', 'App.svelte:5:8: Unexpected token'],
    ['{:else}\n  p', 'App.svelte:4:3: {:else} has no {#if} or {#each} block'],
    ['{#if a}\n  p\np\n{:else}', 'App.svelte:7:3: {:else} has no'],
    ['{#key a}\n{:then b}', 'App.svelte:5:3: {:then} has no {#await}'],
    ['{#if a}\n  p\n{:elseif b}', "App.svelte:6:4: 'elseif' should be 'else if'"],
    ['{/if}', 'App.svelte:4:3: {/if} has no {#if}'],
    ['+else\n  p', 'App.svelte:4:3: +else has no'],
    ['{@html a}\n  p', 'App.svelte:4:3: This tag cannot hold content'],
    ['p {[\n1]}\ninclude ./parts/fram', 'App.svelte:6:3: Cannot find "./parts/fram.pug"'],
    ["img(\n  src='./b.png')", 'App.svelte:5:5: Cannot find "./b.png"'],
    ["img(src='./secret.pem')", 'App.svelte:4:7: src/secret.pem is a private file'],
    ['p\n\tb', 'App.svelte:5:1: Invalid indentation'],
    ['p(a={[\n1]})\np= missing.name', 'App.svelte:6:1: Cannot read properties of undefined'],
    ['p\n- const = 1', 'App.svelte:5:1: Unexpected token'],
    ['+lost', 'App.svelte:4:1: There is no mixin "lost"'],
    [':nothing a', 'App.svelte:4:3: unknown filter'],
    ['Show(list=[a])', 'App.svelte:4:8: This value cannot be worked out at build time'],
    ['include ./broken', 'broken.pug:2:7: Unexpected token'],
    ['include ./loop', 'loop.pug:2:1: Circular include'],
    ['include:markdown ./lost.md', 'lost.md:3:5: Cannot find "./lost.png"'],
  ])('%j', async (markup, expected) => {
    const { message } = await run(component(`p @@year\n${markup}`)).catch((error) => error);
    expect(message).toContain(`src/${expected}`);
    expect(message).toMatch(/^> \d \| /m);
  });

  test('a block that is not closed, and a misspelt option', async () => {
    await expect(run('\n<template lang="pug">\np')).rejects.toThrow(
      'App.svelte:2:1: This Pug block',
    );
    expect(() => pug({ basdir: '.' })).toThrow('Did you mean "basedir"?');
  });

  test('a Svelte older than 5', async () => {
    const oldSite = makeSite({
      'package.json': '{}',
      'node_modules/svelte/compiler.js': "exports.VERSION = '4.2.20';",
    });
    const file = { content: component('p'), filename: join(oldSite, 'App.svelte') };
    await expect(pug().markup(file)).rejects.toThrow('needs Svelte 5, and this is Svelte 4.2.20');
  });

  test.each(HOSTS)('%s shows the place and the frame', async (host) => {
    const files = { 'src/App.svelte': component('p\np {a') };
    const message = await failure(host, svelteSite(host, files, { preprocess: pug() }));
    expect(message).toMatch(/src\/App\.svelte:4:5: [^]*> 4 \| {3}p \{a/);
  });
});
