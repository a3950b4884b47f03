import { expect, test } from 'vitest';
import { build, failure } from '../support/hosts.js';
import { inPages } from '../support/site.js';

const WRONG = '<meta charset=koi8-r>';
const RIGHT = '<meta charset="windows-1251">';
const legacy = (name, head) => ({
  files: inPages({ [name]: Buffer.from(`${head}\n<p>\xc4\xe0</p>`, 'latin1') }),
});

test.each([
  ['html', `<!-- ${WRONG} -->${RIGHT}`],
  ['html', `<script>'${WRONG}'</script>${RIGHT}`],
  ['html', `<meta name="a" content="> ${WRONG}">${RIGHT}`],
  ['html', `<meta name="a" content="charset=koi8-r">${RIGHT}`],
  ['html', '<META CONTENT="text/html; charset=windows-1251" HTTP-EQUIV=Content-Type>'],
  ['njk', `{# ${WRONG} #}${RIGHT}`],
  ['pug', `//-\n  meta(charset='koi8-r')\nscript.\n  '${WRONG}'\nmeta(charset='windows-1251')`],
])('.%s is decoded by its real declaration: %j', async (extension, head) => {
  const site = await build('rollup', legacy(`index.${extension}`, head));
  expect(site.read()).toContain('<p>Да</p>');
});

test('a comment alone declares nothing', async () => {
  const message = await failure('rollup', legacy('index.html', `<!-- ${RIGHT} -->`));
  expect(message).toContain('declares no other encoding');
});

const UTF_8 = '<meta charset="utf-8">';
const contentType = (value) => `<meta http-equiv="content-type" content="text/html${value}">`;

test.each([
  ['<meta charset>', UTF_8],
  ['<meta charset=>', UTF_8],
  ['<meta charset="">', UTF_8],
  [`<!-- ${WRONG} -->`, `${UTF_8}<!-- ${WRONG} -->`],
  [`<script>'${WRONG}'</script>`, `${UTF_8}<script>'${WRONG}'</script>`],
  [contentType(''), UTF_8 + contentType('')],
  [contentType("; charset='koi8-r'"), contentType("; charset='utf-8'")],
])('%s becomes %s', async (head, expected) => {
  const html = (tags) => `<!DOCTYPE html><head>${tags}</head><p>é</p>`;
  const site = await build('rollup', { files: inPages({ 'index.html': html(head) }) });
  expect(site.read()).toBe(html(expected));
});
