import type { Referrer } from '../lookup/referrer.ts';
import type { Project } from '../project.ts';
import { Computation } from '../tracking/computation.ts';
import { dirname } from '../utils/paths.ts';
import { type AssetUsage, type ResolveRequest, usageKey } from './request.ts';
import type { ResolvedUrl } from './target.ts';

type Resolve = (request: ResolveRequest) => Promise<ResolvedUrl | undefined>;

interface CacheEntry {
  resolvedUrl: ResolvedUrl | undefined;
  computation: Computation;
}

let cacheCount = 0;

/** `getReferrer` is called only for a relative URL, as finding the referrer takes time. */
export function cacheKeyOf(url: string, usage: AssetUsage, getReferrer: () => Referrer): string {
  const key = usageKey(usage) + url;
  if (url.startsWith('/')) return key;
  const { files, hasOthers } = getReferrer();
  const folders = files.map(dirname).join('\0');
  return `${key}\0${hasOthers}${folders}`;
}

/** A copy of a request that calls `onRead` when something that differs by page is read from it. */
function spyOnPageReads(request: ResolveRequest, onRead: () => void): ResolveRequest {
  function spy<Parameters extends unknown[], Result>(
    method: (...parameters: Parameters) => Result,
  ): typeof method {
    return (...parameters) => {
      onRead();
      return method(...parameters);
    };
  }
  const { referrer } = request;
  return {
    ...request,
    page: spy(request.page),
    warn: spy(request.warn),
    referrer: {
      ...referrer,
      others: referrer.hasOthers ? spy(referrer.others) : referrer.others,
      isLiteral: spy(referrer.isLiteral),
      isWritten: spy(referrer.isWritten),
    },
  };
}

/**
 * What one resolver has worked out. Most references are repeats, such as a layout's, so a result
 * is kept for the next page unless it depends on the page that asked.
 */
export class ResolveCache {
  readonly #project: Project;
  readonly #resolve: Resolve;
  readonly #entries = new Map<string, CacheEntry>();
  /** An input of every result in the cache. Invalidating it drops them all from the graph. */
  readonly #commonInput = new Computation();
  /** Keeps this cache's keys in the shared graph apart from those of other caches. */
  readonly #keyPrefix = `resolver ${++cacheCount}:`;

  constructor(project: Project, resolve: Resolve) {
    this.#project = project;
    this.#resolve = resolve;
  }

  close(): void {
    this.#commonInput.invalidate();
  }

  /** As `Graph.memo`, for a result that must not outlive this cache. */
  memo<T>(parent: Computation, key: string, compute: (computation: Computation) => T): T {
    const { graph } = this.#project;
    return graph.memo(parent, this.#keyPrefix + key, (computation) => {
      graph.addInput(computation, this.#commonInput);
      return compute(computation);
    });
  }

  get(computation: Computation, key: string): CacheEntry | undefined {
    const entry = this.#entries.get(key);
    if (entry) this.#project.graph.addInput(computation, entry.computation);
    return entry;
  }

  /** Resolves a request, and keeps the result under `key` if other pages can use it. */
  async resolve(key: string, request: ResolveRequest): Promise<ResolvedUrl | undefined> {
    const { graph } = this.#project;
    const computation = new Computation(() => {
      if (this.#entries.get(key)?.computation === computation) this.#entries.delete(key);
    });
    graph.addInput(request.computation, computation);
    graph.addInput(computation, this.#commonInput);

    const ownRequest = { ...request, computation };
    let dependsOnPage = !!request.isOptional || this.#startsFromSymlink(ownRequest);
    const spiedRequest = spyOnPageReads(ownRequest, () => {
      dependsOnPage = true;
    });
    const resolvedUrl = await this.#resolve(spiedRequest);

    const canKeep = !dependsOnPage && !computation.isStale && !this.#entries.has(key);
    if (canKeep) this.#entries.set(key, { resolvedUrl, computation });
    else graph.mergeInto(request.computation, computation);
    return resolvedUrl;
  }

  /** A symbolic link's paths start from its target's folder, which the cache key does not hold. */
  #startsFromSymlink({ url, referrer, computation }: ResolveRequest): boolean {
    if (url.startsWith('/')) return false;
    return referrer.files.some((file) => this.#project.files.isSymlink(computation, file));
  }
}
