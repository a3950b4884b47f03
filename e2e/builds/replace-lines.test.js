// The oracle is the same site with no `replace`: its problems are in the author's lines.
import { describe, expect, test } from 'vitest';
import { build, failure, HOSTS } from '../support/hosts.js';
import { inPages, makeSite } from '../support/site.js';

const replace = [
  [/\| cut\n/g, ''],
  ['| grow', '| a\n| b\n| c\n| d\n| e'],
  [/\| open\n([^]*)\| close\n/, '$1'],
  [/# cut\n/g, () => ''],
];
const around = (fault) => `| cut\n| grow\n| cut\n| open\n${fault}\n| close\n`;
const placeIn = (message) => [
  /(?<=\.\w+(?::| \())\d+/.exec(message)?.[0],
  /^> .*/m.exec(message)?.[0],
];

describe.each(HOSTS)('%s', (host) => {
  test.each([
    ['html', around('<img src="./gone.png">')],
    ['html', around('<script type="module">\nimport { gone } from "./a.js"; gone();\n</script>')],
    ['html', around('<script lang="ts">\n\nlet = = 1;\n</script>')],
    ['html', around('<script type="module">\nimport "./gone.js";\n</script>')],
    ['html', around('<style lang="scss">\n\na { color: $gone }\n</style>')],
    ['html', around('<style>\n\na { background: url(./gone.png) }\n</style>')],
    ['pug', around('p= a.b.c')],
    ['pug', around('include gone')],
    ['njk', around('{% gone %}')],
    ['ejs', around('<%= a.b %>')],
    ['hbs', around('{{> gone}}')],
    ['liquid', around('{{ a | gone }}')],
    ['njk', '---\n# cut\n# cut\na: 1\na: 2\n---\n'],
  ])('.%s: %j', async (extension, text) => {
    const root = makeSite(inPages({ [`index.${extension}`]: text, 'a.js': 'export {};' }));
    const expected = placeIn(await failure(host, { root }));
    expect(placeIn(await failure(host, { root, options: { replace } }))).toEqual(expected);
  });
});

test('a warning shows the line as it was written', async () => {
  const files = inPages({ 'index.html': '<!--\n\n-->\n----\ntitle: NAME\n----\n' });
  const options = {
    replace: [
      [/<!--[^]*?-->\n/g, ''],
      ['NAME', 'a'],
    ],
  };
  const { warnings } = await build('rollup', { files, options });
  expect(warnings[0]).toMatch(/index\.html:4:1[^]*5 \| title: NAME/);
});
