import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readPlainYaml } from '../src/formats/plain-yaml.ts';

const joined = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }).map((it) => it.join(''));

const PLAIN = ['Tide', 'é', 'e', 'x', ' ', '7', '0', '2024-02-30', 'True', 'null', 'no', '.inf'];
const SIGNS = [...`_.,;!?'"()/-:#[]{}&*|>%@~\t\u00A0\u2028`];
const scalar = fc.oneof({ arbitrary: joined(PLAIN), weight: 3 }, joined([...PLAIN, ...SIGNS]));
const list = fc.array(scalar, { maxLength: 3 }).map((items) => `[${items.join(', ')}]`);
const key = fc.constantFrom('title', 'tags', 'a-b', 'y', 'Null', 'constructor', '1', ' in');
const line = fc.tuple(key, fc.oneof(scalar, list)).map((pair) => `${pair.join(': ')}\n`);

test('what is read without the YAML parser is what the parser gives', () => {
  const texts = fc.array(line, { maxLength: 2 }).map((lines) => lines.join(''));
  const samples = fc.sample(texts, { seed: 3, numRuns: 20_000 });
  const plainTexts = samples.filter((text) => readPlainYaml(text));

  expect(plainTexts.length).toBeGreaterThan(500);
  for (const text of plainTexts) expect(readPlainYaml(text), text).toEqual(parse(text));
});
