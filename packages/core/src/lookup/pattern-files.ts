import { COMPUTED } from '../markup/path-patterns.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { glob } from '../utils/libraries.ts';
import { join, splitQuery } from '../utils/paths.ts';
import { lookUp, type LookupRules } from './look-up.ts';

export interface PatternMatch {
  /** What the pattern comes to for this file, with its query. */
  path: string;
  /** What a script imports it by, from any folder. */
  specifier: string;
}

const FOLDER_RULES: LookupRules = {
  steps: ['alias', 'root', 'beside', 'package', 'tsconfig'],
  wantsFolder: true,
};

/** The files that a computed path may name. As in Vite, a computed part holds no slash. */
export function findPatternFiles(
  project: Project,
  computation: Computation,
  pattern: string,
  importer: string,
): PatternMatch[] {
  const { files, host } = project;
  const [path, query] = splitQuery(pattern);
  const prefixLength = path.lastIndexOf('/', path.indexOf(COMPUTED)) + 1;
  const prefix = path.slice(0, prefixLength);
  const texts = path.slice(prefixLength).split(COMPUTED);
  const wildcards = texts.map((text) => glob().escapePath(text)).join('*');
  const list = (folder: string): readonly string[] =>
    files.list(computation, folder, wildcards.replace(/\*+/g, '*'), []);

  const matches: PatternMatch[] = [];
  if (prefix.startsWith('/') && host.publicDir) {
    const urls = list(join(host.publicDir, prefix)).map((name) => prefix + name + query);
    matches.push(...urls.map((url) => ({ path: url, specifier: url })));
  }
  const request = { name: prefix.slice(0, -1) || '/', importers: [importer] };
  const folder = lookUp(project, computation, request, FOLDER_RULES).found?.file;
  if (!folder) return matches;

  for (const name of list(folder)) {
    const file = join(folder, name);
    if (file === importer || project.isDenied(computation, file)) continue;
    matches.push({ path: prefix + name + query, specifier: file + query });
  }
  return matches;
}
