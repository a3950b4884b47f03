import { win32 } from 'node:path';
import { expect, test } from 'vitest';
import { pathFor, urlFor } from '../src/markup/urls.ts';
import { pathsFor } from '../src/utils/paths.ts';

const windows = pathsFor(win32);

test('Windows paths get forward slashes', () => {
  expect(windows.resolve('C:\\site (1)', 'src\\pages', '../a.png')).toBe('C:/site (1)/src/a.png');
  expect(windows.join('C:/site', './a\\b.png')).toBe('C:/site/a/b.png');
  expect(windows.relative('c:\\Site', 'C:/site/src/a.pug')).toBe('src/a.pug');
  expect(windows.dirname('\\\\host\\share\\src\\a.pug')).toBe('//host/share/src');
  expect([windows.stem('C:\\a.b\\c.PUG'), windows.extension('C:\\a.b\\c.PUG')]).toEqual([
    'c',
    '.pug',
  ]);
});

test.each([
  ['C:/site', 'c:\\site\\..a\\b', true],
  ['C:/site', 'C:/site', true],
  ['C:/site', 'C:/site2/a', false],
  ['C:/site', 'D:/site/a', false],
  ['C:/site/src', 'C:/site', false],
])('%s holds %s: %s', (folder, path, expected) => {
  expect(windows.isInside(folder, path)).toBe(expected);
});

test("a Windows glob's separators become slashes, and its escapes stay", () => {
  expect(windows.slashGlob('src\\pages \\(old\\)\\**\\*.pug')).toBe('src/pages \\(old\\)/**/*.pug');
});

test.each([
  ['./', 'assets/a b.png', 'x/y/z.html', '../../assets/a%20b.png'],
  ['./', 'a#1.png', 'index.html', './a%231.png'],
  ['/sub/', "it's.png", 'x/y.html', '/sub/it%27s.png'],
  ['https://cdn.example/', '5%.png', 'index.html', 'https://cdn.example/5%25.png'],
])('under the base %s, %s is named from %s as %s', (base, path, from, url) => {
  expect([urlFor(base, path, from), pathFor(base, url, from)]).toEqual([url, path]);
});
