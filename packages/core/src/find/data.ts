import { inspect } from 'node:util';
import { Problem } from '../errors/problem.ts';
import { hintForMissing } from '../errors/suggest.ts';
import { callUser, isDataFile, loadExports } from '../load/modules.ts';
import type { Project } from '../project.ts';
import type { Data, Page } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { isRecord } from '../utils/collections.ts';
import { join, relative, resolve, withoutExtension } from '../utils/paths.ts';

const DEFAULT_FOLDER = 'src/data';

/** A data file's default export, or else its named ones. A function is called, and a promise awaited. */
function valueOf(project: Project, parent: Computation, file: string): Promise<unknown> {
  return project.graph.memo(parent, `value:${file}`, async (computation) => {
    const exports = await loadExports(project, computation, file);
    const value = 'default' in exports ? exports.default : { ...exports };
    return callUser('The data file', () => (typeof value === 'function' ? value() : value), {
      file,
    });
  });
}

/** `team/ana.json` becomes `team.ana`. */
function readFolder(project: Project, computation: Computation, folder: string): Promise<Data> {
  const names = project.files.list(computation, folder).filter(isDataFile);
  const gather = async (prefix: string): Promise<Data> => {
    const owners = new Map<string, string>();
    for (const name of names.filter((path) => path.startsWith(prefix))) {
      const [first = '', inner] = name.slice(prefix.length).split('/');
      const [key, owner] = inner ? [first, `${prefix}${first}/`] : [withoutExtension(first), name];
      const other = owners.get(key) ?? owner;
      if (other !== owner) {
        const [a, b] = [other, owner].map((path) =>
          relative(project.host.root, join(folder, path)),
        );
        throw new Problem(`${a} and ${b} both give the data "${key}".`, {
          hint: 'Rename one of them.',
        });
      }
      owners.set(key, owner);
    }
    const values = [...owners].map(async ([key, owner]) => [
      key,
      await (owner.endsWith('/')
        ? gather(owner)
        : valueOf(project, computation, join(folder, owner))),
    ]);
    return Object.fromEntries(await Promise.all(values)) as Data;
  };
  return gather('');
}

/** The data that every page shares. `isApp` is for a lone `index.html`, whose `src/data` belongs to its scripts. */
export async function loadSiteData(
  project: Project,
  computation: Computation,
  isApp: boolean,
): Promise<Data> {
  const { options, files, host } = project;
  if (typeof options.data === 'object') return options.data;
  if (typeof options.data === 'function' || (options.data === undefined && isApp)) return {};
  const path = resolve(host.root, options.data ?? DEFAULT_FOLDER);
  const kind = files.kind(computation, path);
  if (kind === 'folder') return readFolder(project, computation, path);
  if (options.data === undefined) return {};
  if (!kind || !isDataFile(path)) {
    throw new Problem(
      `The option "data" is "${options.data}", which is no folder and no JSON, YAML, JS or TS file.`,
      {
        hint: kind ? undefined : hintForMissing([path], host.root),
      },
    );
  }
  const value = (await valueOf(project, computation, path)) ?? {};
  if (isRecord(value)) return value;
  throw new Problem('The data file does not hold an object.', {
    place: { file: path, line: 1 },
    hint: 'Put its value under a key, or give "data" the folder, where each file is named after itself.',
  });
}

/** What the `data` function says of one page. */
export async function loadPageData({ options }: Project, page: Page): Promise<Data> {
  const { data } = options;
  if (typeof data !== 'function') return {};
  const value =
    (await callUser(`The "data" function, for ${page.source},`, () => data(page))) ?? {};
  if (isRecord(value)) return value;
  throw new Problem(
    `The "data" function must return an object, but gave ${inspect(value, { depth: 0 })}.`,
  );
}
