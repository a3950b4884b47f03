import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { postName } from './blog-site.mjs';
import { inTurn, median, prepare, printTable, start, timeBuild } from './harness.mjs';
import { pageName } from './site.mjs';

const PORT = 5187;
const COUNT_RENDERS =
  "{ hooks: { rendered: () => console.log('page-rendered'), done: () => console.log('site-done') } }";

async function until(what, check) {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; await sleep(3)) {
    if (await check().catch(() => false)) return;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

/** The page that is edited, and the start of its title. */
function editedPage({ engine }) {
  return engine === 'md'
    ? { name: postName(3), title: 'Post 3 ' }
    : { name: pageName(3), title: 'Page 3 ' };
}

function serves(site, text) {
  const url = `http://127.0.0.1:${PORT}/${editedPage(site).name}.html`;
  return until(`"${text}"`, async () => {
    const response = await fetch(url, { headers: { accept: 'text/html' } });
    return (await response.text()).includes(text);
  });
}

function writes(site, run, text) {
  const file = join(site.folder, 'dist', `${editedPage(site).name}.html`);
  return until(
    'a build',
    async () => run.log.includes('site-done') && readFileSync(file, 'utf8').includes(text),
  );
}

/** Gives a function that saves the page with a new title, and returns that title. */
function editor(site) {
  const { name, title } = editedPage(site);
  const file = join(site.folder, 'src/pages', `${name}.${site.engine}`);
  const original = readFileSync(file, 'utf8');
  return (count) => {
    writeFileSync(file, original.replace(title, `${title}edit-${count}. `));
    return `edit-${count}.`;
  };
}

async function running(site, flags, work) {
  const began = performance.now();
  const run = start(site.folder, [site.command[0], ...flags]);
  try {
    return await work(run, began);
  } finally {
    run.child.kill('SIGKILL');
    await once(run.child, 'close');
  }
}

const DEV_FLAGS = ['--host', '127.0.0.1', '--port', String(PORT), '--strictPort'];

function devSession(site) {
  const save = editor(site);
  return () =>
    running(site, DEV_FLAGS, async (_run, began) => {
      await serves(site, editedPage(site).title);
      const first = performance.now() - began;
      await sleep(2000);
      const edits = [];
      for (let count = 0; count < 11; count++) {
        const saved = performance.now();
        await serves(site, save(count));
        edits.push(performance.now() - saved);
        await sleep(250);
      }
      return { first, edit: median(edits) };
    });
}

async function heapOf(run) {
  run.log = '';
  run.child.kill('SIGUSR2');
  await until('the heap size', async () => /heap-bytes \d+\n/.test(run.log));
  return (Number(/heap-bytes (\d+)/.exec(run.log)[1]) / 2 ** 20).toFixed(0);
}

export async function dev({ engines, runs }) {
  const rows = [['', 'First page of 10, ms', 'Of 1,000, ms', 'Ratio', 'Save to fresh HTML, ms']];
  for (const engine of engines) {
    for (const name of ['Pagewright, Vite', 'vituum']) {
      const [few, many] = await inTurn(
        [10, 1000].map((pages) => devSession(prepare(name, engine, pages))),
        runs,
      );
      rows.push([
        `${name}, ${engine}`,
        few.first.toFixed(0),
        many.first.toFixed(0),
        (many.first / few.first).toFixed(2),
        many.edit.toFixed(0),
      ]);
    }
  }
  printTable('The dev server', rows);
}

async function afterEdits(run, edits, edit) {
  const heaps = [];
  for (let count = 1; count <= edits; count++) {
    await edit(count);
    if (count === 10 || count === edits) heaps.push(await heapOf(run));
  }
  return heaps;
}

const WATCH_MODES = [
  ['vite', 'Pagewright, Vite', DEV_FLAGS],
  ['vite build --watch', 'Pagewright, Vite', ['build', '--watch', '--logLevel', 'warn']],
  ['rollup --watch', 'Pagewright, Rollup', ['-c', '--watch']],
];

function editSession(site, flags, edits) {
  const save = editor(site);
  return running(site, flags, async (run) => {
    const shows = (text) => (flags === DEV_FLAGS ? serves(site, text) : writes(site, run, text));
    await shows(editedPage(site).title);
    await sleep(2000);
    const [renders, times] = [[], []];
    const heaps = await afterEdits(run, edits, async (count) => {
      run.log = '';
      const saved = performance.now();
      await shows(save(count));
      times.push(performance.now() - saved);
      await sleep(100);
      renders.push(run.log.split('page-rendered').length - 1);
    });
    return { renders: median(renders), ms: median(times), heaps };
  });
}

async function editOneOf(engine, pages, { edits, runs }) {
  const heapColumns = ['Heap after 10 edits, MB', `After ${edits}`];
  const rows = [
    ['', 'Pages rendered for an edit', 'Save to done, ms', 'Of a cold build', ...heapColumns],
  ];
  for (const [label, name, flags] of WATCH_MODES) {
    const coldSite = prepare(name, engine, pages);
    const [cold] = await inTurn([() => timeBuild(coldSite)], runs);
    const site = prepare(name, engine, pages, COUNT_RENDERS);
    const { renders, ms, heaps } = await editSession(site, flags, edits);
    const share = ms / 1000 / cold.seconds;
    rows.push([label, renders, ms.toFixed(0), share.toFixed(2), ...heaps]);
  }
  printTable(`Editing one of ${pages} ${engine} pages`, rows);
}

export async function watch(settings) {
  await editOneOf(settings.engines[0], 1000, settings);
  await editOneOf('md', 4000, settings);
}
