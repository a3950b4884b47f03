import Prism from 'prismjs';
import { expect, test } from 'vitest';
import { build } from '../support/hosts.js';

const CODE = 'if (a < b) run("x")';
const ESCAPED = 'if (a &lt; b) run(&quot;x&quot;)';
const HIGHLIGHTED = Prism.highlight(CODE, Prism.languages.js, 'js');
const BLOCK = `<pre class="language-js"><code class="language-js">${HIGHLIGHTED}`;

test.each([
  [
    'a block in HTML',
    `:highlight\n  <h1>A &amp; B</h1><pre><code class="language-js">${ESCAPED}</code></pre>`,
    `<h1>A &amp; B</h1>${BLOCK}</code></pre>`,
  ],
  [
    'the language of a `pre`, and inline code',
    `:highlight\n  <pre class=lang-js><code>${CODE}</code></pre><code class="lang-js">${CODE}</code>`,
    `<pre class=lang-js><code>${HIGHLIGHTED}</code></pre><code class="lang-js">${HIGHLIGHTED}</code>`,
  ],
  [
    'a `pre` with a class',
    `:highlight\n  <pre class=wide><code class="language-js">${CODE}</code></pre>`,
    `${BLOCK.replace('"', '"wide ')}</code></pre>`,
  ],
  ['Markdown', `:highlight:markdown\n  ~~~js\n  ${CODE}\n  ~~~`, `${BLOCK}\n</code></pre>\n`],
  ['Markdown with no code', ':highlight:markdown\n  # Title', '<h1>Title</h1>\n'],
  ['plain text', ':highlight\n  <b>', '<code class="language-text">&lt;b></code>'],
])(':highlight with no language takes %s', async (_, template, expected) => {
  const site = await build('rollup', { files: { 'src/pages/index.pug': template } });
  expect(site.read()).toBe(expected);
});
