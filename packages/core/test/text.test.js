// Any text survives being written into a page.
import fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { SvgWriter } from '../src/finish/svg-writer.ts';
import { cssUrls, escapeCssUrl } from '../src/markup/css-urls.ts';
import { escapeScript, escapeStyle } from '../src/markup/inline-code.ts';
import { dataUrl } from '../src/markup/urls.ts';
import { escapeHtml, escapeAttributeValue } from '../src/markup/write.ts';
import { parseSvg } from '../src/resolve/svg.ts';

const RUNS = { seed: 1, numRuns: 1000 };
const PIECES = [
  '</script>',
  '</SCRIPT ',
  '<script>',
  '<!--',
  '-->',
  '</style>',
  '</svg>',
  ']]>',
  '$&',
  '&amp;',
  '&',
  '"',
  "'",
  '`',
  '\\',
  ' ',
  '(',
  ')',
  '#',
  '%',
  '=',
  'a',
  'é',
  '😀',
];
const text = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 8 });

/** The first element of the body, which must be followed by the `hr` alone. */
function parsed(html) {
  const [element, ...rest] = parse(`<body>${html}<hr>`).childNodes[0].childNodes[1].childNodes;
  expect(rest.map(({ nodeName }) => nodeName)).toEqual(['hr']);
  return { ...element, text: element.childNodes[0]?.value, value: element.attrs[0]?.value };
}

const run = (code) => new Function(`const script = 2; ${code}`)();

test('in a script: as a string, a template, a raw template, a pattern or a comment', () => {
  fc.assert(
    fc.property(text, (value) => {
      const template = value.replace(/[`\\]/g, '\\$&');
      const pattern = value.replace(/[\\$()[\]/]/g, '\\$&');
      const code = `// ${value}\n/* ${value} */ return [${JSON.stringify(value)}, \`${template}\`, String.raw\`${template}\${\`${template}\`}${template}\`, /${pattern}/.test(${JSON.stringify(value)})];`;
      const wrapped = `globalThis.result = (() => {${code}\n})();`;
      run(parsed(`<script>${escapeScript(wrapped, 'script')}</script>`).text);
      expect(globalThis.result).toEqual(run(code));
    }),
    RUNS,
  );
});

test('in a script, where the hazard is code', () => {
  const code =
    'globalThis.result = [0</script/.source.length, /(?<!--)a/.test("a")] <!-- <script>\n';
  run(parsed(`<script>${escapeScript(code, 'script')}</script>`).text);
  expect(globalThis.result).toEqual([true, true]);
});

test('in a style sheet', () => {
  fc.assert(
    fc.property(text, (value) => {
      const css = `a { background: url("${escapeCssUrl(value)}") }`;
      expect(cssUrls(parsed(`<style>${escapeStyle(css)}</style>`).text)[0].url).toBe(value);
    }),
    RUNS,
  );
});

test('in an attribute, with any quotes', () => {
  fc.assert(
    fc.property(text, fc.constantFrom('"', "'", ''), (value, quote) => {
      expect(
        parsed(`<p title=${quote}${escapeAttributeValue(value, quote)}${quote}></p>`).value,
      ).toBe(value);
    }),
    RUNS,
  );
});

test("in an embedded SVG's attribute and text", () => {
  fc.assert(
    fc.property(text, (value) => {
      const svg = parseSvg(
        `<svg><text class="${escapeHtml(value)}">${escapeHtml(value)}</text></svg>`,
        '/a.svg',
        '/',
      );
      const [element] = parsed(`<svg>${new SvgWriter(new Map()).content(svg)}</svg>`).childNodes;
      expect([element.attrs[0].value, element.childNodes[0].value]).toEqual([value, value]);
    }),
    RUNS,
  );
});

test('in a data URL, which needs no quotes', async () => {
  await fc.assert(
    fc.asyncProperty(text, async (value) => {
      const url = dataUrl('image/svg+xml', `<${value}>`);
      expect(url).not.toMatch(/[\s"'()<>&#\\]/);
      expect(await (await fetch(url)).text()).toBe(`<${value}>`);
    }),
    { ...RUNS, numRuns: 200 },
  );
});
