import { describe, expect, onTestFinished, test } from 'vitest';
import { build, dev, failure } from '../support/hosts.js';
import { inPages } from '../support/site.js';

const page = (text, name = 'index.njk') => ({ files: inPages({ [name]: text }) });

describe('front matter', () => {
  test.each([
    '---json\n{ "title": "A" }\n---\n',
    '--- JSON \r\n{ "title": "A" }\r\n---\r\n',
    '---yaml\ntitle: A\n---\n',
    '---yml\ntitle: A\n---\n',
    '\n \n---\ntitle: A\n---\n',
    '\n---json\n{ "title": "A" }\n---\n',
  ])('%j is read', async (head) => {
    const site = await build('rollup', page(`${head}[{{ title }}]`));
    expect([site.read(), site.warnings]).toEqual(['[A]', []]);
  });

  test('the dev server finds a permalink after a blank line', async () => {
    const server = await dev(page('\n---\npermalink: b.html\n---\n<p>here</p>', 'a.njk'));
    onTestFinished(server.close);
    expect(await server.text('b.html')).toContain('<p>here</p>');
  });

  test.each([
    ['---js\n{ a: 1 }\n---\n', /njk:1:1: .*"js"[^]*---json/],
    ['\n---toml\na = 1\n---\n', /njk:2:1: .*"toml"/],
    ['+++\na = 1\n+++\n', /njk:1:1: .*"toml"/],
    ['---json\n{\n"a": 1,\n}\n---\n', /njk:4:1: Invalid JSON/],
    ['---\na:\u00A01\nb: 2\n---\n', /njk:2:3: .*no-break space/],
    ['---json\n{}\n', /njk:1:1: .*never closed/],
  ])('%j is an error', async (text, message) => {
    expect(await failure('rollup', page(text))).toMatch(message);
  });

  test.each([
    ['\n---\ntitle: A\n\ntext', 2],
    ['\n---\ntitle: A\ntitle: B\n---\n', 4],
    ['--- title: A\n---\n', 1],
    ['--- my page\ntitle: A\n---\n', 1],
    ['----\ntitle: A\n----\n', 1],
    ['  ---\n  title: A\n  ---\n', 1],
    ['–––\ntitle: A\n–––\n', 1],
    ['—\r\ntitle: A\r\n—\r\n', 1],
    ['<!-- note -->\n---\ntitle: A\n---\n', 2],
    ['{# note #}\n---\ntitle: A\n---\n', 2],
    ['title: A\n---\n', 1],
  ])('%j gets one warning', async (text, line) => {
    const { warnings } = await build('rollup', page(text));
    expect(warnings).toEqual([expect.stringMatching(`njk:${line}:.: This looks like front`)]);
  });

  test.each([
    '\n---\n\nText\n\n---\n',
    '\n---\n# Title\n---\n',
    '\n---\n- a\n---\n',
    '\n---\nhttps://example.com\n',
    '--- Anonymous\n\nText\n\n---\n',
    '+++\nNews\n+++\n',
  ])('%j is text', async (text) => {
    const site = await build('rollup', page(text));
    expect([site.read(), site.warnings]).toEqual([text, []]);
  });
});

describe('YAML anchors', () => {
  const withData = (yaml, text) => ({ files: { ...page(text).files, 'src/data/d.yaml': yaml } });

  test('can be used many times, and keep their identity', async () => {
    const rows = '  - <<: *base\n  - *base\n'.repeat(500);
    const yaml = `base: &base { tags: &tags [a] }\nrows:\n${rows}last: *tags\n`;
    const text =
      '{{ d.rows.length }} {{ d.rows[1] === d.base }} {{ d.rows[0].tags === d.base.tags }} ' +
      '{{ d.last === d.base.tags }}';
    expect((await build('rollup', withData(yaml, text))).read()).toBe('1000 true true true');
  });

  test.each([
    ['lists', (aliases) => `[${aliases}]`],
    ['merges', (aliases) => `{ <<: [${aliases}] }`],
  ])('%s that grow without bound are an error', async (_, wrap) => {
    let yaml = 'a0: &a0 { x: 1 }\n';
    for (let n = 1; n < 10; n++) yaml += `a${n}: &a${n} ${wrap(Array(9).fill(`*a${n - 1}`))}\n`;
    expect(await failure('rollup', withData(yaml, ''))).toMatch(/d\.yaml:\d+:\d+: .*expand/);
  });
});
