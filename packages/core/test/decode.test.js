import { expect, test } from 'vitest';
import { decode } from '../src/formats/decode.ts';

test.each([
  ['UTF-16 with no mark', Buffer.from('<p>hello</p>', 'utf16le'), 'UTF-16 with no byte-order mark'],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]), 'UTF-32'],
  ['a cut UTF-16 file', Buffer.from([0xff, 0xfe, 97]), 'marked as UTF-16LE'],
  [
    'an unknown encoding',
    Buffer.from('<meta charset="klingon">\xe9', 'latin1'),
    'the encoding "klingon"',
  ],
  [
    'a false claim of UTF-8',
    Buffer.from('<meta charset="utf-8">\xe9', 'latin1'),
    'not valid UTF-8',
  ],
])('%s is refused by name', (_, bytes, expected) => {
  expect(() => decode(bytes, '/a.html')).toThrow(expected);
});

test('UTF-8 is believed over a declaration that was left behind', () => {
  expect(decode(Buffer.from('<meta charset="iso-8859-1">é'), '/a.html')).toContain('>é');
});
