// Pagewright runs Nunjucks' stages itself, with a tokenizer method of its own.
import fc from 'fast-check';
import nunjucks from 'nunjucks';
import { expect, test } from 'vitest';
import { codeGenerator } from '../../packages/core/src/render/engines/nunjucks/translate.ts';

const DELIMITERS = [
  ['{%', '%}', '{{', '}}', '{#', '#}'],
  ['<%', '%>', '<$', '$>', '<#', '#>'],
  // These mean something in a character class.
  ['[%', '%]', '^[', ']^', '\\#', '#\\'],
  ['-%', '%/', ']]', '[[', '🙂#', '#🙂'],
];
const TEXTS = ['a', ' ', '\t', '\n', '\r\n', '\r', '\u2028', '\u00A0', 'é', '🙂', '😀', '\uD83D'];
const SIGNS = [...`"'\\{}%#<>$^-[]`];

/** `«»` enclose a block, `‹›` a variable and `⟦⟧` a comment. */
const PLACEHOLDERS = '«»‹›⟦⟧';
const TAGS = [
  '‹ name ›',
  '‹- é🙂.b | join("\n", 1.5) -›',
  '‹ call(1,\n r/a\\/b/g) ›',
  '  « if a »\n yes\n  « else »no« endif »\n',
  '«- for a, b in c -»\n‹ a() ›«- endfor »',
  '« set x »🙂« endset »',
  '« macro m(a=1) »‹ a ›« endmacro »',
  '« include "part" ignore missing »',
  '« raw »‹ kept ›\n« endraw »',
  '« verbatim »⟦ kept ⟧« endverbatim »',
  '⟦ a\nnote ⟧',
  '⟦- note -⟧',
  '« shout "a" »',
  'LATER',
];
const MISTAKES = ['‹ a b ›', '« nothing »', '« if a »', '‹ name', '⟦', '⟧', '‹ (1 ›'];

const extension = {
  __name: 'shout',
  tags: ['shout'],
  preprocess: (text) => text.replaceAll('LATER', 'now\n'),
  parse(parser, nodes) {
    const { value } = parser.nextToken();
    const parameters = parser.parseSignature(null, true);
    parser.advanceAfterBlockEnd(value);
    return new nodes.CallExtension(this, 'run', parameters);
  },
};

const piece = fc.oneof(
  { arbitrary: fc.constantFrom(...TEXTS), weight: 10 },
  { arbitrary: fc.constantFrom(...TAGS), weight: 10 },
  { arbitrary: fc.constantFrom(...SIGNS), weight: 2 },
  fc.constantFrom(...MISTAKES),
);
const switches = fc.record({
  trimBlocks: fc.boolean(),
  lstripBlocks: fc.boolean(),
  throwOnUndefined: fc.boolean(),
});

function outcomeOf(generate) {
  try {
    // Nunjucks numbers some of its variables across all templates.
    return generate().replace(/hole_\d+/g, 'hole');
  } catch ({ message, lineno, colno }) {
    return { message, lineno, colno };
  }
}

test.each(DELIMITERS)("with %s %s, the code or the error is Nunjucks' own", (...delimiters) => {
  const [blockStart, blockEnd, variableStart, variableEnd, commentStart, commentEnd] = delimiters;
  const tags = { blockStart, blockEnd, variableStart, variableEnd, commentStart, commentEnd };
  const extensions = [extension];
  const samples = fc.sample(fc.tuple(fc.array(piece), switches), { seed: 1221, numRuns: 500 });

  let compiledCount = 0;
  for (const [pieces, chosen] of samples) {
    const body = pieces.join('').replace(/[«»‹›⟦⟧]/g, (it) => delimiters[PLACEHOLDERS.indexOf(it)]);
    const options = { ...chosen, tags };
    const generate = codeGenerator(import.meta.dirname, { ...options, extensions });
    const expected = outcomeOf(() => nunjucks.compiler.compile(body, [], extensions, 'a', options));
    const actual = outcomeOf(() => generate({ id: 'a', file: 'a', body }));
    expect(actual, JSON.stringify(body)).toEqual(expected);
    if (typeof expected === 'string') compiledCount++;
  }
  expect(compiledCount).toBeGreaterThan(100);
});
