import { parseQueryData } from '../find/specs.ts';
import type { ResolvedOptions } from '../options/resolve.ts';
import type { Data } from '../public.ts';
import { extension, isRelative, splitQuery } from '../utils/paths.ts';
import { type ImportForm, parseQuery } from '../utils/template-query.ts';

/** An import of a template, or of a folder of them. */
export interface TemplateImport {
  path: string;
  form: ImportForm;
  data: Data;
}

/** Patterns for the query flags that belong to Vite or to other plugins. */
const FOREIGN_FLAGS = [
  'raw',
  'url',
  'inline',
  'vue',
  'svelte',
  'astro',
  'worker',
  'sharedworker',
  'html-proxy',
  'commonjs-\\w+',
  'lang\\.\\w+',
];
const FOREIGN_QUERY = new RegExp(`[?&](?:${FOREIGN_FLAGS.join('|')})(?:[&=]|$)`);

/** The cheap first test of a specifier, for the host to run. */
export function importPattern({ extensions }: ResolvedOptions): RegExp {
  const escapedExtensions = [...extensions.keys()].map((name) => name.replace(/\W/g, '\\$&'));
  const templateFile = `(?:${escapedExtensions.join('|')})(?:\\?|$)`;
  const templateFolder = '\\?templates\\b';
  return new RegExp(`${templateFile}|${templateFolder}`, 'i');
}

/** The form of an import with none of the plugin's flags, or nothing if it is not a template's. */
function defaultForm(path: string, query: string, engine: unknown): ImportForm | undefined {
  if (FOREIGN_QUERY.test(query)) return undefined;
  // Markdown imports are usually another plugin's.
  if (engine === 'markdown') return undefined;
  // A package may simply be called "twig.twig".
  const isPackageName = !isRelative(path) && !path.includes('/');
  if (isPackageName) return undefined;
  return engine === 'html' ? 'string' : 'function';
}

/** Gives nothing for a specifier that belongs to the host or to another plugin. */
export function parseImport(
  { extensions }: ResolvedOptions,
  specifier: string,
): TemplateImport | undefined {
  const isVirtual = specifier.startsWith('\0');
  if (isVirtual) return undefined;

  const [path, query] = splitQuery(specifier);
  const { form: requestedForm, dataQuery } = parseQuery(query);
  const engine = extensions.get(extension(path));
  if (!engine && requestedForm !== 'folder') return undefined;

  const form = requestedForm ?? defaultForm(path, query, engine);
  if (!form) return undefined;
  return { path, form, data: parseQueryData(dataQuery) };
}
