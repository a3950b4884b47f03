import { beforeEach, expect, test } from 'vitest';
import { Computation } from '../src/tracking/computation.ts';
import { Graph } from '../src/tracking/graph.ts';

let graph;
let disk;
let runs;

beforeEach(() => {
  graph = new Graph();
  disk = { a: 'a1', b: 'b1' };
  runs = [];
});

const read = (computation, path) => graph.track(computation, 'content', path, () => disk[path]);

function edit(path, content) {
  disk[path] = content;
  return graph.refresh(graph.dependenciesAt('content', path));
}

function memo(key, compute, parent = new Computation()) {
  return graph.memo(parent, key, (computation) => {
    runs.push(key);
    return compute(computation);
  });
}

function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

test('an edit repeats only the work that read the file', () => {
  const both = () => ['a', 'b'].map((path) => memo(path, (own) => read(own, path)));
  both();
  expect(edit('a', 'a2')).toBe(true);
  expect(both()).toEqual(['a2', 'b1']);
  expect(runs).toEqual(['a', 'b', 'a']);
});

test('a save that changes nothing repeats nothing', () => {
  const page = new Computation();
  read(page, 'a');
  expect([edit('a', 'a1'), page.isStale]).toEqual([false, false]);
});

test('all that used a kept result goes stale with it, and knows why', () => {
  const pages = [new Computation(), new Computation()];
  for (const page of pages) memo('partial', (own) => read(own, 'a'), page);
  edit('a', 'a2');
  expect(runs).toEqual(['partial']);
  expect(pages.map(({ staleBecause }) => staleBecause.path)).toEqual(['a', 'a']);
});

test('an input that the last run did not read no longer counts', () => {
  const page = () => memo('page', (own) => (read(own, 'a') === 'a1' ? read(own, 'b') : 'alone'));
  page();
  edit('a', 'a2');
  page();
  edit('b', 'b2');
  expect([page(), runs.length]).toEqual(['alone', 2]);
});

test('a failure is not kept, and mending its input is noticed', async () => {
  const parent = new Computation();
  const fail = async (own) => {
    throw new Error(read(own, 'a'));
  };
  await expect(memo('page', fail, parent)).rejects.toThrow('a1');
  await expect(memo('page', fail)).rejects.toThrow('a1');
  edit('a', 'a2');
  expect([runs.length, parent.isStale]).toEqual([2, true]);
});

test('a render whose input changes while it waits is not kept, even if it ends last', async () => {
  const tab = new Computation();
  const gates = [gate(), gate()];
  const render = (wait) => async (own) => {
    const text = read(own, 'a');
    await wait.opened;
    return text + read(own, 'b');
  };
  const outdated = memo('page', render(gates[0]), tab);
  edit('a', 'a2');
  const fresh = memo('page', render(gates[1]));
  gates[1].open();
  await fresh;
  gates[0].open();

  expect([await outdated, tab.isStale]).toEqual(['a1b1', true]);
  expect(await memo('page', render(gates[0]))).toBe('a2b1');
  expect(runs).toHaveLength(2);
});

test('a result that is built on an input which is stale already is not kept', async () => {
  const loading = gate();
  const loadEngine = memo('engine', async (own) => {
    read(own, 'a');
    await loading.opened;
    return own;
  });
  edit('a', 'a2');
  loading.open();
  const engine = await loadEngine;

  const page = new Computation();
  const compile = (own) => graph.addInput(own, engine);
  memo('compiled', compile, page);
  memo('compiled', compile);
  expect([page.isStale, runs]).toEqual([true, ['engine', 'compiled', 'compiled']]);
});

test('merged inputs still reach the parent', () => {
  const [parent, child] = [new Computation(), new Computation()];
  graph.addInput(parent, child);
  read(child, 'a');
  graph.mergeInto(parent, child);
  expect(parent.isStale).toBe(false);
  expect(graph.dependenciesOf(parent).map(({ path }) => path)).toEqual(['a']);
  edit('a', 'a2');
  expect(parent.isStale).toBe(true);
});

test('what a build made without tracking is not used by the next', () => {
  graph.restart(false);
  memo('page', (own) => read(own, 'a'));
  disk.a = 'a2';
  graph.restart(false);
  expect(memo('page', (own) => read(own, 'a'))).toBe('a2');
});
