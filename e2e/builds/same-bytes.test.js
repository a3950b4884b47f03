// Threads, the cache and the disk that a huge site waits on must not show in the output. The builds
// run in processes of their own, whose number of cores is set.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { build } from '../support/hosts.js';
import { contentsOf, doc, inPages, makeSite, png } from '../support/site.js';

const PRELOAD = join(import.meta.dirname, '../support/threads.cjs');

/** The main thread waits at the tenth page until a thread has delivered, so one takes part. */
const BUILD = `import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import pagewright from 'pagewright/rollup';
import { rollup } from 'rollup';

let count = 0;
async function rendered() {
  if (++count !== 10 || process.env.CORES === '1') return;
  while (readdirSync(process.env.SIGNALS).length === 0) await sleep(10);
  if (process.env.FATE) await sleep(Number(process.env.PAUSE));
}
const bundle = await rollup({ plugins: [pagewright({ hooks: { rendered } })] });
await bundle.write({ dir: 'dist' });`;

const words = fc
  .array(
    fc.constantFrom('fern', 'é', '日本', '🙂', '"so"', "it's", 'a\\b', '&amp;', '$&', '}', ' '),
    {
      minLength: 1,
      maxLength: 12,
    },
  )
  .map((list) => `word ${list.join(' ')}.`);

/** By extension: ways to put some text in a page. */
const PIECES = {
  pug: [
    (text) => `p ${text}`,
    (text) => `ul\n  li.a ${text}\n  li: b(hidden) #[i ${text.length}]`,
    (text) => `if n % 2\n  p= n\nelse\n  pre.\n    ${text}\n      ${text}`,
    () => 'include ../partials/part.pug',
    () => "img(src='./own.png')",
  ],
  hbs: [
    (text) => `<p>${text}</p>`,
    (text) => `{{#if n}}\n  ${text} {{~n}}\n{{/if}}`,
    (text) => `{{!-- ${text} --}}`,
    () => '  {{> part}}',
    () => '<img src="./own.png">',
  ],
  njk: [
    (text) => `<p>${text}</p>`,
    (text) => `{% for i in range(n % 3) -%}\n ${text} {{ i | abs }}{% endfor %}`,
    (text) => `{% raw %}{{ ${text} }}{% endraw %}{# ${text} #}`,
    () => '{% include "part.njk" %}',
    () => `<img src="{{ asset('./own.png') }}">`,
  ],
  md: [
    (text) => `${text}\n`,
    (text) => `## *${text}*\n\n- [a](https://example.com/é)\n`,
    (text) => `\`\`\`\n${text}\n\`\`\`\n`,
    (text) => (text.length % 7 ? '' : '```ts\nlet a: number;\n```\n'),
    () => '![](./own.png)\n',
  ],
};

function generateSite(extension, count) {
  const piece = fc.tuple(fc.constantFrom(...PIECES[extension]), words);
  const bodies = fc.sample(fc.array(piece, { minLength: 1, maxLength: 6 }), {
    seed: 20_261_221,
    numRuns: count,
  });
  const pages = bodies.map((pieces, n) => {
    const body = pieces.map(([write, text]) => write(text)).join('\n');
    return [`${n}.${extension}`, `---\nn: ${n}\nlayout: base.njk\n---\n${body}\n`];
  });
  return makeSite({
    ...inPages({ ...Object.fromEntries(pages), 'own.png': png(2) }),
    'src/layouts/base.njk': doc('<title>{{ n }}</title>', '{{ content | safe }}'),
    'src/partials/part.pug': "img(src='./part.png')",
    'src/partials/part.hbs': '<img src="./part.png">\n{{n}}\n',
    'src/partials/part.njk': '<img src="./part.png">',
    'src/partials/part.png': png(3),
    'build.js': BUILD,
  });
}

function run(root, { cores, fate = '', keepsCache = false }) {
  const SIGNALS = join(root, 'signals');
  for (const name of ['dist', 'signals', ...(keepsCache ? [] : ['node_modules'])]) {
    rmSync(join(root, name), { recursive: true, force: true });
  }
  mkdirSync(SIGNALS);
  const PAUSE = fate.includes('memory') ? '4000' : '200';
  const env = { CORES: String(cores), FATE: fate, SIGNALS, PAUSE, DEBUG: 'pagewright:threads' };
  const flags = ['--max-old-space-size=200', '--require', PRELOAD];
  const { status, stderr } = spawnSync(process.execPath, [...flags, 'build.js'], {
    cwd: root,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
  const [threads, compiled] =
    /(\d+) threads compiled (\d+)/.exec(stderr)?.slice(1).map(Number) ?? [];
  return { files: contentsOf(join(root, 'dist')), threads, compiled };
}

describe('a seeded site', { timeout: 180_000 }, () => {
  test.each(Object.keys(PIECES))(
    'of %s pages is the same on one core and on eight',
    (extension) => {
      const root = generateSite(extension, 450);
      const alone = run(root, { cores: 1 });
      expect([alone.threads, Object.keys(alone.files).length]).toEqual([
        0,
        extension === 'md' ? 451 : 452,
      ]);

      const pooled = run(root, { cores: 8 });
      expect(pooled.threads).toBe(2);
      expect(pooled.compiled).toBeGreaterThan(0);
      expect(pooled.files).toEqual(alone.files);
      expect(run(root, { cores: 1, keepsCache: true }).files).toEqual(alone.files);
    },
  );

  test.each(['exits', 'throws', 'hangs', 'runs out of memory'])(
    'is whole when a thread %s',
    (fate) => {
      const root = generateSite('hbs', 200);
      const { files, compiled } = run(root, { cores: 2, fate });
      expect(readdirSync(join(root, 'signals'))).toHaveLength(1);
      expect(compiled).toBeLessThan(150);
      expect(files).toEqual(run(root, { cores: 1 }).files);
    },
  );
});

test('a small site starts no thread', () => {
  expect(run(generateSite('hbs', 9), { cores: 8 }).threads).toBe(0);
});

test('pages that wait on the disk equal those that do not', { timeout: 180_000 }, async () => {
  const head = `<link rel="stylesheet" href="./a.css"><style lang="scss">a { b { top: 0 } }</style>
<script type="module" src="./a.js" crossorigin></script><script src="./b.js?inline"></script>`;
  const body = `<img src="./a.png" srcset="./a.png 1x, ./b.png 2x" style="top: 0; background: url(./b.png)">
<img src="./c.svg?embed" class="é🙂"><a href="./plain/0.html" bundle-ignore>{{ asset('./b.png') | urlencode }}</a>`;
  const files = inPages({
    'rich.njk': doc(head, body),
    'a.css': 'a { left: 0 }',
    'a.js': "import './d.css'; alert(1);",
    'b.js': 'alert(2);',
    'd.css': 'd { left: 0 }',
    'c.svg': '<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0"/></svg>',
    'a.png': png(1),
    'b.png': png(2),
  });
  const withPlainPages = (count) => {
    const plain = Array.from({ length: count }, (_, n) => [
      `src/pages/plain/${n}.hbs`,
      `---\nn: ${n}\n---\n<img src="../a.png" alt="{{n}}">`,
    ]);
    const options = { integrity: true, csp: true };
    return build('rollup', { files: { ...files, ...Object.fromEntries(plain) }, options });
  };
  const small = contentsOf((await withPlainPages(1)).dist);
  const huge = contentsOf((await withPlainPages(10_000)).dist);
  expect(huge).toMatchObject(small);
  expect(huge['plain/9999.html']).toBe(small['plain/0.html'].replace('alt="0"', 'alt="9999"'));
});
