import { describeProblem } from './errors/describe.ts';
import { Problem } from './errors/problem.ts';
import type { Host } from './host.ts';
import { type NamedOutput } from './options/named-outputs.ts';
import type { ResolvedOptions } from './options/resolve.ts';
import type { AttributeSource } from './public.ts';
import type { Computation } from './tracking/computation.ts';
import { Files } from './tracking/files.ts';
import { Graph } from './tracking/graph.ts';
import { toArray } from './utils/collections.ts';
import { cacheFolder } from './utils/disk-cache.ts';
import { picomatch } from './utils/libraries.ts';
import { relative, resolve } from './utils/paths.ts';

const PRIVATE_FILE_HINT =
  'It matches the deny list (server.fs.deny). ' +
  'If it is meant to be public, put it in the public folder.';

/** A glob with no slash matches a file of that name in any folder. */
function createDenyMatcher(denyList: readonly string[]): (path: string) => boolean {
  const globs = denyList.map((glob) => (glob.includes('/') ? glob : `**/${glob}`));
  return picomatch()(globs, { dot: true, nocase: true });
}

/** What every stage needs: the options, the host, and tracked access to files. */
export class Project {
  readonly graph = new Graph();
  readonly files = new Files(this.graph);
  readonly options: ResolvedOptions;
  readonly host: Host;
  readonly cacheFolder: string;
  /** The attributes that hold references, beyond the built-in ones. */
  readonly attributeSources: readonly AttributeSource[];
  // The options of these names, with absolute paths.
  readonly searchPaths: readonly string[];
  readonly copy: readonly NamedOutput[];
  readonly namedEntries: readonly NamedOutput[];
  readonly #givenWarnings = new Set<string>();
  #denyMatcher: ((path: string) => boolean) | undefined;

  constructor(options: ResolvedOptions, host: Host) {
    this.options = options;
    this.host = host;
    this.attributeSources = [...(options.sources ?? []), ...(host.sources ?? [])];
    this.searchPaths = toArray(options.searchPaths).map((path) => resolve(host.root, path));
    const fromRoot = ({ output, source }: NamedOutput): NamedOutput => ({
      output,
      source: resolve(host.root, source),
    });
    this.copy = options.copy.map(fromRoot);
    this.namedEntries = options.namedEntries.map(fromRoot);
    this.cacheFolder = cacheFolder(host.root);
  }

  warn(problem: Problem): void {
    this.host.warn(describeProblem(problem, this.host.root));
  }

  /** For a warning from work that is done again, such as the reading of a file. */
  warnOnce(problem: Problem): void {
    const message = describeProblem(problem, this.host.root);
    if (this.#givenWarnings.has(message)) return;
    this.#givenWarnings.add(message);
    this.host.warn(message);
  }

  /** Throws for a file on the host's deny list, under its own name or behind a symbolic link. */
  checkPublishable(parent: Computation, file: string): void {
    this.graph.memo(parent, `publishable:${file}`, (computation) => {
      if (!this.isDenied(computation, file)) return;
      const name = relative(this.host.root, file);
      throw new Problem(`${name} is a private file, and cannot be published.`, {
        hint: PRIVATE_FILE_HINT,
      });
    });
  }

  isDenied(computation: Computation, file: string): boolean {
    this.#denyMatcher ??= this.host.matchesDeny ?? createDenyMatcher(this.host.deny);
    if (this.#denyMatcher(file)) return true;
    const realPath = this.files.realPath(computation, file);
    return this.#denyMatcher(realPath);
  }
}
