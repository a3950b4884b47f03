// The entry of a thread that compiles pages ahead of the main one.
import { workerData } from 'node:worker_threads';
import type { CompileJob, CompileWorkerData, JobBatch, JobResult } from './protocol.ts';

/** With a lead of fewer jobs than this, the main thread would reach a job before it is done. */
const MIN_LEAD = 3;

const TRANSLATORS = {
  pug: () => import('../engines/pug/parse.ts'),
  handlebars: () => import('../engines/handlebars/translate.ts'),
  nunjucks: () => import('../engines/nunjucks/translate.ts'),
  markdown: () => import('../engines/markdown/translate.ts'),
};

const { engine, root, settings, position, port } = workerData as CompileWorkerData;
const { translator } = await TRANSLATORS[engine]();
const translate = translator(root, settings);

function runJob(index: number, job: CompileJob): void {
  const lead = index - Atomics.load(position, 0);
  if (lead < MIN_LEAD) return;
  try {
    const result: JobResult = [index, translate(job)];
    port.postMessage(result);
  } catch {
    // The main thread will do the job, and report any mistake in the template.
  }
}

port.on('message', ([firstIndex, jobs]: JobBatch) => {
  for (const [offset, job] of jobs.entries()) runJob(firstIndex + offset, job);
});
