import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { installPacked } from '../scripts/packed.mjs';
import { CONTENDERS, PACKAGES } from './contenders.mjs';
import { pageName, writeSite } from './site.mjs';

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

/** Writes the site for one contender, and gives what is needed to run it. */
export function prepare(name, engine, pages, options) {
  const contender = CONTENDERS[name];
  const folder = join(WORK, 'sites', `${name}-${engine}-${pages}`.replace(/\W+/g, '-'));
  writeSite(folder, contender.engine ?? engine, pages);
  for (const [file, text] of Object.entries(contender.config(engine, options))) {
    writeFileSync(join(folder, file), text);
  }
  return { ...contender, name, folder, engine, pages };
}

/** Starts a tool as a process of its own. `probe.cjs` lets it report its memory. */
export function start(folder, [bin, ...flags], { openFiles } = {}) {
  const command = [
    process.execPath,
    '--require',
    join(import.meta.dirname, 'probe.cjs'),
    join(WORK, 'node_modules', bin),
    ...flags,
  ];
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

/** A build counts only if every page is there, with its text, and all that it names. */
function checkOutput({ name, folder, engine, pages, pagesAt = '' }) {
  const dist = join(folder, 'dist');
  for (let index = 0; index < pages; index++) {
    // With some engines vituum leaves the template's extension in the name.
    const names = ['html', `${engine}.html`].map((extension) =>
      join(dist, pagesAt, `${pageName(index)}.${extension}`),
    );
    const file = names.find(existsSync) ?? names[0];
    const html = readFileSync(file, 'utf8');
    const urls = [...html.matchAll(/(?<=[\s",=])[^\s",=]+\.(?:png|s?css|js)(?=[\s">])/g)].map(
      ([url]) => url,
    );
    const missing = urls.find(
      (url) => !existsSync(url.startsWith('/') ? join(dist, url) : resolve(dirname(file), url)),
    );
    const isWhole =
      html.includes(`Page ${index} `) &&
      ['.css', '.js', '.png'].every((type) => urls.some((url) => url.endsWith(type)));
    if (missing || !isWhole || urls.length < 21) {
      throw new Error(`${name} wrote ${file} wrongly: ${missing ?? 'parts are missing'}`);
    }
  }
}

/** One whole process: its seconds and its peak memory in MB. */
export async function timeProcess(folder, command, limits) {
  const began = performance.now();
  const run = start(folder, command, limits);
  const [status] = await once(run.child, 'close');
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(`The build in ${folder} failed:\n${run.log.slice(-3000)}`);
  return { seconds, megabytes: Number(/peak-kb (\d+)/.exec(run.log)[1]) / 1024 };
}

export async function timeBuild(site, { keepCache = false, openFiles } = {}) {
  for (const path of keepCache ? ['dist'] : ['dist', 'node_modules']) {
    rmSync(join(site.folder, path), { recursive: true, force: true });
  }
  const result = await timeProcess(site.folder, site.command, { openFiles });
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
