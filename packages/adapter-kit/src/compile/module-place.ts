import { createRequire, isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isInPackage, paths } from '@pagewright/core';
import { nodePlaceOf } from './node-place.ts';
import { SCRIPT_OR_JSON_FILE } from './project-files.ts';

/** What one file of a bundle uses for `import.meta`, `import()` and `require`. */
export interface ModulePlace {
  meta: Partial<ImportMeta>;
  import(specifier: unknown, options?: ImportCallOptions): Promise<unknown>;
  require: NodeJS.Require;
}

/** For the project's files that are named only as the bundle runs. They too may be edited. */
export interface LateFiles {
  import(file: string): Promise<unknown>;
  beforeRequire(file: string): void;
}

function isProjectFile(file: string): boolean {
  return SCRIPT_OR_JSON_FILE.test(file) && !isInPackage(paths.slash(file));
}

function createOwnRequire(file: string, lateFiles: LateFiles): NodeJS.Require {
  const nodeRequire = createRequire(file);
  function ownRequire(specifier: string): unknown {
    const target = nodeRequire.resolve(specifier);
    if (!isBuiltin(target) && isProjectFile(target)) lateFiles.beforeRequire(target);
    return nodeRequire(specifier);
  }
  return Object.assign(ownRequire, nodeRequire);
}

export function createModulePlace(file: string, lateFiles: LateFiles): ModulePlace {
  const filename = resolve(file);
  const meta = {
    dirname: dirname(filename),
    filename,
    resolve: (specifier: string) => nodePlaceOf(file).resolve(specifier),
    url: pathToFileURL(filename).href,
  };
  return {
    meta,
    require: createOwnRequire(filename, lateFiles),
    async import(specifier, options) {
      const url = meta.resolve(String(specifier));
      const target = url.startsWith('file:') ? fileURLToPath(url) : '';
      if (isProjectFile(target)) return lateFiles.import(paths.slash(target));
      return nodePlaceOf(file).import(url, options);
    },
  };
}
