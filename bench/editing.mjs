import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inTurn, median, prepare, printTable, start } from './harness.mjs';
import { pageName } from './site.mjs';

const PORT = 5187;
const PAGE = pageName(3);
const COUNT_RENDERS =
  "{ hooks: { rendered: () => console.log('page-rendered'), done: () => console.log('site-done') } }";

async function until(what, check) {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; await sleep(3)) {
    if (await check().catch(() => false)) return;
  }
  throw new Error(`Gave up waiting for ${what}.`);
}

const serves = (text) =>
  until(`"${text}"`, async () =>
    (
      await (
        await fetch(`http://127.0.0.1:${PORT}/${PAGE}.html`, { headers: { accept: 'text/html' } })
      ).text()
    ).includes(text),
  );

/** Gives a function that saves the page with a new title, and returns that title. */
function editor({ folder }, engine) {
  const file = join(folder, 'src/pages', `${PAGE}.${engine}`);
  const original = readFileSync(file, 'utf8');
  return (count) => {
    writeFileSync(file, original.replace('Page 3 ', `Page 3 edit-${count}. `));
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

function devSession(site, engine) {
  const save = editor(site, engine);
  return () =>
    running(site, DEV_FLAGS, async (_run, began) => {
      await serves('Page 3 ');
      const first = performance.now() - began;
      await sleep(2000);
      const edits = [];
      for (let count = 0; count < 11; count++) {
        const saved = performance.now();
        await serves(save(count));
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
        [10, 1000].map((pages) => devSession(prepare(name, engine, pages), engine)),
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

export async function watch({ engines: [engine], edits }) {
  const rows = [
    [
      '',
      'Pages rendered for an edit',
      'Save to done, ms',
      'Heap after 10 edits, MB',
      `After ${edits}`,
    ],
  ];
  const modes = [
    ['vite', 'Pagewright, Vite', DEV_FLAGS],
    ['vite build --watch', 'Pagewright, Vite', ['build', '--watch', '--logLevel', 'warn']],
    ['rollup --watch', 'Pagewright, Rollup', ['-c', '--watch']],
  ];
  for (const [label, name, flags] of modes) {
    const site = prepare(name, engine, 1000, COUNT_RENDERS);
    const save = editor(site, engine);
    await running(site, flags, async (run) => {
      const shows = (text) =>
        flags === DEV_FLAGS
          ? serves(text)
          : until(
              'a build',
              async () =>
                run.log.includes('site-done') &&
                readFileSync(join(site.folder, `dist/${PAGE}.html`), 'utf8').includes(text),
            );
      await shows('Page 3 ');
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
      rows.push([label, median(renders), median(times).toFixed(0), ...heaps]);
    });
  }
  printTable(`Editing one of 1,000 ${engine} pages`, rows);
}
