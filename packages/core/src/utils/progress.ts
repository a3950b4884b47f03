/** A task is over when `done` reaches `total`. */
export type ReportProgress = (task: string, done: number, total: number) => void;

/** Goes through `items`, and reports each step. The task ends even if the loop is left early. */
export function* withProgress<T>(
  task: string,
  items: readonly T[],
  report: ReportProgress | undefined,
): Generator<[index: number, item: T]> {
  try {
    for (const entry of items.entries()) {
      report?.(task, entry[0], items.length);
      yield entry;
    }
  } finally {
    report?.(task, items.length, items.length);
  }
}
