// The sheets and scripts that the tags of an imported template name.
import { backgroundWidth, expect, got, RED, test } from '../support/browser.js';
import { HOSTS } from '../support/hosts.js';
import { doc, inPages, png } from '../support/site.js';

const FORMS = { string: ['./part.html', 'part'], function: ['./part.hbs', 'part()'] };

function siteWith([path, html], template, files) {
  const main = `import part from '${path}';
    document.body.append(document.createRange().createContextualFragment(${html}));`;
  const index = doc('<script type="module" src="./main.js"></script>');
  return { files: inPages({ 'index.html': index, 'main.js': main, [path]: template, ...files }) };
}

for (const host of [...HOSTS, 'dev']) {
  for (const [name, form] of Object.entries(FORMS)) {
    test(`${host}: ?inline puts a sheet and a script in a ${name}`, async ({ open, page }) => {
      const template = `<link rel="stylesheet" href="./a.scss?inline" media="screen">
        <style>@import url(./b.css?inline);</style><script src="./a.js?inline"></script><p>x</p>`;
      const files = {
        'a.scss': '$c: red; p { color: $c; background: url(./a.png); content: "</style>" }',
        'b.css': 'p { top: calc(1px + 1px) }',
        'a.js': 'var got = "</script>";',
        'a.png': png(11),
      };
      const site = await open(host, siteWith(form, template, files));
      await got(page).toBe('</script>');
      await expect(page.locator('p')).toHaveCSS('color', RED);
      await expect(page.locator('p')).toHaveCSS('top', '2px');
      expect(await backgroundWidth(page.locator('p'))).toBe(11);
      const inlined = name === 'string' ? 'style[media]' : 'link[media][href^="data:"]';
      await expect(page.locator(inlined)).toHaveCount(1);
      expect(site.files?.(/\b[ab]-.*\.(?:css|js)$/) ?? []).toEqual([]);
      expect(site.warnings ?? site.log).toEqual([]);
    });

    test(`${host}: a script in a ${name} that needs a build gets a warning`, async ({ open }) => {
      const template = `<template><script src="./plain.js"></script>
        <script src="./typed.ts"></script>
        <script type="module" src="./imports.js"></script></template>`;
      const files = {
        'plain.js': 'var a;',
        'typed.ts': 'var b: number;',
        'imports.js': 'import "./plain.js";',
      };
      const site = await open(host, siteWith(form, template, files));
      const text = (site.warnings ?? site.log).join('\n');
      expect(text).toMatch(/part\.\w+:2:\d+: typed\.ts has imports or types/);
      expect(text).toMatch(/part\.\w+:3:\d+: imports\.js has imports or types/);
      expect(text).not.toContain('plain.js has');
    });
  }
}

test('an inline script in a string that needs a build gets a warning', async ({ open }) => {
  const template = '<template>\n<script type="module">import "./a.js";</script></template>';
  const site = await open('vite', siteWith(FORMS.string, template, { 'a.js': '' }));
  expect(site.warnings).toEqual([expect.stringMatching(/part\.html:2:\d+: This script has/)]);
});

test('with csp, ?inline in a string stays a file, and says so', async ({ open, page }) => {
  const template = '<link rel="stylesheet" href="./a.css?inline"><p>x</p>';
  const setup = siteWith(FORMS.string, template, { 'a.css': 'p { color: red }' });
  const site = await open('vite', { ...setup, options: { csp: true } });
  await expect(page.locator('p')).toHaveCSS('color', RED);
  expect(site.warnings).toEqual([expect.stringMatching(/part\.html:1:\d+: .* stays a file/)]);
});
