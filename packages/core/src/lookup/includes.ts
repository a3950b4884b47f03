import { foldersOf } from '../load/source.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { toArray } from '../utils/collections.ts';
import { digest } from '../utils/hash.ts';
import { dirname, isAbsolute, isRelative, join, resolve } from '../utils/paths.ts';
import { applyAlias } from './aliases.ts';
import { packagePaths } from './packages.ts';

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
  /** Set on first use. It tells these rules' results from others'. */
  key?: string;
}

/** Every extension that is mapped to an engine, the built-in ones first. */
export function extensionsOf({ options }: Project, engine: string): string[] {
  const mapped = [...options.extensions]
    .filter(([, name]) => name === engine)
    .map(([extension]) => extension);
  return mapped.toSorted((a, b) => Number(a.startsWith('.htm')) - Number(b.startsWith('.htm')));
}

export function rulesFor(
  project: Project,
  engine: string,
  views?: string | readonly string[],
): IncludeRules {
  return {
    extensions: extensionsOf(project, engine),
    views: toArray(views ?? DEFAULT_VIEWS).map((folder) => resolve(project.host.root, folder)),
  };
}

/** For Pug's `require()`. */
export const moduleRules = ({ host }: Project): IncludeRules => ({
  extensions: ['.js', '.mjs', '.cjs', '.ts', '.json', '/index.js'],
  views: [],
  roots: [host.root],
});

function* candidates(
  project: Project,
  computation: Computation,
  name: string,
  from: string,
  rules: IncludeRules,
): Generator<string> {
  const beside = foldersOf(project, computation, from).map((folder) => join(folder, name));
  if (isRelative(name)) return yield* beside;
  const alias = applyAlias(project.host, name);
  if (alias) yield* alias.paths;
  if (isAbsolute(name)) {
    return yield* [...(rules.roots ?? rules.views).map((folder) => join(folder, name)), name];
  }
  const inViews = rules.views.map((folder) => join(folder, name));
  yield* rules.isRelativeFirst ? [...beside, ...inViews] : [...inViews, ...beside];
  yield* packagePaths(project, computation, alias?.bare ?? name, dirname(from), ['main']);
}

/** The file that an include names, or else the paths that were tried. */
export function findInclude(
  project: Project,
  parent: Computation,
  request: string,
  from: string,
  rules: IncludeRules,
): string | string[] {
  const key = `include:${(rules.key ??= digest(JSON.stringify(rules), 8))}${request}\0${dirname(from)}`;
  const lookUp = (computation: Computation): string | string[] => {
    const tried: string[] = [];
    for (const path of candidates(
      project,
      computation,
      request.trim().replaceAll('\\', '/'),
      from,
      rules,
    )) {
      const hasExtension = /\.\w+$/.test(path);
      for (const extension of hasExtension
        ? ['', ...rules.extensions]
        : [...rules.extensions, '']) {
        const file = project.files.find(computation, '', path + extension);
        if (file) return file;
      }
      tried.push(hasExtension ? path : path + (rules.extensions[0] ?? ''));
    }
    return tried;
  };
  // A linked file's neighbours are not those of the other files in its folder.
  const isLinked = project.files.isSymlink(parent, from);
  return isLinked ? lookUp(parent) : project.graph.memo(parent, key, lookUp);
}
