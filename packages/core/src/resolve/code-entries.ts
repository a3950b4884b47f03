import { Problem } from '../errors/problem.ts';
import type { Bundler, Entry } from '../host.ts';
import type { Project } from '../project.ts';
import { isStyleFile } from '../utils/file-types.ts';
import { splitQuery, stem } from '../utils/paths.ts';
import type { Target } from './target.ts';

/** What is needed to resolve a style sheet or a script. */
export interface CodeContext {
  project: Project;
  bundler: Bundler;
}

/** The id of an element's content, or of a prelude, ends in its file's extension and a hash. */
const BLOCK_SUFFIX = /\.\w+\.[\da-f]{8}$/;
const UNSAFE_IN_NAME = /^\W+|[^\p{L}\p{N}._-]+/gu;
const FOLDERS = /^.*\//;

function entryNameOf(id: string): string {
  const [path] = splitQuery(id);
  const name = stem(path).replace(BLOCK_SUFFIX, '');
  return name.replace(UNSAFE_IN_NAME, '_');
}

/** Has the host bundle `id`. `content` is for an entry that is no file on the disk. */
export function addEntry(
  { bundler }: CodeContext,
  kind: 'style' | 'module' | 'iife',
  id: string,
  content?: Pick<Entry, 'code' | 'external' | 'injectedIds'>,
): Target {
  const entry: Entry = {
    kind: kind === 'style' ? 'style' : 'script',
    id,
    name: entryNameOf(id),
    isClassic: kind === 'iife',
    ...content,
  };
  bundler.addEntry(entry);
  return { kind, entry };
}

export function resolveStyle(context: CodeContext, id: string): Target {
  const [path] = splitQuery(id);
  if (!isStyleFile(path) && !isStyleFile(id)) {
    const name = id.replace(FOLDERS, '');
    throw new Problem(`${name} is linked as a style sheet, but is not one.`);
  }
  return addEntry(context, 'style', id);
}

/**
 * With no `import` or `export` statement, @rollup/plugin-commonjs takes a word such as "module" for
 * a sign of CommonJS, and wraps the code in a function that nothing calls.
 */
export function markAsModule(code: string): string {
  return `${code}\nexport {};`;
}
