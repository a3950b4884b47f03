import { messageOf, Problem } from '../errors/problem.ts';
import { hintForMissing, nearMissHint } from '../errors/suggest.ts';
import { callUser } from '../load/modules.ts';
import { PAGES } from '../options/schema.ts';
import { check } from '../options/validate.ts';
import type { Project } from '../project.ts';
import type { Data, PageEntry, Pages } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { toArray } from '../utils/collections.ts';
import { picomatch } from '../utils/libraries.ts';
import { mergeData } from '../utils/merge-data.ts';
import * as paths from '../utils/paths.ts';
import { isExclusion, matchFiles } from './match-files.ts';
import { warnOfUnreadJson } from './unread-json.ts';

export const DEFAULT_PAGES_FOLDER = 'src/pages';

/** A template that is to be a page, before its front matter is read. */
export interface PageSpec {
  file: string;
  /** The page's name, with no extension: `blog/a`. */
  name: string;
  /** An output that was given in full, which the `output` option does not change. */
  output?: string | undefined;
  data?: Data;
  /** A file or a folder of more data. `data` wins over it. */
  dataPath?: string | undefined;
  /** Another plugin asked for it, so it says nothing about what kind of site this is. */
  isAdded?: boolean;
}

/** A `{`, plain or percent-encoded. */
const JSON_OBJECT_START = /^(?:\{|%7B)/i;

/** Reads `?a=1` or `?{"a":1}`. */
export function parseQueryData(query: string): Data {
  const text = query.startsWith('?') ? query.slice(1) : query;
  if (!JSON_OBJECT_START.test(text)) return Object.fromEntries(new URLSearchParams(text));
  try {
    const json = text.startsWith('{') ? text : decodeURIComponent(text);
    return JSON.parse(json) as Data;
  } catch (error) {
    throw new Problem(`The query ${query} is not valid JSON: ${messageOf(error)}`);
  }
}

function isTemplate({ options }: Project, file: string): boolean {
  return options.extensions.has(paths.extension(file));
}

function findTemplate({ files, host }: Project, computation: Computation, path: string): string {
  const absolutePath = paths.resolve(host.root, path);
  const file = files.find(computation, '', absolutePath);
  if (file) return file;
  const hint = hintForMissing([absolutePath], host.root);
  throw new Problem(`The page template "${path}" does not exist.`, { hint });
}

/** A key such as `feed.xml` or `blog/` is a whole output. One such as `about` is only a name. */
function outputFromKey(key: string | undefined): string | undefined {
  if (key === undefined) return undefined;
  const isWholeOutput = !!paths.extension(key) || key.endsWith('/');
  return isWholeOutput ? key : undefined;
}

/** `key` is the entry's key, where the `pages` option is an object. */
function specFromEntry(
  project: Project,
  computation: Computation,
  entryOrPath: PageEntry | string,
  key?: string,
): PageSpec {
  const entry = typeof entryOrPath === 'string' ? { template: entryOrPath } : entryOrPath;
  const [path, query] = paths.splitQuery(entry.template);
  const file = findTemplate(project, computation, path);
  const [data, dataPath] = typeof entry.data === 'string' ? [{}, entry.data] : [entry.data];
  return {
    file,
    name: entry.output ?? key ?? paths.stem(file),
    output: entry.output ?? outputFromKey(key),
    data: mergeData(data, parseQueryData(query)),
    dataPath,
  };
}

/** Whether an item of `pages` names one file, which may be missing, and not a folder or a glob. */
function namesOneFile({ files, host }: Project, computation: Computation, item: string): boolean {
  const [path] = paths.splitQuery(item);
  const kind = files.kind(computation, paths.resolve(host.root, path));
  if (kind) return kind === 'file';
  return !!paths.extension(path) && !picomatch().scan(path).isGlob;
}

function warnOfEmptyPattern(project: Project, pattern: string): void {
  const { root } = project.host;
  const folder = paths.resolve(root, picomatch().scan(pattern).base);
  const hint = nearMissHint([folder], root) ?? 'Correct it, or remove it.';
  project.warnOnce(new Problem(`"${pattern}" in the option "pages" finds no page.`, { hint }));
}

function specsFromList(
  project: Project,
  computation: Computation,
  items: readonly (string | PageEntry)[],
): PageSpec[] {
  const specs: PageSpec[] = [];
  // A template that several folders or globs match makes only one page.
  const matchedFiles = new Set<string>();
  const emptyPatterns: string[] = [];
  const jsonFiles = new Set<string>();
  for (const item of items) {
    if (typeof item === 'string' && isExclusion(item)) continue;
    if (typeof item !== 'string' || namesOneFile(project, computation, item)) {
      specs.push(specFromEntry(project, computation, item));
      continue;
    }
    const matches = matchFiles(project, computation, item, items);
    const templates = matches.filter(({ file }) => isTemplate(project, file));
    if (templates.length === 0) emptyPatterns.push(item);
    for (const { file } of matches) {
      if (file.endsWith('.json') && !isTemplate(project, file)) jsonFiles.add(file);
    }
    for (const { file, name } of templates) {
      if (matchedFiles.has(file)) continue;
      matchedFiles.add(file);
      specs.push({ file, name: paths.withoutExtension(name) });
    }
  }
  // A site with no pages at all has a message of its own.
  if (specs.length > 0) {
    for (const pattern of emptyPatterns) warnOfEmptyPattern(project, pattern);
  }
  for (const { dataPath } of specs) {
    if (dataPath !== undefined) jsonFiles.delete(paths.resolve(project.host.root, dataPath));
  }
  warnOfUnreadJson(project, computation, [...jsonFiles], matchedFiles);
  return specs;
}

function specsFromOption(project: Project, computation: Computation, pages: Pages): PageSpec[] {
  if (typeof pages === 'object' && !Array.isArray(pages)) {
    const entries = Object.entries(pages as Record<string, string | PageEntry>);
    return entries.map(([key, entry]) => specFromEntry(project, computation, entry, key));
  }
  const items = toArray(pages as string | readonly (string | PageEntry)[]);
  return specsFromList(project, computation, items);
}

/** The templates in the host's `input`. As in Vite, each is named by its path from the root. */
function specsFromHostInput(project: Project, computation: Computation): PageSpec[] {
  const { root, inputs } = project.host;
  const templates = inputs.filter(({ file }) => isTemplate(project, file));
  return templates.map(({ file: template, isAdded }) => {
    const spec = specFromEntry(project, computation, template);
    if (paths.isInside(root, template)) {
      spec.name = paths.withoutExtension(paths.relative(root, template));
    }
    return { ...spec, isAdded };
  });
}

function specsFromRootIndex(project: Project, computation: Computation): PageSpec[] {
  const { files, host, options } = project;
  for (const extension of options.extensions.keys()) {
    const file = files.find(computation, host.root, `index${extension}`);
    if (file) return [{ file, name: 'index' }];
  }
  return [];
}

async function loadPagesOption(project: Project): Promise<Pages> {
  const { options } = project;
  if (typeof options.pages !== 'function') return options.pages ?? DEFAULT_PAGES_FOLDER;
  const pages = await callUser(project, 'The "pages" function', options.pages);
  check(PAGES, pages, 'pages()');
  return pages;
}

/** Finds the templates that are to be pages. With none, and no option, the root's `index.*` is. */
export async function findSpecs(project: Project, computation: Computation): Promise<PageSpec[]> {
  const pages = await loadPagesOption(project);
  const specs = specsFromOption(project, computation, pages);
  const inputSpecs = specsFromHostInput(project, computation);

  const hasOwnPages = specs.length > 0 || inputSpecs.some(({ isAdded }) => !isAdded);
  if (!hasOwnPages && project.options.pages === undefined) {
    specs.push(...specsFromRootIndex(project, computation));
  }

  const files = new Set(specs.map((spec) => spec.file));
  return [...specs, ...inputSpecs.filter(({ file }) => !files.has(file))];
}
