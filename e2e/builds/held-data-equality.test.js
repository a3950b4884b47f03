// Generated pages change the data and call functions that hold it, in any order. Each page must give
// what Pug alone gives, or get a warning. No change of a page's may be left in the data.
import fc from 'fast-check';
import pug from 'pug';
import { expect, test } from 'vitest';
import { createBlog } from '../support/blog-data.js';
import { build } from '../support/hosts.js';
import { inPages } from '../support/site.js';

const SEED = 14;
const PAGE_COUNT = 150;

const oneOf = (names) => fc.constantFrom(...names.split(/\s+/));
const post = oneOf("posts[0] posts.at(-1) featured drafts[0] find('b') all()[1] around().ends[0]");
const takesPost = oneOf(`next others rank place title listed newest loop sameTags isFeatured isDraft
  link card pair select isSelected mark isMarked remember rename bound boundMethod partial arrow spread
  old wrapped memoized unique same lateRank related once visitNow isCurrent visit tagged
  after sharesTag append`);
const takesNothing = oneOf('count first tagCount twice heading countedSize all');
const change = fc.oneof(
  fc.constantFrom('posts.reverse()', 'posts.push({ name: "new", tags: [] })', 'site.title += "!"'),
  post.map((it) => `${it}.name += '?'`),
  post.map((it) => `${it}.tags.unshift('top')`),
  post.map((it) => `drafts.push(${it})`),
  post.map((it) => `site.pinned = ${it}`),
);
const value = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(takesPost, post).map(([run, it]) => `${run}(${it})`) },
  takesNothing.map((run) => `${run}()`),
  fc.tuple(post, post).map(([first, second]) => `${first} === ${second}`),
  post.map((it) => `[named({ post: ${it} }), ranksOf([${it}]), setting('pinned') === ${it}]`),
);
const line = fc.oneof(
  change.map((code) => `- ${code}`),
  { weight: 2, arbitrary: value.map((code) => `p!= JSON.stringify(${code})`) },
);
const pageArbitrary = fc.array(line, { minLength: 2, maxLength: 6 }).map((all) => all.join('\n'));

function renderAlone(page) {
  try {
    return pug.render(page, createBlog());
  } catch {
    return undefined;
  }
}

const plainDataOf = ({ posts, drafts, site }) => ({ posts, drafts, site });

test('a page gives what Pug alone gives, or gets a warning', async () => {
  const pages = fc.sample(pageArbitrary, { seed: SEED, numRuns: PAGE_COUNT });
  const silent = [];
  let quietCount = 0;
  for (const page of pages) {
    const expected = renderAlone(page);
    if (expected === undefined) continue;
    const data = createBlog();
    const files = inPages({ 'index.pug': page });
    const site = await build('rollup', { files, options: { data } });
    expect([page, plainDataOf(data)]).toEqual([page, plainDataOf(createBlog())]);
    if (site.warnings.length > 0) continue;
    quietCount++;
    if (site.read() !== expected) silent.push({ page, expected, actual: site.read() });
  }
  expect(silent).toEqual([]);
  expect(quietCount).toBeGreaterThan(PAGE_COUNT / 2);
}, 60_000);
