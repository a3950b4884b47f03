import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { inTurn, prepare, printTable, timeBuild } from './harness.mjs';

const OPEN_FILES = 1024;

/** Such as `0.111.3`, or nothing if Hugo is not installed. */
export function hugoVersion() {
  const { stdout } = spawnSync('hugo', ['version'], { encoding: 'utf8' });
  return /v([\d.]+)/.exec(stdout ?? '')?.[1];
}

export async function blog({ runs }) {
  const names = ['Pagewright, Vite', 'Pagewright, Rollup', 'Eleventy'];
  if (hugoVersion()) names.push('Hugo');
  const sites = names.map((name) => prepare(name, 'md', 4000));
  const jobs = sites.map((site) => () => timeBuild(site));
  const results = await inTurn(jobs, runs);
  const eleventy = results[names.indexOf('Eleventy')];
  printTable('4,000 Markdown posts. Eleventy and Hugo bundle nothing', [
    ['', 'Seconds', 'Speed against Eleventy', 'Peak MB'],
    ...results.map(({ seconds, megabytes }, at) => [
      names[at],
      seconds.toFixed(2),
      `${(eleventy.seconds / seconds).toFixed(1)}x`,
      megabytes ? megabytes.toFixed(0) : '',
    ]),
  ]);
}

export async function huge() {
  const rows = [['Posts', 'Seconds', 'ms for a post', 'Peak MB']];
  for (const posts of [10_000, 100_000]) {
    const site = prepare('Pagewright, Vite', 'md', posts);
    const { seconds, megabytes } = await timeBuild(site, { openFiles: OPEN_FILES });
    rmSync(site.folder, { recursive: true });
    const perPost = (seconds * 1000) / posts;
    rows.push([posts, seconds.toFixed(1), perPost.toFixed(2), megabytes.toFixed(0)]);
  }
  printTable('A huge blog under Vite, with at most 1,024 open files', rows);
}
