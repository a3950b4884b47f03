import { posix } from 'node:path';
import { Problem, toProblem } from '../errors/problem.ts';
import { callUser } from '../load/modules.ts';
import { placeOfKey, readFrontMatter, readSource } from '../load/source.ts';
import type { Project } from '../project.ts';
import type { Data, Page } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { relative } from '../utils/paths.ts';
import { loadPageData } from './data.ts';
import { linkSlices, paginate } from './pagination.ts';
import { compilePermalink } from './permalink.ts';
import type { PageSpec } from './specs.ts';

/** A page, with its template's absolute path. */
export interface SitePage extends Page {
  readonly file: string;
}

/** What templates and the user's functions get. */
export const publicPage = ({ url, output, source, data }: Page): Page => ({
  url,
  output,
  source,
  data,
});

/** Completes an output name, and refuses one that would leave the output folder. */
function checkOutput(name: unknown): string {
  if (typeof name !== 'string') {
    throw new Problem(`A page's output must be a string, not ${String(name)}.`);
  }
  const path = posix
    .normalize(name.replaceAll('\\', '/').replace(/^\/+/, ''))
    .replace(/^\.(?:\/|$)/, '');
  if (/^\.\.(?:\/|$)|^[a-z]:/i.test(path) || path.includes('\0')) {
    throw new Problem(`The output "${name}" is outside the output folder.`, {
      hint: 'Where it comes from data, "| slugify" in the permalink makes a safe name.',
    });
  }
  if (path === '' || path.endsWith('/')) return `${path}index.html`;
  return posix.extname(path) ? path : `${path}.html`;
}

function pageAt(template: Omit<SitePage, 'output' | 'url'>, name: unknown): SitePage {
  const output = checkOutput(name);
  const url = `/${output.replace(/(?<=^|\/)index\.html$/, '').replace(/[%#?]/g, encodeURIComponent)}`;
  return { url, output, ...template };
}

/** The file for a page's name. Servers look for `404.html` at the top, so it never gets a folder. */
function outputFor({ options }: Project, name: string): string {
  const isFolder = options.output === 'directory' && !/(?:^|\/)index$|^404$/.test(name);
  return isFolder ? `${name}/index.html` : `${name}.html`;
}

/** Slices after the first are numbered below it: `blog.html`, `blog/1.html`. */
function sliceOutput(project: Project, first: string, number: number): string {
  const extension = posix.extname(first);
  const name = posix.join(
    first.slice(0, -extension.length).replace(/(?:^|\/)index$/, ''),
    String(number),
  );
  return extension === '.html' ? outputFor(project, name) : name + extension;
}

/** The pages that one template makes: none, one, or one for each slice of its `pagination`. */
export async function pagesOf(
  project: Project,
  computation: Computation,
  spec: PageSpec,
  siteData: Data,
): Promise<SitePage[]> {
  const { output: naming } = project.options;
  const frontMatter = readFrontMatter(project, computation, spec.file);
  const inKey = <T>(key: string, work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw toProblem(error, placeOfKey(readSource(project, computation, spec.file), key));
    }
  };
  const { permalink, pagination } = frontMatter;
  if (permalink === false) return [];
  const own = { ...spec.data, ...frontMatter };
  const template = { file: spec.file, source: relative(project.host.root, spec.file), data: own };
  const first = inKey('', () => pageAt(template, spec.output ?? outputFor(project, spec.name)));
  const rename = async (page: SitePage): Promise<SitePage> => {
    if (typeof naming !== 'function' || spec.output !== undefined) return page;
    const name = await callUser('The "output" function', () => naming(publicPage(page)), {
      file: spec.file,
    });
    return inKey('', () => pageAt({ ...template, data: page.data }, name));
  };
  if (permalink === undefined && pagination === undefined) return [await rename(first)];

  const shared = {
    page: publicPage(first),
    ...siteData,
    ...(await loadPageData(project, publicPage(first))),
    ...own,
  };
  const slices =
    pagination === undefined ? undefined : inKey('pagination', () => paginate(pagination, shared));
  const link =
    permalink === undefined ? undefined : inKey('permalink', () => compilePermalink(permalink));
  const pages: SitePage[] = [];
  for (const [number, slice] of (slices ?? [{}]).entries()) {
    const sliced = { ...template, data: { ...own, ...slice } };
    if (link) pages.push(inKey('permalink', () => pageAt(sliced, link({ ...shared, ...slice }))));
    else {
      pages.push(
        await rename(
          pageAt(sliced, number ? sliceOutput(project, first.output, number) : first.output),
        ),
      );
    }
  }
  if (slices) {
    linkSlices(
      slices,
      pages.map(({ url }) => url),
    );
  }
  return pages;
}
