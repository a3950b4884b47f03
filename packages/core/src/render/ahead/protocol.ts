import type { MessagePort } from 'node:worker_threads';

export interface Job {
  id: string;
  file: string;
  body: string;
}

/** The part of compiling a template that needs nothing but its text and plain settings. */
export type Translate = (job: Job) => string;

export interface WorkOrder {
  engine: 'pug' | 'handlebars' | 'nunjucks';
  root: string;
  settings: object;
  jobs: readonly Job[];
  /** Holds the index of the job that the main thread has reached. */
  position: Int32Array;
  /** Takes `[index, result]`. */
  port: MessagePort;
}
