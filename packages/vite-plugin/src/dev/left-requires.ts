import { leftRequireProblems } from '@pagewright/adapter-kit';
import { isScriptFile, paths, WEBPACK_CODE } from '@pagewright/core';
import type { Connect, DevEnvironment } from 'vite';
import type { ViteSession } from '../session.ts';
import { moduleUrlOf, pathOfImport } from './module-paths.ts';

/**
 * Warns of a `require()` in a CommonJS file that a browser has loaded as a module. Only the request
 * tells, as the same file works where a classic script has it joined in.
 */
export function leftRequiresMiddleware(
  { site, config }: ViteSession,
  { moduleGraph }: DevEnvironment,
): Connect.NextHandleFunction {
  const checkedResults = new WeakSet<object>();

  async function check(path: string): Promise<void> {
    const module = await moduleGraph.getModuleByUrl(moduleUrlOf(path));
    const result = module?.transformResult;
    if (!result || checkedResults.has(result)) return;
    checkedResults.add(result);
    if (!WEBPACK_CODE.test(result.code)) return;
    site.warn(await leftRequireProblems(site, result.code, module.id!, 'commonjs'));
  }

  return (request, response, next) => {
    const path = pathOfImport(config.base, request.originalUrl ?? request.url!) ?? '';
    const [file] = paths.splitQuery(path);
    // A URL that Vite cannot resolve is no module of its own.
    if (isScriptFile(file)) response.once('finish', () => void check(path).catch(() => {}));
    next();
  };
}
