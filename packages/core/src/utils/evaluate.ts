import { compileFunction } from 'node:vm';

/**
 * Runs generated code as the body of a function, with `variables` in scope. Unlike `new Function`,
 * this leaves no copy of the code in V8's cache of evaluated sources.
 */
export function evaluate<T>(code: string, variables: Record<string, unknown> = {}): T {
  const run = compileFunction(code, Object.keys(variables));
  return run(...Object.values(variables)) as T;
}
