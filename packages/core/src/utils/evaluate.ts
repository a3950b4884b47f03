import { compileFunction } from 'node:vm';

/** Runs generated code. Unlike `new Function`, this leaves no copy of it in V8's cache of evaluated sources. */
export function evaluate<T>(code: string, values: Record<string, unknown> = {}): T {
  return compileFunction(code, Object.keys(values))(...Object.values(values)) as T;
}
