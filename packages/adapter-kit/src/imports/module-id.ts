import { paths, type TemplateImport } from '@pagewright/core';

/** A CommonJS file that a template's code needs, to be given to the browser as an ES module. */
export interface CommonJsImport {
  form: 'commonjs';
  path: string;
  /** Imports of the file that are replaced with an empty function. */
  without: string[];
}

/** All that is needed to generate one module. */
export type GeneratedModule = TemplateImport | CommonJsImport;

export const ID_PREFIX = '\0pagewright/';
export const RUNTIME_ID = `${ID_PREFIX}runtime.js`;

const AS_ESM_PREFIX = 'pagewright-esm:';

/**
 * The id holds the whole description of the module, so that an id from the host's cache can still
 * be loaded. It ends in ".js" to keep plugins for HTML, CSS and the like away.
 */
export function encodeId(module: GeneratedModule, root: string): string {
  const name = paths.stem(module.path).replace(/[^\w-]+/g, '_');
  const path = paths.relative(root, module.path);
  const json = JSON.stringify({ ...module, path });
  const encoded = Buffer.from(json).toString('base64url');
  return `${ID_PREFIX}${encoded}/${name}.js`;
}

export function decodeId(id: string, root: string): GeneratedModule {
  const [, encoded] = id.split('/');
  const json = Buffer.from(encoded!, 'base64url').toString();
  const module = JSON.parse(json) as GeneratedModule;
  return { ...module, path: paths.resolve(root, module.path) };
}

/** The specifier with which generated code imports a file that may be CommonJS. */
export function toEsmSpecifier(file: string, without: readonly string[]): string {
  return AS_ESM_PREFIX + [file, ...without].join('|');
}

export function parseEsmSpecifier(specifier: string): CommonJsImport | undefined {
  if (!specifier.startsWith(AS_ESM_PREFIX)) return undefined;
  const fields = specifier.slice(AS_ESM_PREFIX.length);
  const [path = '', ...without] = fields.split('|');
  return { form: 'commonjs', path, without };
}
