// What the main thread and the threads that compile ahead of it send to each other.
import type { MessagePort } from 'node:worker_threads';

/** One template to compile. */
export interface CompileJob {
  id: string;
  file: string;
  body: string;
}

/** The part of compiling a template that needs nothing but its text and plain settings. */
export type Translate = (job: CompileJob) => string;

/** The engines that have a `Translate` function. */
export type ThreadedEngine = 'pug' | 'handlebars' | 'nunjucks' | 'markdown';

export interface TranslatorOptions {
  engine: ThreadedEngine;
  root: string;
  settings: object;
}

export interface CompileWorkerData extends TranslatorOptions {
  /** Shared memory that holds the index of the job that the main thread has reached. */
  position: Int32Array;
  /** The worker gets each `JobBatch` here, and posts a `JobResult` for each job that it finishes. */
  port: MessagePort;
}

export type JobBatch = [firstIndex: number, jobs: CompileJob[]];

export type JobResult = [index: number, translated: string];
