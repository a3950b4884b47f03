// The entry of the thread that compiles pages ahead of the main one.
import { workerData } from 'node:worker_threads';
import type { CompileWorkerData, JobResult } from './protocol.ts';

/** With a lead of fewer jobs than this, the main thread would reach a job before it is done. */
const MIN_LEAD = 3;
/** With a lead of more jobs than this, the results would pile up in memory. */
const MAX_LEAD = 200;
const POLL_INTERVAL_MS = 20;

const TRANSLATORS = {
  pug: () => import('../engines/pug/parse.ts'),
  handlebars: () => import('../engines/handlebars/translate.ts'),
  nunjucks: () => import('../engines/nunjucks/translate.ts'),
};

const { engine, root, settings, jobs, position, port } = workerData as CompileWorkerData;
const { translator } = await TRANSLATORS[engine]();
const translate = translator(root, settings);

function mainThreadIndex(): number {
  return Atomics.load(position, 0);
}

function waitUntilInReach(index: number): void {
  while (index > mainThreadIndex() + MAX_LEAD) {
    Atomics.wait(position, 0, mainThreadIndex(), POLL_INTERVAL_MS);
  }
}

function runJob(index: number): void {
  const job = jobs[index];
  if (!job) return;
  try {
    const result: JobResult = [index, translate(job)];
    port.postMessage(result);
  } catch {
    // The main thread will meet the same mistake, and report it.
  }
}

for (let index = 0; index < jobs.length; index++) {
  waitUntilInReach(index);
  index = Math.max(index, mainThreadIndex() + MIN_LEAD);
  runJob(index);
}
