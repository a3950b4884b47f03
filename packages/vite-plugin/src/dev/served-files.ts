import { readFileSync } from 'node:fs';
import { decodePercents, digest, mimeType, paths } from '@pagewright/core';
import type { Connect } from 'vite';

export const OWN_PREFIX = '@pagewright/';

/** What Vite would not serve as it is: classic scripts, manifests, files it would transform. Only what a page named. */
export class ServedFiles {
  readonly #files = new Map<string, () => string | Buffer>();

  /** `key` tells it from other files of the same name. */
  add(key: string, name: string, read: () => string | Buffer): string {
    const path = `${OWN_PREFIX}${digest(key, 8)}/${name}`;
    this.#files.set(path, read);
    return path;
  }

  addFile(file: string): string {
    return this.add(file, paths.basename(file), () => readFileSync(file));
  }

  middleware(base: string, headers: object = {}): Connect.NextHandleFunction {
    return ({ url = '' }, response, next) => {
      const path = url.startsWith(base + OWN_PREFIX)
        ? decodePercents(paths.splitQuery(url)[0].slice(base.length))
        : '';
      const content = this.#files.get(path)?.();
      if (content === undefined) return next();
      const type = mimeType(path) + (typeof content === 'string' ? '; charset=utf-8' : '');
      response
        .writeHead(200, { ...headers, 'Content-Type': type, 'Cache-Control': 'no-cache' })
        .end(content);
    };
  }
}
