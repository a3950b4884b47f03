// What works on chunks does not reach a script that is not bundled.
import { minify } from 'rollup-plugin-esbuild';
import { describe, expect, test } from 'vitest';
import { build, HOSTS } from '../support/hosts.js';
import { doc, inPages } from '../support/site.js';

const INLINE = '<script type="module">log( MOTTO )</script>';
const files = inPages({
  'index.html': doc(`<script type="module">log(1)</script>\n${INLINE}`),
  'old.html': doc('<script src="./old.js"></script>'),
  'old.js': 'var year = YEAR;',
});
const replacing = (word) => ({
  name: `for-${word}`,
  renderChunk(code) {
    if (!code.includes(word)) return null;
    this.emitFile({ type: 'asset', fileName: 'stray.txt', source: '' });
    return { code: code.replace(word, '0'), map: null };
  },
});
const withOutput = (output) => ({
  rollup: { output },
  vite: { build: { rollupOptions: { output } } },
});

describe.each([...HOSTS, 'rolldown'])('%s', (host) => {
  test('a renderChunk hook that would change such a script gets a warning', async () => {
    const plugins = ['MOTTO', 'ABSENT'].map(replacing);
    const site = await build(host, {
      files,
      plugins,
      ...withOutput({ plugins: [replacing('YEAR')] }),
    });
    expect(site.warnings).toEqual([
      expect.stringMatching(
        /index\.html:3:23: .* "renderChunk" of the plugin "for-MOTTO" does not/,
      ),
      expect.stringMatching(/old\.js: .* "for-YEAR"/),
    ]);
    expect(site.read()).toContain(INLINE);
    expect(site.files(/stray/)).toEqual([]);
  });

  test('a plugin whose transform has done the same work gets none', async () => {
    const plugins = ['MOTTO', 'YEAR'].map((word) => {
      return { ...replacing(word), transform: (code) => code.replace(word, '0') };
    });
    const { warnings } = await build(host, { files, plugins });
    expect(warnings).toEqual([]);
  });

  test('an addon with code in it gets one', async () => {
    const plugins = [{ name: 'ending', outro: () => 'done();' }];
    const { warnings } = await build(host, {
      files,
      plugins,
      ...withOutput({ intro: 'var MOTTO;' }),
    });
    expect(warnings).toEqual([
      expect.stringContaining('"intro" of the output options'),
      expect.stringContaining('"outro" of the plugin "ending"'),
    ]);
  });

  test('a comment and a minifier get none', async () => {
    const setup = { files, plugins: [minify()], ...withOutput({ banner: '/*! Ours */' }) };
    expect((await build(host, setup)).warnings).toEqual([]);
  });
});
