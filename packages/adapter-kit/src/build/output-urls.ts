import { posix } from 'node:path';
import { decodePercents, isExternal, type Output, pathFor, urlFor } from '@pagewright/core';
import type { FileStore } from './file-store.ts';
import type { HostAdapter } from './host-adapter.ts';

const QUERY_OR_HASH = /[?#].*/s;
/** Starts with "/", "http:/" or "https:/". */
const ABSOLUTE_URL = /^(?:https?:)?\//;

/** Turns the paths of a bundle's files into URLs, and back. */
export class OutputUrls {
  readonly #store: FileStore;
  readonly #adapter: HostAdapter;
  /** A function of the user's may have made these URLs, so their paths cannot be worked out. */
  readonly #pathsByExternalUrl = new Map<string, string>();
  #pathsByName: Map<string, string> | undefined;

  constructor(store: FileStore, adapter: HostAdapter) {
    this.#store = store;
    this.#adapter = adapter;
  }

  get #base(): string {
    return this.#adapter.site().project.host.base;
  }

  readonly urlOf: Output['url'] = (path, from, kind) => {
    // Assets may lie on a CDN while the pages do not. A relative link is right either way.
    const mustBeRelative = kind === 'page' && isExternal(this.#base);
    const url = mustBeRelative ? urlFor('./', path, from) : this.#adapter.url(path, from, kind);
    if (isExternal(url)) this.#pathsByExternalUrl.set(url, path);
    return url;
  };

  pathOf(url: string, from: string): string | undefined {
    const cleanUrl = url.replace(QUERY_OR_HASH, '');
    const path = this.#pathsByExternalUrl.get(cleanUrl) ?? pathFor(this.#base, cleanUrl, from);
    if (path !== undefined) return path;
    return ABSOLUTE_URL.test(cleanUrl) ? this.#findByName(cleanUrl, from) : undefined;
  }

  /** Guesses the file by its name, and checks that the host would give it this very URL. */
  #findByName(url: string, from: string): string | undefined {
    this.#pathsByName ??= this.#indexByName();
    const name = decodePercents(posix.basename(url));
    const path = this.#pathsByName.get(name);
    if (!path) return undefined;
    return this.#adapter.url(path, from, 'asset') === url ? path : undefined;
  }

  #indexByName(): Map<string, string> {
    const paths = Object.keys(this.#store.bundle);
    return new Map(paths.map((path) => [posix.basename(path), path]));
  }
}
