import { toProblem } from '../errors/problem.ts';
import { callUser } from '../load/modules.ts';
import { placeOfKey, readFrontMatter, readSource } from '../load/source.ts';
import type { Project } from '../project.ts';
import type { Data, Page } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { cached } from '../utils/collections.ts';
import { relative } from '../utils/paths.ts';
import { loadDataAt, loadPageData } from './data.ts';
import {
  defaultOutput,
  namesItsOutput,
  normalizeOutput,
  paginatedOutput,
  urlOfOutput,
} from './outputs.ts';
import { linkSlices, paginate } from './pagination.ts';
import { compilePermalink } from './permalink.ts';
import type { PageSpec } from './specs.ts';

/** A page, with its template's absolute path. */
export interface SitePage extends Page {
  readonly file: string;
}

/** A template whose pages are being made. */
interface PageTemplate {
  project: Project;
  computation: Computation;
  spec: PageSpec;
  /** Its path from the root. */
  source: string;
  /** Its data from the `pages` option, and its front matter. */
  data: Data;
}

/** For an error that no key of the front matter is to blame for. */
const NO_KEY = '';

/** What templates and the user's functions get. */
export function toPublicPage({ url, output, source, data }: Page): Page {
  return { url, output, source, data };
}

const listedPages = new WeakMap<Page, Page>();

/** One object for a page in `page`, `pages` and `pagination`, so that templates can compare. */
export function toListedPage(page: Page): Page {
  return cached(listedPages, page, () => toPublicPage(page));
}

function createPage({ spec, source }: PageTemplate, outputName: unknown, data: Data): SitePage {
  const output = normalizeOutput(outputName);
  return { url: urlOfOutput(output), output, file: spec.file, source, data };
}

/** Runs `action`, and makes any error point at `key` in the template's front matter. */
function blameKey<T>(template: PageTemplate, key: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { project, computation, spec } = template;
    const source = readSource(project, computation, spec.file);
    throw toProblem(error, placeOfKey(source, key));
  }
}

/** Lets the `output` option rename a page, if that option is a function. */
async function applyOutputOption(template: PageTemplate, page: SitePage): Promise<SitePage> {
  const { project, spec } = template;
  const getOutput = project.options.output;
  if (typeof getOutput !== 'function' || spec.output !== undefined) return page;

  const place = { file: spec.file };
  const getName = (): unknown => getOutput(toPublicPage(page));
  const name = await callUser(project, 'The "output" function', getName, place);
  return blameKey(template, NO_KEY, () => createPage(template, name, page.data));
}

/** The data that `pagination` and `permalink` can read. */
async function loadVariables(
  template: PageTemplate,
  defaultPage: SitePage,
  siteData: Data,
): Promise<Data> {
  const { env } = template.project.host;
  const sharedData = { env: { ...env }, page: toPublicPage(defaultPage), ...siteData };
  const pageData = await loadPageData(template.project, toPublicPage(defaultPage));
  return { ...sharedData, ...pageData, ...template.data };
}

function pagesAtPermalink(
  template: PageTemplate,
  slices: Data[],
  permalink: unknown,
  variables: Data,
): SitePage[] {
  return blameKey(template, 'permalink', () => {
    const renderPermalink = compilePermalink(permalink);
    return slices.map((slice) => {
      const output = renderPermalink({ ...variables, ...slice });
      return createPage(template, output, { ...template.data, ...slice });
    });
  });
}

async function numberedPages(
  template: PageTemplate,
  slices: Data[],
  firstOutput: string,
): Promise<SitePage[]> {
  const pages: SitePage[] = [];
  for (const [pageNumber, slice] of slices.entries()) {
    const output = paginatedOutput(template.project, firstOutput, pageNumber);
    const page = createPage(template, output, { ...template.data, ...slice });
    pages.push(await applyOutputOption(template, page));
  }
  return pages;
}

/** The pages that one template makes: none, one, or one for each slice of its `pagination`. */
export async function pagesOf(
  project: Project,
  computation: Computation,
  spec: PageSpec,
  siteData: Data,
): Promise<SitePage[]> {
  const frontMatter = readFrontMatter(project, computation, spec.file);
  const { permalink, pagination } = frontMatter;
  if (permalink === false) return [];

  const source = relative(project.host.root, spec.file);
  const { dataPath } = spec;
  const subject = `The "data" of the page ${source}`;
  const fileData =
    dataPath === undefined ? {} : await loadDataAt(project, computation, dataPath, subject);
  const data = { ...fileData, ...spec.data, ...frontMatter };
  const template: PageTemplate = { project, computation, spec, source, data };
  const isWholeName = namesItsOutput(project, spec.file, spec.name);
  const output = spec.output ?? (isWholeName ? spec.name : defaultOutput(project, spec.name));
  const defaultPage = blameKey(template, NO_KEY, () => createPage(template, output, data));
  if (permalink === undefined && pagination === undefined) {
    return [await applyOutputOption(template, defaultPage)];
  }

  const variables = await loadVariables(template, defaultPage, siteData);
  if (pagination === undefined) return pagesAtPermalink(template, [{}], permalink, variables);

  const slices = blameKey(template, 'pagination', () => paginate(pagination, variables));
  const pages =
    permalink === undefined
      ? await numberedPages(template, slices, defaultPage.output)
      : pagesAtPermalink(template, slices, permalink, variables);
  const urls = pages.map((page) => page.url);
  linkSlices(slices, urls);
  return pages;
}
