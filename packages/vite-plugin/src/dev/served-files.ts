import { readFileSync } from 'node:fs';
import { decodePercents, digest, mimeType, paths } from '@pagewright/core';
import type { Connect } from 'vite';

export const SERVED_PREFIX = '@pagewright/';

type ReadContent = () => string | Buffer;

/**
 * Serves what Vite would not serve as it is: classic scripts, manifests, and files that it would
 * transform. Only a file that a page has named can be requested.
 */
export class ServedFiles {
  readonly #files = new Map<string, ReadContent>();

  /** Returns the file's URL without the base. `key` tells it from other files of the same name. */
  add(key: string, name: string, read: ReadContent): string {
    return this.addAt(`${SERVED_PREFIX}${digest(key, 8)}/${name}`, read);
  }

  addAt(path: string, read: ReadContent): string {
    this.#files.set(path, read);
    return path;
  }

  addFile(file: string): string {
    return this.add(file, paths.basename(file), () => readFileSync(file));
  }

  middleware(base: string, headers: object = {}): Connect.NextHandleFunction {
    return ({ url = '' }, response, next) => {
      if (!url.startsWith(base)) return next();
      const [pathname] = paths.splitQuery(url);
      const path = decodePercents(pathname.slice(base.length));
      const read = this.#files.get(path);
      if (!read) return next();

      const content = read();
      const charset = typeof content === 'string' ? '; charset=utf-8' : '';
      response.writeHead(200, {
        ...headers,
        'Content-Type': mimeType(path) + charset,
        'Cache-Control': 'no-cache',
      });
      response.end(content);
    };
  }
}
