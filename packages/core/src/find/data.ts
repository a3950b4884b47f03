import { inspect } from 'node:util';
import { Problem } from '../errors/problem.ts';
import { hintForMissing } from '../errors/suggest.ts';
import { callUser, isDataFile, loadExports } from '../load/modules.ts';
import type { Project } from '../project.ts';
import type { Data, Page } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { isRecord } from '../utils/collections.ts';
import { join, relative, resolve, withoutExtension } from '../utils/paths.ts';

const DEFAULT_DATA_FOLDER = 'src/data';

/**
 * Gives a data file's default export, or else its named ones. A function is called, and a promise
 * is awaited.
 */
function loadDataFile(project: Project, parent: Computation, file: string): Promise<unknown> {
  return project.graph.memo(parent, `value:${file}`, async (computation) => {
    const exports = await loadExports(project, computation, file);
    const exported = 'default' in exports ? exports.default : { ...exports };
    const getValue = (): unknown => (typeof exported === 'function' ? exported() : exported);
    return callUser(project, 'The data file', getValue, { file });
  });
}

function keyClashProblem(root: string, folder: string, key: string, paths: string[]): Problem {
  const [first, second] = paths.map((path) => relative(root, join(folder, path)));
  return new Problem(`${first} and ${second} both give the data "${key}".`, {
    hint: 'Rename one of them.',
  });
}

/**
 * The files and folders directly under `prefix`, by the key that each gives to the data. All paths
 * are relative to the data folder, and that of a folder ends in a slash.
 */
function childrenByKey(
  root: string,
  folder: string,
  dataFiles: string[],
  prefix: string,
): Map<string, string> {
  const children = new Map<string, string>();
  for (const path of dataFiles) {
    if (!path.startsWith(prefix)) continue;
    const [name = '', nextSegment] = path.slice(prefix.length).split('/');
    const isFolder = !!nextSegment;
    const key = isFolder ? name : withoutExtension(name);
    const child = isFolder ? `${prefix}${name}/` : path;

    const earlierChild = children.get(key);
    if (earlierChild && earlierChild !== child) {
      throw keyClashProblem(root, folder, key, [earlierChild, child]);
    }
    children.set(key, child);
  }
  return children;
}

/** `team/ana.json` becomes `team.ana`. */
function loadDataFolder(project: Project, computation: Computation, folder: string): Promise<Data> {
  const dataFiles = project.files.list(computation, folder).filter(isDataFile);

  function loadChild(path: string): Promise<unknown> {
    if (path.endsWith('/')) return loadSubfolder(path);
    return loadDataFile(project, computation, join(folder, path));
  }
  async function loadSubfolder(prefix: string): Promise<Data> {
    const children = childrenByKey(project.host.root, folder, dataFiles, prefix);
    const pendingEntries = [...children].map(async ([key, path]) => [key, await loadChild(path)]);
    const entries = await Promise.all(pendingEntries);
    return Object.fromEntries(entries) as Data;
  }
  return loadSubfolder('');
}

/** For a `data` option that names one file, which then holds all the data. */
async function loadOnlyDataFile(
  project: Project,
  computation: Computation,
  file: string,
): Promise<Data> {
  const value = await loadDataFile(project, computation, file);
  const data = value ?? {};
  if (isRecord(data)) return data;
  throw new Problem('The data file does not hold an object.', {
    place: { file, line: 1 },
    hint:
      'Put its value under a key, or give "data" the folder, ' +
      'where each file is named after itself.',
  });
}

/** The data of a file or a folder that the user names. `subject` says where, for an error. */
export async function loadDataAt(
  project: Project,
  computation: Computation,
  name: string,
  subject: string,
): Promise<Data> {
  const { files, host } = project;
  const path = resolve(host.root, name);
  const kind = files.kind(computation, path);
  if (kind === 'folder') return loadDataFolder(project, computation, path);
  if (kind && isDataFile(path)) return loadOnlyDataFile(project, computation, path);

  const hint = kind ? undefined : hintForMissing([path], host.root);
  throw new Problem(
    `${subject} is "${name}", which is no folder and no JSON, YAML, JS or TS file.`,
    { hint },
  );
}

/** The data that every page shares. `useDefaultFolder` counts only if there is no `data` option. */
export async function loadSiteData(
  project: Project,
  computation: Computation,
  useDefaultFolder: boolean,
): Promise<Data> {
  const { files, host } = project;
  const option = project.options.data;
  if (typeof option === 'object') return option;
  if (typeof option === 'function') return {};
  if (option === undefined && !useDefaultFolder) return {};

  if (option !== undefined) return loadDataAt(project, computation, option, 'The option "data"');

  const folder = resolve(host.root, DEFAULT_DATA_FOLDER);
  const hasFolder = files.kind(computation, folder) === 'folder';
  return hasFolder ? loadDataFolder(project, computation, folder) : {};
}

/** What the `data` option gives for one page, if that option is a function. */
export function loadPageData(project: Project, page: Page): Data | Promise<Data> {
  const getData = project.options.data;
  if (typeof getData !== 'function') return {};
  const label = `The "data" function, for ${page.source},`;
  const value = callUser(project, label, () => getData(page));
  return value instanceof Promise ? value.then(toPageData) : toPageData(value);
}

function toPageData(value: unknown): Data | Promise<never> {
  const data = value ?? {};
  if (isRecord(data)) return data;

  const description = inspect(data, { depth: 0 });
  const reason = `The "data" function must return an object, but gave ${description}.`;
  return Promise.reject(new Problem(reason));
}
