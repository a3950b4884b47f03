// A page that shows a part of another page's content.
import { describe, expect, test } from 'vitest';
import { build, failure, HOSTS } from '../support/hosts.js';
import { inPages, png } from '../support/site.js';

const filesWith = (expression) =>
  inPages({
    'a.md': '![](./a.png) Not a URL: 12qz',
    'a.png': png(1),
    'index.ejs': `<%= pages[0].content${expression} %>`,
  });

describe.each(HOSTS)('%s', (host) => {
  test.each([19, 22, 30])('a URL that is cut at %i stops the build', async (length) => {
    const message = await failure(host, { files: filesWith(`.slice(0, ${length})`) });
    expect(message).toMatch(/a\.md:1:5: .* has cut or changed the URL "\.\/a\.png"/);
  });

  test('an excerpt with no tags builds', async () => {
    const site = await build(host, { files: filesWith('.replace(/<.*?>/g, "").trim()') });
    expect(site.read()).toBe('Not a URL: 12qz');
  });
});
