import { lazyFunction, type Toolchain } from '@pagewright/core';
import { isSameCode } from './classic.ts';
import { loaderOf, transform } from './esbuild.ts';
import type { ToolchainSettings } from './project-files.ts';

const importModule = lazyFunction(() => import('./import-module.ts'), 'importModule');

async function stripTypes(code: string, file: string): Promise<string> {
  const result = await transform(code, file, { loader: loaderOf(file) });
  return result.code;
}

export function createToolchain(settings: ToolchainSettings): Toolchain {
  return {
    isSameCode,
    importModule: (file, onRead) => importModule(settings, file, onRead),
    stripTypes,
  };
}
