import { paths, PATTERN_PREFIX, type TemplateImport } from '@pagewright/core';

/** A CommonJS file that a template's code needs, to be given to the browser as an ES module. */
export interface CommonJsImport {
  form: 'commonjs';
  path: string;
  /** Imports of the file that are replaced with an empty function. */
  without: string[];
}

/** The files that a computed `require()` in the script at `path` may name. */
export interface PatternImport {
  form: 'pattern';
  path: string;
  data: { pattern: string };
}

/** All that is needed to generate one module. */
export type GeneratedModule = TemplateImport | CommonJsImport | PatternImport;

export const ID_PREFIX = '\0pagewright/';
export const RUNTIME_ID = `${ID_PREFIX}runtime.js`;

const AS_ESM_PREFIX = 'pagewright-esm:';

/** What a URL would change or end at, as a dev server puts the id in one. */
const UNSAFE_IN_URL = /[^\p{L}\p{N}_.@+/-]/gu;
const ESCAPED_CHARACTER = /~([\da-f]+)~/g;
/** Stands for "..", which a browser would resolve. */
const PARENT_FOLDER = '~up';

function escapePath(path: string): string {
  const toHex = (character: string): string => character.codePointAt(0)!.toString(16);
  const escaped = path.replace(UNSAFE_IN_URL, (character) => `~${toHex(character)}~`);
  const segments = escaped.split('/').filter(Boolean);
  return segments.map((segment) => (segment === '..' ? PARENT_FOLDER : segment)).join('/');
}

function unescapeSegment(segment: string): string {
  if (segment === PARENT_FOLDER) return '..';
  return segment.replace(ESCAPED_CHARACTER, (_, hex: string) =>
    String.fromCodePoint(Number.parseInt(hex, 16)),
  );
}

/** The module's form, and then any data that it has. */
function encodeVariant({ form, ...module }: GeneratedModule): string {
  const details = 'data' in module ? module.data : module.without;
  if (Object.keys(details).length === 0) return form;
  const encoded = Buffer.from(JSON.stringify(details)).toString('base64url');
  return `${form}.${encoded}`;
}

function decodeVariant(variant: string, path: string): GeneratedModule {
  const [form, encoded] = variant.split('.');
  const details = encoded && JSON.parse(Buffer.from(encoded, 'base64url').toString());
  if (form === 'commonjs') return { form, path, without: details ?? [] };
  if (form === 'pattern') return { form, path, data: details };
  return { form: form as TemplateImport['form'], path, data: details ?? {} };
}

/**
 * The id holds the whole description of the module, so that an id from the host's cache can still
 * be loaded. Hosts show it in errors, so it starts with the path: `src/card.pug/function/card.js`.
 * Its end names the module's chunk, and keeps plugins for HTML, CSS and the like away.
 */
export function encodeId(module: GeneratedModule, root: string): string {
  const name = paths.stem(module.path).replace(/[^\w-]+/g, '_');
  const path = escapePath(paths.relative(root, module.path));
  const parts = [path, encodeVariant(module), `${name}.js`];
  return ID_PREFIX + parts.filter(Boolean).join('/');
}

export function decodeId(id: string, root: string): GeneratedModule {
  const segments = id.slice(ID_PREFIX.length).split('/');
  const path = segments.slice(0, -2).map(unescapeSegment).join('/');
  return decodeVariant(segments.at(-2)!, paths.resolve(root, path));
}

/** The specifier with which generated code imports a file that may be CommonJS. */
export function toEsmSpecifier(file: string, without: readonly string[]): string {
  return AS_ESM_PREFIX + [file, ...without].join('|');
}

export function parsePatternSpecifier(
  specifier: string,
  importer: string,
): PatternImport | undefined {
  if (!specifier.startsWith(PATTERN_PREFIX)) return undefined;
  const pattern = Buffer.from(specifier.slice(PATTERN_PREFIX.length), 'base64url').toString();
  const [path] = paths.splitQuery(paths.slash(importer));
  return { form: 'pattern', path, data: { pattern } };
}

export function parseEsmSpecifier(specifier: string): CommonJsImport | undefined {
  if (!specifier.startsWith(AS_ESM_PREFIX)) return undefined;
  const fields = specifier.slice(AS_ESM_PREFIX.length);
  const [path = '', ...without] = fields.split('|');
  return { form: 'commonjs', path, without };
}
