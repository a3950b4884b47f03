import type { CodeWithMap } from '@pagewright/core';

/** Where the chunks to be joined come from: a finished bundle, or a dev server's modules. */
export interface ChunkSource {
  root: string;
  /** The chunk that an import names. With none, the import is left to the browser. */
  resolve(specifier: string, importer: string): string | undefined;
  read(path: string): Promise<CodeWithMap> | CodeWithMap;
  /** The URL of an output file, as it is written in `page`. */
  url(path: string, page: string): string;
  /** The folder from which a `require()` that is left in a chunk is resolved. */
  folderOf(path: string): string;
  /** The chunk that such a `require()` names, if it is not to be read from the disk. */
  resolveRequire?(specifier: string, importer: string): Promise<string | undefined>;
  /** Called with each file that such a `require()` reads. */
  onRequire?(file: string): void;
  /** For a format with no modules: whether an external import is to be bundled after all. */
  mustBundle?(specifier: string): boolean;
  /** For a format with no modules: the global that stands for an external import. */
  globalFor?(specifier: string): string | undefined;
}
