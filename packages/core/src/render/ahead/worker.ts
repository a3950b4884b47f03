// The entry of the thread that compiles pages ahead of the main one.
import { workerData } from 'node:worker_threads';
import type { WorkOrder } from './protocol.ts';

/** Nearer than this the main thread would get there first. Further, the results would pile up in memory. */
const [LEAST_LEAD, MOST_LEAD] = [3, 200];

const TRANSLATORS = {
  pug: () => import('../engines/pug/parse.ts'),
  handlebars: () => import('../engines/handlebars/translate.ts'),
  nunjucks: () => import('../engines/nunjucks/translate.ts'),
};

const { engine, root, settings, jobs, position, port } = workerData as WorkOrder;
const translate = (await TRANSLATORS[engine]()).translator(root, settings);

for (let index = 0; index < jobs.length; index++) {
  while (index > Atomics.load(position, 0) + MOST_LEAD) {
    Atomics.wait(position, 0, Atomics.load(position, 0), 20);
  }
  index = Math.max(index, Atomics.load(position, 0) + LEAST_LEAD);
  try {
    if (index < jobs.length) port.postMessage([index, translate(jobs[index]!)]);
  } catch {
    // The main thread will meet the same mistake, and report it.
  }
}
