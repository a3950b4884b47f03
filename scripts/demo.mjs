// Builds the playground with both hosts.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.mjs';

const pagesIn = (folder) =>
  readdirSync(join(ROOT, 'playground', folder), { recursive: true }).filter((name) =>
    name.endsWith('.html'),
  ).length;

run('.', 'node scripts/build.mjs');
run('playground', 'vite build');
rmSync(join(ROOT, 'playground/dist-rollup'), { recursive: true, force: true });
run('playground', 'rollup -c');

console.log(`
Vite wrote ${pagesIn('dist')} pages to playground/dist.
Rollup wrote ${pagesIn('dist-rollup')} to playground/dist-rollup.

To look at them, in the playground folder:
  npx vite preview                        Vite's build
  npx vite preview --outDir dist-rollup   Rollup's build
  npx vite                                the dev server, to edit playground/src

playground/dist/postcard.html is a single file, and opens straight from disk.`);
