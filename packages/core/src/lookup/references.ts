import { posix } from 'node:path';
import { Problem } from '../errors/problem.ts';
import type { Bundler } from '../host.ts';
import { foldersOf } from '../load/source.ts';
import { encodePath, hasScheme, pathFor } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import { isCodeRole, type Role } from '../scan/rules.ts';
import type { Computation } from '../tracking/computation.ts';
import { isStyleFile } from '../utils/file-types.ts';
import {
  dirname,
  isAbsolute,
  isInside,
  isRelative,
  join,
  relative,
  splitQuery,
} from '../utils/paths.ts';
import { applyAlias } from './aliases.ts';
import { BROWSER_FIELDS, packagePaths, STYLE_FIELDS } from './packages.ts';
import type { Referrer } from './referrer.ts';

export type Found =
  | { kind: 'file'; file: string }
  | { kind: 'public'; file: string; path: string }
  /** What the host's resolver gave, where that is not simply a file. */
  | { kind: 'id'; id: string };

export interface NotFound {
  kind: 'none';
  tried: string[];
  isFromRoot: boolean;
}

/** Finds what a path names: by an alias, from the root, beside the file that wrote it, or by the host's resolver. */
export class Lookup {
  readonly #project: Project;
  readonly #bundler: Pick<Bundler, 'resolve'>;

  constructor(project: Project, bundler: Pick<Bundler, 'resolve'>) {
    this.#project = project;
    this.#bundler = bundler;
  }

  /** The part of the search that needs no host. */
  onDisk(computation: Computation, path: string, referrer: Referrer): Found | NotFound {
    const { files, host } = this.#project;
    const tried: string[] = [];
    const look = (folder: string, name: string): string | undefined => {
      const file = files.find(computation, folder, name);
      if (!file) tried.push(join(folder, name));
      return file;
    };
    const beside = (file: string): string | undefined =>
      foldersOf(this.#project, computation, file).reduce<string | undefined>(
        (found, folder) => found ?? look(folder, path),
        undefined,
      );

    const alias = applyAlias(host, path);
    let file = alias?.paths.reduce<string | undefined>(
      (found, candidate) => found ?? look('', candidate),
      undefined,
    );
    const isFromRoot = path.startsWith('/');
    if (!file && isFromRoot) {
      const inner = posix.normalize(path).slice(1);
      const inPublic = host.publicDir && look(host.publicDir, inner);
      if (inPublic) return { kind: 'public', file: inPublic, path: inner };
      file = look(host.root, inner);
    } else if (!file) {
      for (const holder of referrer.files) file ??= beside(holder);
      file ??= this.#fromOthers(computation, path, referrer.others().map(beside));
    }
    return file
      ? { kind: 'file', file }
      : { kind: 'none', tried, isFromRoot: isFromRoot && !alias };
  }

  /** A path that was written as the URL that a public file will have: from the page's output, or with the base. */
  asPublicUrl(computation: Computation, path: string, output: string): Found | undefined {
    const { files, host } = this.#project;
    const inner = pathFor(host.base, encodePath(path), output);
    const file =
      inner &&
      host.publicDir &&
      !inner.startsWith('..') &&
      files.find(computation, host.publicDir, inner);
    return file ? { kind: 'public', file, path: inner } : undefined;
  }

  #fromOthers(
    computation: Computation,
    path: string,
    found: (string | undefined)[],
  ): string | undefined {
    const { files, host } = this.#project;
    const [first, second] = new Set(
      found.filter((file) => file !== undefined).map((file) => files.realPath(computation, file)),
    );
    if (!first || !second) return first;
    throw new Problem(
      `"${path}" could be ${relative(host.root, first)} or ${relative(host.root, second)}.`,
      {
        hint: 'A computed path starts from the page. Write it from there, or wrap it in asset() where it is written.',
      },
    );
  }

  async byName(
    computation: Computation,
    name: string,
    role: Role,
    importer: string,
  ): Promise<Found | undefined> {
    const { files } = this.#project;
    const inPackage = (
      fields: readonly string[],
      accept: (file: string) => boolean,
    ): Found | undefined => {
      const paths = hasScheme(name)
        ? []
        : packagePaths(this.#project, computation, name, dirname(importer), fields);
      const file = paths
        .flatMap((path) => [path, `${path}.js`])
        .find((path) => accept(path) && files.kind(computation, path) === 'file');
      return file ? { kind: 'file', file } : undefined;
    };
    // For an import, a host would choose a package's ES module, or wrap its CommonJS. A tag needs the file itself.
    const own =
      role === 'style'
        ? inPackage(STYLE_FIELDS, isStyleFile)
        : inPackage(BROWSER_FIELDS, () => true);
    if (own && role !== 'module') return own;
    const id = await this.#bundler.resolve(name, importer);
    if (id === undefined) return own;
    const [file, query] = splitQuery(id);
    return !query && isAbsolute(file) && files.kind(computation, file) === 'file'
      ? { kind: 'file', file }
      : { kind: 'id', id };
  }

  /** What to ask the host for, if `onDisk` found nothing. As in an import, code may leave out its extension. */
  hostName(path: string, role: Role): string | undefined {
    const alias = applyAlias(this.#project.host, path);
    const name = alias?.bare ?? alias?.paths[0] ?? path.replace(/^~(?!\/)/, '');
    if (isRelative(name) || isAbsolute(name)) return isCodeRole(role) ? name : undefined;
    // "about" in a link is a URL, even if a package has that name.
    return role !== 'link' || /\/.+\.\w+$/.test(name) ? name : undefined;
  }

  /** Refuses a private file, and a path from data that climbs out of the project. */
  check(computation: Computation, file: string, path: string, referrer: Referrer): void {
    const { host } = this.#project;
    this.#project.checkPublishable(computation, file);
    if (
      !path.includes('..') ||
      host.allow.some((folder) => isInside(folder, file)) ||
      referrer.isWritten()
    ) {
      return;
    }
    throw new Problem(`"${path}" is computed, and leads out of the project.`, {
      hint: 'If that is meant, give the folder an alias and start the path with it.',
    });
  }
}
