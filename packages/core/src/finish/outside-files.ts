import { bodyOf, type Markup, readPage } from '../markup/tags.ts';
import { isRemoteUrl } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import { scanPage } from '../scan/references.ts';
import { isPlainOutput } from '../utils/file-types.ts';
import type { PageContext } from './page-context.ts';

/** A remote URL in an `import`, or as a value in an import map. */
const REMOTE_IMPORT = /\b(?:from|import)\s*\(?\s*["'`](https?:\/\/[^"'`\s]+)/g;
const IMPORT_MAP_URL = /:\s*"((?!data:|sha\d+-)[^"]+)"/g;

function importedUrls(markup: Markup): string[] {
  const scripts = markup.tags.filter(({ name }) => name === 'script');
  return scripts.flatMap((tag) => {
    const isImportMap = tag.attributes.some(({ raw }) => raw === 'importmap');
    const matches = bodyOf(markup, tag).matchAll(isImportMap ? IMPORT_MAP_URL : REMOTE_IMPORT);
    return [...matches].map(([, url]) => url!);
  });
}

function remoteUrls({ project, page }: PageContext, html: string): string[] {
  const markup = readPage(html, page.output);
  const { references } = scanPage(markup, project.attributeSources);
  const loaded = references.filter(({ role }) => role !== 'link' && role !== 'social');
  const urls = loaded.map(({ url }) => url).filter(isRemoteUrl);
  return [...urls, ...importedUrls(markup)];
}

function localFiles({ loadedFiles, lazyChunks, srcsets }: PageContext): string[] {
  const candidates = [...srcsets.values()].flatMap(({ paths }) => paths);
  return [...loadedFiles, ...lazyChunks, ...candidates];
}

/** Under `inline: true`, gathers what the pages still load, to name it all in one warning. */
export class OutsideFiles {
  readonly #project: Project;
  /** From a path or a URL to the first page that loads it. */
  readonly #pagesByFile = new Map<string, string>();

  constructor(project: Project) {
    this.#project = project;
  }

  add(context: PageContext, html: string): void {
    const { output } = context.page;
    if (!this.#project.options.selfContained || isPlainOutput(output)) return;
    for (const file of [
      ...localFiles(context),
      ...context.loadedPages(),
      ...remoteUrls(context, html),
    ]) {
      if (!this.#pagesByFile.has(file)) this.#pagesByFile.set(file, output);
    }
  }

  warn(): void {
    if (this.#pagesByFile.size === 0) return;
    const lines = [...this.#pagesByFile].map(([file, page]) => `  ${file} (in ${page})`);
    const heading = 'With "inline: true" these stay outside the page, which still loads them:';
    this.#project.host.warn([heading, ...lines].join('\n'));
  }
}
