import { Module } from 'node:module';
import { paths, Problem } from '@pagewright/core';

/** What an ES module can do only from where it lies. */
export interface NodePlace {
  resolve(specifier: string): string;
  import(specifier: string, options?: ImportCallOptions): Promise<unknown>;
}

interface CompilingModule {
  _compile?(code: string, file: string, format: 'module'): void;
  exports: Partial<NodePlace>;
}

const CODE = `
export const resolve = (specifier) => import.meta.resolve(specifier);
const load = (specifier, options) => import(specifier, options);
export { load as import };`;

const placesByFolder = new Map<string, NodePlace>();

/**
 * Node has no public way to resolve an import from another file's place. But the method behind
 * `require()` of an ES module takes the code and a path, where no file needs to be.
 */
export function nodePlaceOf(file: string): NodePlace {
  const folder = paths.dirname(file);
  const known = placesByFolder.get(folder);
  if (known) return known;

  const standIn = paths.join(folder, '[data module].mjs');
  const module = new Module(standIn) as CompilingModule;
  if (process.features.require_module) module._compile?.(CODE, standIn, 'module');
  if (!module.exports.resolve) {
    throw new Problem('This Node cannot resolve a computed import from the place of a module.', {
      place: { file },
      hint: 'Run Node without --no-experimental-require-module, or import a fixed name.',
    });
  }
  const place = module.exports as NodePlace;
  placesByFolder.set(folder, place);
  return place;
}
