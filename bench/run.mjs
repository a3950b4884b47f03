// pnpm bench [part ...] [--engine pug] [--runs 3] [--edits 200]
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { blog, huge, hugoVersion } from './blog.mjs';
import * as builds from './builds.mjs';
import * as editing from './editing.mjs';
import { install, versionOf } from './harness.mjs';
import { scanning } from './scanning.mjs';

const PARTS = { ...builds, blog, huge, ...editing, scanning };
const SHOWN = [
  'vite',
  'rollup',
  'vituum',
  'html-bundler-webpack-plugin',
  'webpack',
  'sass-embedded',
  '@11ty/eleventy',
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    engine: { type: 'string', multiple: true, default: ['pug', 'hbs', 'njk'] },
    runs: { type: 'string', default: '3' },
    edits: { type: 'string', default: '200' },
  },
});
const unknown = positionals.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) {
  throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
}

install();
console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}`);
console.log(SHOWN.map((name) => `${name} ${versionOf(name)}`).join(', '));
console.log(`Hugo ${hugoVersion() ?? 'is not installed'}`);
for (const part of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  await PARTS[part]({
    engines: values.engine,
    runs: Number(values.runs),
    edits: Number(values.edits),
  });
}
