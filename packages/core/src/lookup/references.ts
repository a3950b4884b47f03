import { posix } from 'node:path';
import { Problem } from '../errors/problem.ts';
import type { Bundler } from '../host.ts';
import { baseFoldersOf } from '../load/source.ts';
import { encodePath, hasScheme, pathFor } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import { isCodeRole, type Role } from '../scan/rules.ts';
import type { Computation } from '../tracking/computation.ts';
import { isInPackage, isStyleFile } from '../utils/file-types.ts';
import * as paths from '../utils/paths.ts';
import { applyAlias } from './aliases.ts';
import { findWithEnding } from './endings.ts';
import { logSearch } from './lookup-log.ts';
import { BROWSER_FIELDS, packagePaths, STYLE_FIELDS } from './packages.ts';
import type { Referrer } from './referrer.ts';

export type Found =
  | { kind: 'file'; file: string }
  /** `path` is relative to the public folder. */
  | { kind: 'public'; file: string; path: string }
  /** What the host's resolver gave, where that is not simply a file. */
  | { kind: 'id'; id: string };

export interface NotFound {
  kind: 'none';
  tried: string[];
  /** The path starts with `/` and has no alias, so it may be a URL that a server answers. */
  isFromRoot: boolean;
}

type FoundOnDisk = Exclude<Found, { kind: 'id' }>;

/** `package/file.pdf`, as opposed to `about`, which in a link is a URL even if it is a package. */
const FILE_IN_PACKAGE = /\/.+\.\w+$/;

/** One search of the disk for a path, which keeps a list of where it has looked. */
class DiskSearch {
  readonly tried: string[] = [];
  readonly #project: Project;
  readonly #computation: Computation;
  readonly #path: string;

  constructor(project: Project, computation: Computation, path: string) {
    this.#project = project;
    this.#computation = computation;
    this.#path = path;
  }

  run(aliasedPaths: readonly string[], referrer: Referrer): FoundOnDisk | undefined {
    for (const aliased of aliasedPaths) {
      const file = this.#try('', aliased);
      if (file) return { kind: 'file', file };
    }
    if (this.#path.startsWith('/')) return this.#fromRoot();
    const file = this.#fromReferrer(referrer);
    return file ? { kind: 'file', file } : undefined;
  }

  #try(folder: string, name: string): string | undefined {
    const file = this.#project.files.find(this.#computation, folder, name);
    if (!file) this.tried.push(paths.join(folder, name));
    return file;
  }

  #fromRoot(): FoundOnDisk | undefined {
    const { publicDir, root } = this.#project.host;
    const path = posix.normalize(this.#path).slice(1);
    const publicFile = publicDir && this.#try(publicDir, path);
    if (publicFile) return { kind: 'public', file: publicFile, path };
    const file = this.#try(root, path);
    return file ? { kind: 'file', file } : undefined;
  }

  #beside(importer: string): string | undefined {
    for (const folder of baseFoldersOf(this.#project, this.#computation, importer)) {
      const file = this.#try(folder, this.#path);
      if (file) return file;
    }
    return undefined;
  }

  #fromReferrer(referrer: Referrer): string | undefined {
    for (const importer of referrer.files) {
      const file = this.#beside(importer);
      if (file) return file;
    }
    return this.#besideOnlyOne(referrer.others());
  }

  /** Any file of the render may have written a computed path, so they must all agree. */
  #besideOnlyOne(importers: readonly string[]): string | undefined {
    const { files, host } = this.#project;
    const found = importers.flatMap((importer) => this.#beside(importer) ?? []);
    const realPaths = found.map((file) => files.realPath(this.#computation, file));
    const [first, second] = new Set(realPaths);
    if (!first || !second) return first;

    const choices = [first, second].map((file) => paths.relative(host.root, file));
    throw new Problem(`"${this.#path}" could be ${choices.join(' or ')}.`, {
      hint:
        'A computed path starts from the page. ' +
        'Write it from there, or wrap it in asset() where it is written.',
    });
  }
}

/** Finds the file that a reference names: on the disk first, then in packages and by the host. */
export class Lookup {
  readonly #project: Project;
  readonly #bundler: Pick<Bundler, 'resolve'>;

  constructor(project: Project, bundler: Pick<Bundler, 'resolve'>) {
    this.#project = project;
    this.#bundler = bundler;
  }

  /** Looks by an alias, from the root, and beside the files that wrote the path. */
  onDisk(computation: Computation, path: string, referrer: Referrer): Found | NotFound {
    const { host } = this.#project;
    const alias = applyAlias(host, path);
    const search = new DiskSearch(this.#project, computation, path);
    const found = search.run(alias?.paths ?? [], referrer);
    const { tried } = search;
    logSearch(host.root, { path, from: referrer.files[0]!, tried, found: found?.file });
    return found ?? { kind: 'none', tried, isFromRoot: path.startsWith('/') && !alias };
  }

  /** For a path that is written as a public file's final URL: from the page, or with the base. */
  asPublicUrl(computation: Computation, url: string, pageOutput: string): Found | undefined {
    const { files, host } = this.#project;
    const path = pathFor(host.base, encodePath(url), pageOutput);
    if (!path || !host.publicDir || path.startsWith('..')) return undefined;
    const file = files.find(computation, host.publicDir, path);
    return file ? { kind: 'public', file, path } : undefined;
  }

  /**
   * For a path of the disk that came from data. Left as a URL, it would publish the path itself.
   */
  asComputedFile(computation: Computation, path: string, referrer: Referrer): Found | undefined {
    const file = paths.isAbsolute(path) && this.#project.files.find(computation, '', path);
    return file && !referrer.isWritten() ? { kind: 'file', file } : undefined;
  }

  /** The specifier to give `byName` when `onDisk` has found nothing, if it is worth asking. */
  hostName(path: string, role: Role): string | undefined {
    const alias = applyAlias(this.#project.host, path);
    const name = alias?.bare ?? alias?.paths[0] ?? path.replace(/^~(?!\/)/, '');
    // As in an import, a script or a style sheet may leave out its extension.
    const isPath = paths.isRelative(name) || paths.isAbsolute(name);
    if (isPath) return isCodeRole(role) ? name : undefined;
    if (role === 'link' && !FILE_IN_PACKAGE.test(name)) return undefined;
    return name;
  }

  /** Looks in the installed packages, and asks the host. `name` is the `hostName` of `path`. */
  async byName(
    computation: Computation,
    path: string,
    name: string,
    role: Role,
    importer: string,
  ): Promise<Found | undefined> {
    // The host would choose a package's ES module, or wrap its CommonJS. That suits a module
    // script, but any other tag needs the file itself.
    let packageFile = this.#inPackage(computation, name, role, importer);
    // The host would give a sheet's path the extension of a script.
    if (role === 'style') packageFile ??= this.#withEnding(computation, path, role, importer);
    const asksHost = !packageFile || role === 'module';
    // The host applies aliases too, and would apply one from `kit` to `kit/dist` a second time.
    const specifier = applyAlias(this.#project.host, name) ? path : name;
    const resolvedId = asksHost ? await this.#bundler.resolve(specifier, importer) : undefined;
    const id = resolvedId ?? packageFile ?? this.#withEnding(computation, path, role, importer);

    const { files, host } = this.#project;
    logSearch(host.root, { path: name, from: importer, tried: [], found: id });
    if (id === undefined) return undefined;
    if (resolvedId === undefined) return { kind: 'file', file: id };
    const isFile =
      !id.includes('?') && paths.isAbsolute(id) && files.kind(computation, id) === 'file';
    return isFile ? { kind: 'file', file: id } : { kind: 'id', id };
  }

  /** A path from the root may be a URL that a server answers, so only an alias gets an ending. */
  #withEnding(
    computation: Computation,
    path: string,
    role: Role,
    importer: string,
  ): string | undefined {
    if (!isCodeRole(role) || !applyAlias(this.#project.host, path)) return undefined;
    const kind = role === 'style' ? 'style' : 'script';
    return findWithEnding(this.#project, computation, path, importer, kind);
  }

  #inPackage(
    computation: Computation,
    name: string,
    role: Role,
    importer: string,
  ): string | undefined {
    if (hasScheme(name)) return undefined;
    const project = this.#project;
    const fields = role === 'style' ? STYLE_FIELDS : BROWSER_FIELDS;
    const candidates = packagePaths(project, computation, name, paths.dirname(importer), fields);
    for (const path of candidates.flatMap((candidate) => [candidate, `${candidate}.js`])) {
      if (role === 'style' && !isStyleFile(path)) continue;
      if (project.files.kind(computation, path) === 'file') return path;
    }
    return undefined;
  }

  /** Refuses a private file, and a path from data that leads out of the project. */
  check(computation: Computation, file: string, path: string, referrer: Referrer): void {
    const { host } = this.#project;
    this.#project.checkPublishable(computation, file);
    // A data module may well compute the absolute path of a package's file.
    const isAbsolute = paths.isAbsolute(path) && !applyAlias(host, path) && !isInPackage(file);
    if (!isAbsolute && !path.includes('..')) return;

    const isAllowed = host.allow.some((folder) => paths.isInside(folder, file));
    if (isAllowed || referrer.isWritten()) return;
    throw new Problem(`"${path}" is computed, and leads out of the project.`, {
      hint: 'If that is meant, give the folder an alias and start the path with it.',
    });
  }
}
