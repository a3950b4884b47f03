// Vite takes only the public folder's files for public, so a sheet's `url()` of a file that the
// option `copy` publishes is given its URL here.
import { readFileSync } from 'node:fs';
import {
  cached,
  copiedPathOf,
  encodePath,
  findCopiedFile,
  type Project,
  replaceCssUrls,
} from '@pagewright/core';
import type { Rollup } from 'vite';
import { readOnce } from './read-once.ts';
import { pathOf, suffixOf } from './sources.ts';

/** The copied file that a URL from the root names. */
export function copiedFileAt(project: Project, url: string): string | undefined {
  const isFromRoot = url.startsWith('/') && !url.startsWith('//');
  if (!isFromRoot || project.copy.length === 0) return undefined;
  return readOnce((computation) => findCopiedFile(project, computation, pathOf(url)));
}

/** Copied files join the bundle, as only Vite knows the way from a sheet's output to them. */
export class SheetCopies {
  readonly #getProject: () => Project;
  /** By output path, for one build. */
  readonly #references = new Map<string, string>();

  constructor(getProject: () => Project) {
    this.#getProject = getProject;
  }

  reset(): void {
    this.#references.clear();
  }

  /** Emits a file that a `url()` names by its source path, if it is a copied one. */
  emitIfCopied(context: Rollup.PluginContext, file: string): string | undefined {
    const path = readOnce((computation) => copiedPathOf(this.#getProject(), computation, file));
    return path && this.#emit(context, path, file);
  }

  /** Finishes each URL from the root that names a copied file. */
  withUrls(context: Rollup.PluginContext, css: string): string {
    const project = this.#getProject();
    if (project.copy.length === 0) return css;
    return replaceCssUrls(css, ({ url, isImport }) => {
      const file = isImport ? undefined : copiedFileAt(project, url);
      if (!file) return undefined;
      const path = pathOf(url).slice(1);
      const suffix = suffixOf(url);
      if (project.host.isDevServer) return project.host.base + encodePath(path) + suffix;
      return `__VITE_ASSET__${this.#emit(context, path, file)}__${suffix}`;
    });
  }

  #emit(context: Rollup.PluginContext, fileName: string, file: string): string {
    return cached(this.#references, fileName, () => {
      const source = readFileSync(file);
      return context.emitFile({ type: 'asset', fileName, originalFileName: file, source });
    });
  }
}
