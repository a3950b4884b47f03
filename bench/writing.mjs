// What the writers of the benchmark's sites share. The text is random, and the same on every run.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const WORDS =
  'river stone lantern orchard harbour meadow copper thistle ember willow gravel signal'.split(' ');

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const lines = (...parts) => `${parts.flat().join('\n')}\n`;

export function generator() {
  let state = 1;
  const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const words = (count) => times(count, () => WORDS[below(WORDS.length)]).join(' ');
  return { below, words };
}

/** Makes `folder` an empty project, and gives a function that writes a file in its `src`. */
export function startProject(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  return (path, content) => {
    const file = join(folder, 'src', path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  };
}
