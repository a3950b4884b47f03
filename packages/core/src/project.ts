import { Problem } from './errors/problem.ts';
import type { Host } from './host.ts';
import type { ResolvedOptions } from './options/resolve.ts';
import type { AttributeSource } from './public.ts';
import { type Computation } from './tracking/computation.ts';
import { Files } from './tracking/files.ts';
import { Graph } from './tracking/graph.ts';
import { cacheFolder } from './utils/disk-cache.ts';
import { picomatch } from './utils/libraries.ts';
import { relative } from './utils/paths.ts';

/** What every stage is given. */
export class Project {
  readonly graph = new Graph();
  readonly files = new Files(this.graph);
  readonly options: ResolvedOptions;
  readonly host: Host;
  readonly cacheFolder: string;
  /** The attributes that hold references, beyond the built-in ones. */
  readonly sources: readonly AttributeSource[];
  #isDenied: ((path: string) => boolean) | undefined;

  constructor(options: ResolvedOptions, host: Host) {
    this.options = options;
    this.host = host;
    this.sources = [...(options.sources ?? []), ...(host.sources ?? [])];
    this.cacheFolder = cacheFolder(host.root);
  }

  /** Refuses a secret, under its own name or behind a symbolic link. */
  checkPublishable(parent: Computation, file: string): void {
    this.graph.memo(parent, `publishable:${file}`, (computation) => {
      const globs = this.host.deny.map((glob) => (glob.includes('/') ? glob : `**/${glob}`));
      const isDenied = (this.#isDenied ??= picomatch()(globs, { dot: true, nocase: true }));
      if (!isDenied(file) && !isDenied(this.files.realPath(computation, file))) return;
      throw new Problem(
        `${relative(this.host.root, file)} is a private file, and cannot be published.`,
        {
          hint: 'It matches the deny list (server.fs.deny). If it is meant to be public, put it in the public folder.',
        },
      );
    });
  }
}
