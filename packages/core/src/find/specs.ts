import { messageOf, Problem } from '../errors/problem.ts';
import { hintForMissing } from '../errors/suggest.ts';
import { callUser } from '../load/modules.ts';
import { PAGES } from '../options/schema.ts';
import { check } from '../options/validate.ts';
import type { Project } from '../project.ts';
import type { Data, PageEntry, Pages } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { toArray } from '../utils/collections.ts';
import { picomatch } from '../utils/libraries.ts';
import * as paths from '../utils/paths.ts';

export const DEFAULT_PAGES_FOLDER = 'src/pages';

/** A template that is to be a page, before its front matter is read. */
export interface PageSpec {
  file: string;
  /** The page's name, with no extension: `blog/a`. */
  name: string;
  /** An output that was given in full, which the `output` option does not change. */
  output?: string | undefined;
  data?: Data;
}

export interface Match {
  file: string;
  /** The path below the folder, or below the glob's fixed start. */
  name: string;
}

/** Reads `?a=1` or `?{"a":1}`. */
export function queryData(query: string): Data {
  const text = query.replace(/^\?/, '');
  if (!/^(?:\{|%7B)/i.test(text)) return Object.fromEntries(new URLSearchParams(text));
  try {
    return JSON.parse(text.startsWith('{') ? text : decodeURIComponent(text)) as Data;
  } catch (error) {
    throw new Problem(`The query ${query} is not valid JSON: ${messageOf(error)}`);
  }
}

/** The files that a file, a folder or a glob names. Those of `all` that start with `!` exclude files. */
export function matchFiles(
  { files, host }: Project,
  computation: Computation,
  pattern: string,
  all: readonly unknown[],
): Match[] {
  // A folder is taken at its word first, as its name, or the project's, may hold brackets.
  const path = paths.resolve(host.root, pattern);
  const kind = files.kind(computation, path);
  if (kind === 'file') return [{ file: path, name: paths.basename(path) }];
  const fromRoot = (glob: string): string =>
    paths.slashGlob(glob).replace(`${host.root}/`, '').replace(/^\.\//, '');
  const { base, glob } = kind
    ? { base: path, glob: '**/*' }
    : picomatch().scan(fromRoot(pattern), { unescape: true });
  if (!glob) return [];
  const folder = paths.resolve(host.root, base);
  const exclusions = all
    .filter((item): item is string => typeof item === 'string' && item.startsWith('!'))
    .flatMap((item) => [fromRoot(item.slice(1)), `${fromRoot(item.slice(1))}/**`]);
  const isExcluded = picomatch()(exclusions, { dot: true });
  return files
    .list(computation, folder, glob)
    .map((name) => ({ file: `${folder}/${name}`, name }))
    .filter(
      ({ file, name }) =>
        exclusions.length === 0 ||
        !(isExcluded(paths.relative(host.root, file)) || isExcluded(name)),
    );
}

const isTemplate = ({ options }: Project, file: string): boolean =>
  options.extensions.has(paths.extension(file));

function fromEntry(
  project: Project,
  computation: Computation,
  entry: PageEntry,
  key?: string,
): PageSpec {
  const { files, host } = project;
  const [path, query] = paths.splitQuery(entry.template);
  const wanted = paths.resolve(host.root, path);
  const file = files.find(computation, '', wanted);
  if (!file) {
    throw new Problem(`The page template "${path}" does not exist.`, {
      hint: hintForMissing([wanted], host.root),
    });
  }
  const name = entry.output ?? key ?? paths.stem(file);
  const isWhole =
    entry.output !== undefined ||
    (key !== undefined && (!!paths.extension(key) || key.endsWith('/')));
  return {
    file,
    name,
    output: isWhole ? name : undefined,
    data: { ...entry.data, ...queryData(query) },
  };
}

function fromPages(project: Project, computation: Computation, pages: Pages): PageSpec[] {
  if (typeof pages === 'object' && !Array.isArray(pages)) {
    return Object.entries(pages as Record<string, string | PageEntry>).map(([key, entry]) =>
      fromEntry(project, computation, typeof entry === 'string' ? { template: entry } : entry, key),
    );
  }
  const items = toArray(pages as string | readonly (string | PageEntry)[]);
  const seen = new Set<string>();
  return items.flatMap((item) => {
    if (typeof item !== 'string') return [fromEntry(project, computation, item)];
    if (item.startsWith('!')) return [];
    const [path] = paths.splitQuery(item);
    const kind = project.files.kind(computation, paths.resolve(project.host.root, path));
    const isOneFile =
      kind === 'file' || (!kind && paths.extension(path) && !picomatch().scan(path).isGlob);
    if (isOneFile) return [fromEntry(project, computation, { template: item })];
    return matchFiles(project, computation, item, items)
      .filter(({ file }) => isTemplate(project, file) && !seen.has(file) && seen.add(file))
      .map(({ file, name }) => ({ file, name: paths.withoutExtension(name) }));
  });
}

/** The templates in the host's own input, which are named by their path from the root, as Vite names them. */
function inputSpecs(project: Project, computation: Computation): PageSpec[] {
  const { root, inputs } = project.host;
  return inputs
    .filter((file) => isTemplate(project, file))
    .map((template) => ({
      ...fromEntry(project, computation, { template }),
      ...(paths.isInside(root, template) && {
        name: paths.withoutExtension(paths.relative(root, template)),
      }),
    }));
}

function rootIndex({ files, host, options }: Project, computation: Computation): PageSpec[] {
  for (const extension of options.extensions.keys()) {
    const file = files.find(computation, host.root, `index${extension}`);
    if (file) return [{ file, name: 'index' }];
  }
  return [];
}

export async function findSpecs(project: Project, computation: Computation): Promise<PageSpec[]> {
  const { pages } = project.options;
  const given =
    typeof pages === 'function'
      ? await callUser('The "pages" function', pages)
      : (pages ?? DEFAULT_PAGES_FOLDER);
  if (typeof pages === 'function') check(PAGES, given, 'pages()');
  const named = fromPages(project, computation, given);
  const files = new Set(named.map(({ file }) => file));
  const specs = [
    ...named,
    ...inputSpecs(project, computation).filter(({ file }) => !files.has(file)),
  ];
  return specs.length > 0 || pages !== undefined ? specs : rootIndex(project, computation);
}
