import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { toArray } from '../utils/collections.ts';
import { digest } from '../utils/hash.ts';
import { dirname, isRelative, resolve } from '../utils/paths.ts';
import { lookUp, type LookupRules, type LookupStep } from './look-up.ts';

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

/** The rules for a template's `require()`. */
export function moduleRules({ host }: Project): IncludeRules {
  return {
    extensions: ['.js', '.mjs', '.cjs', '.ts', '.json', '/index.js'],
    views: [],
    roots: [host.root],
  };
}

function stepsFor(name: string, { isRelativeFirst }: IncludeRules): LookupStep[] {
  if (isRelative(name)) return ['beside'];
  const inFolders: LookupStep[] = isRelativeFirst ? ['beside', 'views'] : ['views', 'beside'];
  return ['alias', 'root', 'disk', ...inFolders, 'package', 'tsconfig'];
}

function toLookupRules(name: string, rules: IncludeRules): LookupRules {
  const { views, roots = views, extensions } = rules;
  function expand(path: string): string[] {
    const hasExtension = /\.\w+$/.test(path);
    const endings = hasExtension ? ['', ...extensions] : [...extensions, ''];
    return endings.map((ending) => path + ending);
  }
  return { steps: stepsFor(name, rules), views, roots, packageFields: ['main'], expand };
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
    const name = request.trim().replaceAll('\\', '/');
    const lookupRules = toLookupRules(name, rules);
    const { found, tried } = lookUp(
      project,
      computation,
      { name, importers: [importer] },
      lookupRules,
    );
    return found?.file ?? tried;
  };
  // A symbolic link's includes start from its target's folder, which the key below does not hold.
  if (project.files.isSymlink(parent, importer)) return find(parent);

  rules.key ??= digest(JSON.stringify(rules), 8);
  const key = `include:${rules.key}${request}\0${dirname(importer)}`;
  return project.graph.memo(parent, key, find);
}
