import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, onTestFinished, test } from 'vitest';
import { ALL_FILES, listFiles, UNLISTED } from '../src/tracking/list-files.ts';

const NAMES = ['a', 'b.html', 'Z (é) [1]', 'x_', '_c', '.d', 'node_modules', 'node_modules2'];

test.each([false, true])('a whole folder is listed as by the glob; with a link: %s', (hasLink) => {
  const root = mkdtempSync(join(tmpdir(), 'list-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const paths = NAMES.flatMap((folder) => NAMES.map((name) => `${folder}/${name}`));
  for (const path of [...paths, ...paths.map((it) => `deep/${it}`)]) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), '');
  }
  if (hasLink) symlinkSync(join(root, 'a'), join(root, 'deep/link'), 'junction');

  const expected = globSync(ALL_FILES, { cwd: root, ignore: UNLISTED }).toSorted();
  expect(expected.includes('deep/link/a')).toBe(hasLink);
  expect(listFiles(root, ALL_FILES, UNLISTED)).toEqual(expected);
  expect(listFiles(join(root, 'none'), ALL_FILES, UNLISTED)).toEqual([]);
});
