// The one search of the disk. Attributes, includes, `require()`, imports of sheets and `url()` differ
// only in their rules: where they look first, and which endings they may leave out.
import { baseFoldersOf } from '../load/source.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { isAbsolute, isRelative, join } from '../utils/paths.ts';
import { type AliasTarget, applyAlias } from './aliases.ts';
import { logSearch } from './lookup-log.ts';
import { packagePaths } from './packages.ts';
import { tsconfigPaths } from './tsconfig-paths.ts';

export interface LookupRules {
  /** Where to look, in order. A step that does not suit the form of the name is skipped. */
  steps: readonly LookupStep[];
  /** The folders for a name that starts with `/`. Default: the root. */
  roots?: readonly string[];
  /** The folders for a bare name. */
  views?: readonly string[];
  /** The fields of package.json, and the conditions of its `exports`, that name a file. */
  packageFields?: readonly string[];
  /** The names that a path may stand for, best first. Default: only itself. */
  expand?(path: string): readonly string[];
  /** A folder is wanted, and not a file. */
  wantsFolder?: boolean;
}

export interface LookupRequest {
  /** The path as it is written, with no query. */
  name: string;
  /** The files that ask, in the order they are tried. One that ends in a slash is a folder. */
  importers: readonly string[];
}

export interface FoundFile {
  /** As it was reached. Output names, messages and a linked partial's own paths count on this. */
  file: string;
  /** With no symbolic links, which is how a host knows a module. */
  realFile(): string;
  /** The folder that the name was found in. Empty for an alias or a package. */
  folder: string;
}

export interface LookupResult {
  found: FoundFile | undefined;
  /** Where the name was looked for in vain. */
  tried: string[];
}

interface Search extends LookupRequest {
  project: Project;
  computation: Computation;
  rules: LookupRules;
  alias: AliasTarget | undefined;
}

/** A path below a folder. With no folder, the path is absolute. */
type Candidate = [folder: string, path: string];

const inFolders = (folders: readonly string[], name: string): Candidate[] =>
  folders.map((folder) => [folder, name]);
const asCandidates = (files: readonly string[]): Candidate[] => files.map((file) => ['', file]);
const isBare = (name: string): boolean => !isRelative(name) && !isAbsolute(name);

/** Where a file really is comes before where a symbolic link to it is. */
function foldersOf({ project, computation }: Search, importer: string): readonly string[] {
  if (importer.endsWith('/')) return [importer.slice(0, -1)];
  return baseFoldersOf(project, computation, importer);
}

function inPackages(search: Search): Candidate[] {
  const { project, computation, alias, name, importers, rules } = search;
  const specifier = alias?.bare ?? name;
  if (!isBare(specifier)) return [];
  const folders = foldersOf(search, importers[0]!);
  const files = packagePaths(project, computation, specifier, folders, rules.packageFields);
  return asCandidates(files);
}

const STEPS = {
  alias: ({ alias }: Search) => asCandidates(alias?.paths ?? []),

  root({ name, rules, project }: Search) {
    return name.startsWith('/') ? inFolders(rules.roots ?? [project.host.root], name) : [];
  },

  disk: ({ name }: Search) => asCandidates(isAbsolute(name) ? [name] : []),

  *beside(search: Search) {
    if (isAbsolute(search.name)) return;
    for (const importer of search.importers) {
      yield* inFolders(foldersOf(search, importer), search.name);
    }
  },

  views: ({ name, rules }: Search) => (isBare(name) ? inFolders(rules.views ?? [], name) : []),

  searchPaths({ name, project }: Search) {
    return isAbsolute(name) ? [] : inFolders(project.searchPaths, name);
  },

  package: inPackages,

  aliasedPackage: (search: Search) => (search.alias?.bare ? inPackages(search) : []),

  tsconfig(search: Search) {
    const { project, computation, name, importers } = search;
    if (!isBare(name)) return [];
    const folder = foldersOf(search, importers[0]!).at(-1)!;
    return asCandidates(tsconfigPaths(project, computation, name, folder));
  },
} satisfies Record<string, (search: Search) => Iterable<Candidate>>;

export type LookupStep = keyof typeof STEPS;

function* candidatesOf(search: Search): Generator<Candidate> {
  for (const step of search.rules.steps) yield* STEPS[step](search);
}

function runSearch(search: Search): LookupResult {
  const { project, computation, rules } = search;
  const { files } = project;
  const kind = rules.wantsFolder ? 'folder' : 'file';
  const tried: string[] = [];
  for (const [folder, path] of candidatesOf(search)) {
    const names = rules.expand?.(path) ?? [path];
    for (const name of names) {
      const file = files.find(computation, folder, name, kind);
      if (!file) continue;
      const realFile = (): string => files.realPath(computation, file);
      return { found: { file, realFile, folder }, tried };
    }
    tried.push(join(folder, names[0] ?? path));
  }
  return { found: undefined, tried };
}

/** Finds the file that a name stands for. */
export function lookUp(
  project: Project,
  computation: Computation,
  request: LookupRequest,
  rules: LookupRules,
): LookupResult {
  const { name, importers } = request;
  const alias = applyAlias(project.host, name);
  const result = runSearch({ project, computation, name, importers, rules, alias });
  const { found, tried } = result;
  logSearch(project.host.root, {
    path: name,
    from: importers[0] ?? project.host.root,
    tried,
    found: found?.file,
  });
  return result;
}
