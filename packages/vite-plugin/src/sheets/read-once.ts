import { Computation } from '@pagewright/core';

/** For a read of the disk that nothing is to depend on, as Vite watches a sheet's files itself. */
export function readOnce<T>(read: (computation: Computation) => T): T {
  const computation = new Computation();
  const result = read(computation);
  computation.invalidate();
  return result;
}
