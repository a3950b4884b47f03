import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installPacked } from '../scripts/packed.mjs';
import { writeBlog } from './blog-site.mjs';
import { CONTENDERS, GENERATORS, PACKAGES } from './contenders.mjs';
import { checkOutput } from './output-checks.mjs';
import { writeSite } from './site.mjs';

export const WORK = join(tmpdir(), 'pagewright-bench');

export const install = () => installPacked(WORK, PACKAGES);

export const versionOf = (name) =>
  JSON.parse(readFileSync(join(WORK, 'node_modules', name, 'package.json'), 'utf8')).version;

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export function printTable(title, rows) {
  const widths = rows[0].map((_, column) =>
    Math.max(...rows.map((row) => String(row[column]).length)),
  );
  const line = (row) =>
    `| ${row.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`;
  const [head, ...body] = rows;
  console.log(
    [
      `\n${title}\n`,
      line(head),
      line(widths.map((width) => '-'.repeat(width))),
      ...body.map(line),
    ].join('\n'),
  );
}

/** Writes the site for one contender, and gives what is needed to run it. `md` is the blog. */
export function prepare(name, engine, pages, options) {
  const contender = CONTENDERS[name] ?? GENERATORS[name];
  const folder = join(WORK, 'sites', `${name}-${engine}-${pages}`.replace(/\W+/g, '-'));
  if (engine === 'md') writeBlog(folder, pages);
  else writeSite(folder, contender.engine ?? engine, pages);
  for (const [file, text] of Object.entries(contender.config(engine, options))) {
    writeFileSync(join(folder, file), text);
  }
  return { ...contender, name, folder, engine, pages, bundles: name in CONTENDERS };
}

/** `probe.cjs` lets a tool report its memory. */
function nodeCommand([bin, ...flags]) {
  const probe = join(import.meta.dirname, 'probe.cjs');
  return [process.execPath, '--require', probe, join(WORK, 'node_modules', bin), ...flags];
}

/** Starts a tool as a process of its own. With no `program`, the first word is a script for Node. */
export function start(folder, words, { openFiles, program } = {}) {
  const command = program ? [program, ...words] : nodeCommand(words);
  const [file, ...rest] = openFiles
    ? ['sh', '-c', `ulimit -n ${openFiles} && exec "$@"`, 'sh', ...command]
    : command;
  // The package manager's NODE_PATH would let a contender find the workspace's packages.
  const child = spawn(file, rest, {
    cwd: folder,
    env: { ...process.env, NODE_PATH: '', NO_COLOR: '1' },
  });
  const run = { child, log: '' };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (run.log += data));
  return run;
}

/** One whole process: its seconds, and its peak memory in MB if it is Node's. */
export async function timeProcess(folder, command, limits) {
  const began = performance.now();
  const run = start(folder, command, limits);
  const [status] = await once(run.child, 'close');
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(`The build in ${folder} failed:\n${run.log.slice(-3000)}`);
  return { seconds, megabytes: Number(/peak-kb (\d+)/.exec(run.log)?.[1]) / 1024 };
}

export async function timeBuild(site, { keepCache = false, openFiles } = {}) {
  for (const path of keepCache ? ['dist'] : ['dist', 'node_modules']) {
    rmSync(join(site.folder, path), { recursive: true, force: true });
  }
  const result = await timeProcess(site.folder, site.command, { openFiles, program: site.program });
  checkOutput(site);
  return result;
}

/**
 * Runs the jobs in turn, again and again, so that a slow spell of the machine falls on all of them.
 */
export async function inTurn(jobs, runs) {
  const results = jobs.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, job] of jobs.entries()) results[index].push(await job());
  }
  return results.map((list) =>
    Object.fromEntries(Object.keys(list[0]).map((key) => [key, median(list.map((it) => it[key]))])),
  );
}
