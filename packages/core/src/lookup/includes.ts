import { baseFoldersOf } from '../load/source.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { toArray } from '../utils/collections.ts';
import { digest } from '../utils/hash.ts';
import { dirname, isAbsolute, isRelative, join, resolve } from '../utils/paths.ts';
import { applyAlias } from './aliases.ts';
import { logSearch } from './lookup-log.ts';
import { packagePaths } from './packages.ts';
import { tsconfigPaths } from './tsconfig-paths.ts';

const DEFAULT_VIEWS = ['.', 'src', 'src/partials', 'src/layouts'];

/** Where an engine looks for what a template includes. */
export interface IncludeRules {
  /** Tried after the name as it is written. */
  extensions: readonly string[];
  /** The folders for a bare name. */
  views: readonly string[];
  /** The folders for a name that starts with `/`. Default: `views`. */
  roots?: readonly string[];
  /** A bare name is looked for beside the including file before the views, rather than after. */
  isRelativeFirst?: boolean;
  /** A digest of the rules, set on first use, which the results of a search are cached under. */
  key?: string;
}

/** Every extension that is mapped to an engine, with `.html` and `.htm` last. */
export function extensionsOf({ options }: Project, engine: string): string[] {
  const { extensions } = options;
  const mapped = [...extensions.keys()].filter((name) => extensions.get(name) === engine);
  const html = mapped.filter((name) => name.startsWith('.htm'));
  const others = mapped.filter((name) => !html.includes(name));
  return [...others, ...html];
}

export function rulesFor(
  project: Project,
  engine: string,
  views: string | readonly string[] = DEFAULT_VIEWS,
): IncludeRules {
  return {
    extensions: extensionsOf(project, engine),
    views: toArray(views).map((folder) => resolve(project.host.root, folder)),
  };
}

/** The rules for Pug's `require()`. */
export function moduleRules({ host }: Project): IncludeRules {
  return {
    extensions: ['.js', '.mjs', '.cjs', '.ts', '.json', '/index.js'],
    views: [],
    roots: [host.root],
  };
}

/** The paths that a name may stand for, best first, before any extension is added. */
function* candidatePaths(
  project: Project,
  computation: Computation,
  name: string,
  importer: string,
  rules: IncludeRules,
): Generator<string> {
  const inFolders = (folders: readonly string[]): string[] =>
    folders.map((folder) => join(folder, name));
  const besideImporter = inFolders(baseFoldersOf(project, computation, importer));
  if (isRelative(name)) {
    yield* besideImporter;
    return;
  }

  const alias = applyAlias(project.host, name);
  if (alias) yield* alias.paths;
  if (isAbsolute(name)) {
    yield* inFolders(rules.roots ?? rules.views);
    yield name;
    return;
  }

  if (rules.isRelativeFirst) yield* besideImporter;
  yield* inFolders(rules.views);
  if (!rules.isRelativeFirst) yield* besideImporter;
  yield* packagePaths(project, computation, alias?.bare ?? name, dirname(importer), ['main']);
  yield* tsconfigPaths(project, computation, name, dirname(importer));
}

function search(
  project: Project,
  computation: Computation,
  request: string,
  importer: string,
  rules: IncludeRules,
): { found: string | undefined; tried: string[] } {
  const name = request.trim().replaceAll('\\', '/');
  const tried: string[] = [];
  for (const path of candidatePaths(project, computation, name, importer, rules)) {
    const hasExtension = /\.\w+$/.test(path);
    const endings = hasExtension ? ['', ...rules.extensions] : [...rules.extensions, ''];
    for (const ending of endings) {
      const found = project.files.find(computation, '', path + ending);
      if (found) return { found, tried };
    }
    tried.push(path + endings[0]);
  }
  return { found: undefined, tried };
}

/** The file that an include names, or else the paths that were tried. */
export function findInclude(
  project: Project,
  parent: Computation,
  request: string,
  importer: string,
  rules: IncludeRules,
): string | string[] {
  const find = (computation: Computation): string | string[] => {
    const { found, tried } = search(project, computation, request, importer, rules);
    logSearch(project.host.root, { path: request, from: importer, tried, found });
    return found ?? tried;
  };
  // A symbolic link's includes start from its target's folder, which the key below does not hold.
  if (project.files.isSymlink(parent, importer)) return find(parent);

  rules.key ??= digest(JSON.stringify(rules), 8);
  const key = `include:${rules.key}${request}\0${dirname(importer)}`;
  return project.graph.memo(parent, key, find);
}
