import fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { applyEdits } from '../src/markup/edits.ts';
import { readPage } from '../src/markup/tags.ts';
import { srcsetUrls } from '../src/markup/urls.ts';
import { scanPage } from '../src/scan/references.ts';

const RUNS = { seed: 1, numRuns: 1500 };
const referencesIn = (html) => scanPage(readPage(html, 'a.html'), []).references;

const PLACES = { img: ['src'], video: ['poster', 'src'], a: ['href'], input: ['src'] };

function parsedReferences(html) {
  const all = (node) =>
    (node.content ?? node).childNodes?.flatMap((child) => [child, ...all(child)]) ?? [];
  // A parser may copy an unclosed `a`, and both copies then have one place in the source.
  const byOffset = all(
    parse(html, { scriptingEnabled: false, sourceCodeLocationInfo: true }),
  ).flatMap((node) => {
    const held = node.sourceCodeLocation
      ? (node.attrs?.filter(({ name }) => PLACES[node.tagName]?.includes(name)) ?? [])
      : [];
    return held
      .map(({ name, value }) => [node.sourceCodeLocation.attrs[name].startOffset, value.trim()])
      .filter(([, value]) => value);
  });
  return [...new Map(byOffset)].toSorted(([a], [b]) => a - b).map(([, value]) => value);
}

const space = fc.constantFrom(' ', '\n', '\t ', '\r\n', ' / ');
const attribute = fc
  .tuple(
    fc.constantFrom('src', 'SRC', 'href', 'Poster', 'alt', 'data-a'),
    fc.constantFrom('=', ' = '),
    fc.constantFrom(
      '"a.png"',
      "'b c.png'",
      'c.png',
      'd/',
      '" e.png "',
      '"f&amp;g"',
      '"h&copy=1"',
      '"i&#46;png"',
      '"j>k"',
      `'l"m'`,
      '""',
      '"<img src=no>"',
    ),
  )
  .map((parts) => parts.join(''));
const tag = fc
  .tuple(
    fc.constantFrom('img', 'IMG', 'video', 'a', 'input', 'p'),
    fc.array(fc.tuple(space, attribute), { maxLength: 3 }),
    fc.constantFrom('>', ' >', ' />'),
  )
  .map(([name, attributes, end]) => `<${name}${attributes.flat().join('')}${end}`);
const { markup } = fc.letrec((tie) => ({
  markup: fc.array(tie('piece'), { maxLength: 5 }).map((pieces) => pieces.join('')),
  piece: fc.oneof(
    { maxDepth: 3 },
    tag,
    fc.constantFrom(
      'text',
      'a < b',
      '</p>',
      '<!-->',
      '<!x>',
      '<?xml a?>',
      '<![CDATA[',
      '&',
      '"',
      '<svg><style/><path/></svg>',
      '<script><!--<script></script><img src=no>--></script>',
    ),
    fc
      .tuple(
        fc.constantFrom(
          'template',
          'noscript',
          'div',
          'textarea',
          'title',
          'style',
          'script',
          'iframe',
          'xmp',
          'noframes',
          'SCRIPT',
        ),
        tie('markup'),
      )
      .map(([name, inner]) => `<${name}>${inner}</${name} >`),
    tie('markup').map((inner) => `<!--${inner}-->`),
  ),
}));

test('the references found are those that parse5 finds', () => {
  fc.assert(
    fc.property(markup, (body) => {
      const html = `<body>${body}`;
      expect(referencesIn(html).map(({ url }) => url)).toEqual(parsedReferences(html));
    }),
    RUNS,
  );
});

test('replacing them changes them, and nothing else', () => {
  fc.assert(
    fc.property(markup, (body) => {
      const html = `<body>${body}`;
      const references = referencesIn(html);
      const replaced = applyEdits(
        html,
        references.map(({ start, end }, at) => ({ start, end, text: `URL${at}_` })),
      );
      expect(parsedReferences(replaced)).toEqual(references.map((_, at) => `URL${at}_`));
      expect(
        replaced.replace(/URL(\d+)_/g, (_, at) =>
          html.slice(references[at].start, references[at].end),
        ),
      ).toBe(html);
    }),
    RUNS,
  );
});

/** The HTML standard's "parse a srcset attribute", a character at a time, as far as the URLs go. */
function standardUrls(input) {
  const isSpace = (character) => ' \t\n\f\r'.includes(character);
  const urls = [];
  for (let at = 0; ;) {
    while (at < input.length && (isSpace(input[at]) || input[at] === ',')) at++;
    if (at >= input.length) return urls;
    let url = '';
    while (at < input.length && !isSpace(input[at])) url += input[at++];
    urls.push(url.replace(/,+$/, ''));
    if (url.endsWith(',')) continue;
    for (let isInParentheses = false; at < input.length;) {
      const character = input[at++];
      if (isInParentheses) isInParentheses = character !== ')';
      else if (character === '(') isInParentheses = true;
      else if (character === ',') break;
    }
  }
}

test('a srcset is split as the standard says', () => {
  fc.assert(
    fc.property(
      fc.string({
        unit: fc.constantFrom('a', '.png', '2x', ',', ',', ' ', ' ', '\n', '(', ')', '\u00A0'),
        maxLength: 20,
      }),
      (value) => {
        expect(srcsetUrls(value).map(({ start, end }) => value.slice(start, end))).toEqual(
          standardUrls(value),
        );
      },
    ),
    RUNS,
  );
});

// If scanning were not linear, none of these would end.
test.each([
  ['20 MB of text', '<p>some words, and more of them</p>\n'.repeat(560_000), 0],
  ['50,000 references', '<img src="a.png" srcset="b.png?a&amp;b 2x">'.repeat(25_000), 50_000],
  ['unclosed tags', '<svg><a <template '.repeat(100_000), 0],
  ['unclosed elements', `${'<svg><template><pre>'.repeat(50_000)}${'</b>'.repeat(50_000)}`, 0],
  ['unclosed quotes', '<img alt="'.repeat(200_001), 0],
  ['unclosed server code', '{{ <% {% '.repeat(100_000), 0],
  ['one tag with many attributes', `<img ${'a=b src=c '.repeat(50_000)}>`, 1],
])('a page of %s is scanned', { timeout: 60_000 }, (_, html, count) => {
  for (const output of ['a.html', 'a.php']) {
    expect(scanPage(readPage(html, output), []).references).toHaveLength(count);
  }
});
