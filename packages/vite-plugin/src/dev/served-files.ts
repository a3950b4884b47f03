import { readFileSync } from 'node:fs';
import { toHostError } from '@pagewright/adapter-kit';
import { decodePercents, digest, mimeType, paths } from '@pagewright/core';
import type { Connect, ResolvedConfig } from 'vite';

export const SERVED_PREFIX = '@pagewright/';

type ReadContent = () => string | Buffer | Promise<Buffer>;

/**
 * Serves what Vite would not serve as it is: classic scripts, manifests, and files that it would
 * transform. Only a file that a page has named can be requested.
 */
export class ServedFiles {
  readonly #files = new Map<string, ReadContent>();
  /** The files that are made when they are requested. */
  readonly #makers = new Map<string, () => Promise<string>>();

  /** Returns the file's URL without the base. `key` tells it from other files of the same name. */
  add(key: string, name: string, read: ReadContent): string {
    return this.addAt(`${SERVED_PREFIX}${digest(key, 8)}/${name}`, read);
  }

  addAt(path: string, read: ReadContent): string {
    this.#files.set(path, read);
    return path;
  }

  /** `make` gives the file to send in place of `file`, which need not exist. */
  defer(file: string, make: () => Promise<string>): void {
    this.#makers.set(file, make);
  }

  addFile(file: string): string {
    return this.add(file, paths.basename(file), async () => {
      const madeFile = await this.#makers.get(file)?.();
      return readFileSync(madeFile ?? file);
    });
  }

  middleware({ base, root, server }: ResolvedConfig): Connect.NextHandleFunction {
    return ({ url = '' }, response, next) => {
      if (!url.startsWith(base)) return next();
      const [pathname] = paths.splitQuery(url);
      const path = decodePercents(pathname.slice(base.length));
      const read = this.#files.get(path);
      if (!read) return next();

      function send(content: string | Buffer): void {
        const charset = typeof content === 'string' ? '; charset=utf-8' : '';
        response.writeHead(200, {
          ...server.headers,
          'Content-Type': mimeType(path) + charset,
          'Cache-Control': 'no-cache',
        });
        response.end(content);
      }
      const sending = Promise.resolve(read()).then(send);
      sending.catch((error: unknown) => next(toHostError(error, root)));
    };
  }
}
