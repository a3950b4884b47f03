import { posix } from 'node:path';
import { Problem } from '../errors/problem.ts';
import type { Bundler } from '../host.ts';
import { encodePath, hasScheme, pathFor } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import { isCodeRole, type Role } from '../scan/rules.ts';
import type { Computation } from '../tracking/computation.ts';
import { isInPackage } from '../utils/file-types.ts';
import * as paths from '../utils/paths.ts';
import { applyAlias } from './aliases.ts';
import { findByFixedUrl, type FoundPublic } from './fixed-urls.ts';
import { type FoundFile, lookUp, type LookupRules } from './look-up.ts';
import { logSearch } from './lookup-log.ts';
import type { Referrer } from './referrer.ts';
import { LOOKUP_RULES } from './rules.ts';

export type Found =
  | { kind: 'file'; file: string }
  | FoundPublic
  /** What the host's resolver gave, where that is not simply a file. */
  | { kind: 'id'; id: string };

export interface NotFound {
  kind: 'none';
  tried: string[];
  /** The path starts with `/` and has no alias, so it may be a URL that a server answers. */
  isFromRoot: boolean;
}

/** `package/file.pdf`, as opposed to `about`, which in a link is a URL even if it is a package. */
const FILE_IN_PACKAGE = /\/.+\.\w+$/;

const BESIDE: LookupRules = { steps: ['beside'] };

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
    const project = this.#project;
    const { root, publicDir } = project.host;
    // A URL cannot lead above the site's root.
    const isFromRoot = path.startsWith('/');
    const name = isFromRoot ? posix.normalize(path) : path;
    const hasAlias = !!applyAlias(project.host, path);
    const fixed = isFromRoot && !hasAlias && findByFixedUrl(project, computation, name.slice(1));
    if (fixed) return fixed;

    const roots = publicDir ? [publicDir, root] : [root];
    const request = { name, importers: referrer.files };
    const rules: LookupRules = { steps: ['alias', 'root', 'beside'], roots };

    const { found, tried } = lookUp(project, computation, request, rules);
    if (found && isFromRoot && found.folder === publicDir) {
      return { kind: 'public', file: found.file, path: name.slice(1) };
    }
    let file = found?.file;
    if (!isFromRoot) file ??= this.#besideOnlyOne(computation, path, referrer.others(), tried);
    if (file) return { kind: 'file', file };
    return { kind: 'none', tried, isFromRoot: isFromRoot && !hasAlias };
  }

  /** Any file of the render may have written a computed path, so they must all agree. */
  #besideOnlyOne(
    computation: Computation,
    name: string,
    importers: readonly string[],
    tried: string[],
  ): string | undefined {
    const results = importers.map((importer) =>
      lookUp(this.#project, computation, { name, importers: [importer] }, BESIDE),
    );
    tried.push(...results.flatMap((result) => result.tried));
    const [first, second] = new Set(results.flatMap(({ found }) => found?.realFile() ?? []));
    if (!first || !second) return first;

    const choices = [first, second].map((file) => paths.relative(this.#project.host.root, file));
    throw new Problem(`"${name}" could be ${choices.join(' or ')}.`, {
      hint:
        'A computed path starts from the page. ' +
        'Write it from there, or wrap it in asset() where it is written.',
    });
  }

  /** Looks in the folders of the option `searchPaths`, for a path that nothing else has. */
  inSearchPaths(computation: Computation, name: string, referrer: Referrer): Found | NotFound {
    const request = { name, importers: referrer.files };
    const { found, tried } = lookUp(this.#project, computation, request, LOOKUP_RULES.searchPaths);
    if (!found) return { kind: 'none', tried, isFromRoot: false };

    const { file } = found;
    const { publicDir } = this.#project.host;
    const isPublic = publicDir && paths.isInside(publicDir, file);
    if (isPublic) return { kind: 'public', file, path: paths.relative(publicDir, file) };
    return { kind: 'file', file };
  }

  /** For a path that is written as a public file's final URL: from the page, or with the base. */
  asPublicUrl(computation: Computation, url: string, pageOutput: string): Found | undefined {
    const { files, host } = this.#project;
    const path = pathFor(host.base, encodePath(url), pageOutput);
    if (!path || path.startsWith('..')) return undefined;
    const file = host.publicDir && files.find(computation, host.publicDir, path);
    return file ? { kind: 'public', file, path } : findByFixedUrl(this.#project, computation, path);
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
    let packageFile = hasScheme(name)
      ? undefined
      : this.#inPackage(computation, path, role, importer);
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
    const rules = role === 'style' ? LOOKUP_RULES.shortSheetPath : LOOKUP_RULES.shortScriptPath;
    return this.#find(computation, path, importer, rules)?.realFile();
  }

  #inPackage(
    computation: Computation,
    path: string,
    role: Role,
    importer: string,
  ): string | undefined {
    const rules = role === 'style' ? LOOKUP_RULES.packageSheet : LOOKUP_RULES.packageFile;
    return this.#find(computation, path, importer, rules)?.file;
  }

  #find(
    computation: Computation,
    name: string,
    importer: string,
    rules: LookupRules,
  ): FoundFile | undefined {
    return lookUp(this.#project, computation, { name, importers: [importer] }, rules).found;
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
