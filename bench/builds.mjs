import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONTENDERS } from './contenders.mjs';
import { inTurn, prepare, printTable, timeBuild, timeProcess, WORK } from './harness.mjs';

const OURS = Object.keys(CONTENDERS).filter((name) => name.startsWith('Pagewright'));

async function compare(engine, pages, runs) {
  // Rendered HTML is the same for every engine, so it is built once.
  const names = Object.keys(CONTENDERS).filter(
    (name) => !CONTENDERS[name].engine || engine === 'pug',
  );
  const sites = names.map((name) => prepare(name, engine, pages));
  const cached =
    engine === 'pug' && pages > 10 ? sites.filter(({ name }) => OURS.includes(name)) : [];
  const jobs = [
    ...sites.map((site) => () => timeBuild(site)),
    ...cached.map((site) => () => timeBuild(site, { keepCache: true })),
  ];
  const results = await inTurn(jobs, runs);
  const peers = results.filter((_, at) => sites[at]?.isPeer);
  const fastest = Math.min(...peers.map(({ seconds }) => seconds));
  const leanest = Math.min(...peers.map(({ megabytes }) => megabytes));
  const labels = [...names, ...cached.map(({ name }) => `${name}, second build`)];
  printTable(`${pages} pages, ${engine}`, [
    ['', 'Seconds', 'Speed against the faster peer', 'Peak MB', 'Memory against the leaner'],
    ...results.map(({ seconds, megabytes }, at) => [
      labels[at],
      seconds.toFixed(2),
      `${(fastest / seconds).toFixed(1)}x`,
      megabytes.toFixed(0),
      (megabytes / leanest).toFixed(2),
    ]),
  ]);
}

export async function thousand({ engines, runs }) {
  for (const engine of engines) await compare(engine, 1000, runs);
}

export async function small({ engines, runs }) {
  for (const engine of engines) await compare(engine, 10, runs);
}

export async function scale({ engines, runs }) {
  const rows = [['', '1,000 pages, s', '10,000 pages, s', 'Ratio', 'Peak MB']];
  for (const engine of engines) {
    for (const name of OURS) {
      const sites = [1000, 10_000].map((pages) => prepare(name, engine, pages));
      const [few, many] = await inTurn(
        sites.map((site) => () => timeBuild(site, { openFiles: 1024 })),
        runs,
      );
      rows.push([
        `${name}, ${engine}`,
        few.seconds.toFixed(2),
        many.seconds.toFixed(1),
        (many.seconds / few.seconds).toFixed(1),
        many.megabytes.toFixed(0),
      ]);
    }
  }
  printTable('Growth, with at most 1,024 open files', rows);
}

export async function load({ runs }) {
  const configs = { 'Vite alone': '', 'With the plugin imported': "import 'pagewright/vite';" };
  const jobs = Object.values(configs).map((line, index) => {
    const folder = join(WORK, 'sites', `empty-${index}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'index.html'), '<!DOCTYPE html>');
    writeFileSync(join(folder, 'vite.config.js'), `${line}\nexport default {};`);
    return () => timeProcess(folder, CONTENDERS[OURS[0]].command);
  });
  const results = await inTurn(jobs, runs * 7);
  printTable('An empty Vite build', [
    ['', 'ms', 'Ratio'],
    ...results.map(({ seconds }, at) => [
      Object.keys(configs)[at],
      (seconds * 1000).toFixed(0),
      (seconds / results[0].seconds).toFixed(2),
    ]),
  ]);
}
