import { Problem, toProblem } from '../errors/problem.ts';
import { callUser } from '../load/modules.ts';
import { placeOfKey, readFrontMatter, readSource } from '../load/source.ts';
import type { Project } from '../project.ts';
import type { Data, Page } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { isRecord } from '../utils/collections.ts';
import { mergeData } from '../utils/merge-data.ts';
import { relative } from '../utils/paths.ts';
import { type BlameKey, withComputed } from './computed.ts';
import { loadDataAt, loadPageData } from './data.ts';
import { frontMatterWithDefaults } from './defaults.ts';
import {
  defaultOutput,
  namesItsOutput,
  normalizeOutput,
  paginatedOutput,
  urlOfOutput,
} from './outputs.ts';
import { toPublicPage } from './page-objects.ts';
import { linkSlices, paginate } from './pagination.ts';
import { fillPlaceholders } from './placeholders.ts';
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
  /** Its data from the options, and its front matter. */
  data: Data;
  /** The key of that name in its front matter. */
  computed: Data | undefined;
}

/** For an error that no key of the front matter is to blame for. */
const NO_KEY = [''];
const PERMALINK = { subject: 'The permalink', refusesEmptySlug: true };

function createPage({ spec, source }: PageTemplate, outputName: unknown, data: Data): SitePage {
  const output = normalizeOutput(outputName);
  return { url: urlOfOutput(output), output, file: spec.file, source, data };
}

/** Runs `action`, and makes any error point at a key in the template's front matter. */
function blameKey<T>(template: PageTemplate, keys: readonly string[], action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { project, computation, spec } = template;
    const source = readSource(project, computation, spec.file);
    const [key = '', innerKey] = keys;
    const problem = toProblem(error, placeOfKey(source, key, innerKey));
    const isDefault = key !== '' && !Object.hasOwn(source.frontMatter, key);
    if (!isDefault || problem.hint) throw problem;
    const hint = `The page has its "${key}" from the option "defaults".`;
    throw new Problem(problem.reason, { place: problem.place, hint });
  }
}

function blamerOf(template: PageTemplate): BlameKey {
  return (keys, action) => blameKey(template, keys, action);
}

function warnAtKey(
  { project, computation, spec }: PageTemplate,
  [key, innerKey]: [string, string],
  reason: string,
  hint: string,
): void {
  const place = placeOfKey(readSource(project, computation, spec.file), key, innerKey);
  project.warnOnce(new Problem(reason, { place, hint }));
}

/** These keys are read from the front matter before anything is computed. */
function warnOfComputedSettings(template: PageTemplate): void {
  for (const key of ['permalink', 'layout', 'pagination']) {
    if (!Object.hasOwn(template.computed!, key) || Object.hasOwn(template.data, key)) continue;
    const reason = `A computed "${key}" is only data, and does not set the page's ${key}.`;
    const hint = `Move it out of "computed". A permalink can hold {{ }} there too.`;
    warnAtKey(template, ['computed', key], reason, hint);
  }
}

function withComputedOf(template: PageTemplate, variables: Data, isForPermalink = false): Data {
  const { computed } = template;
  if (!computed) return variables;
  return withComputed(variables, computed, blamerOf(template), isForPermalink);
}

/** Comes after the page has its URL, which a computed value may hold. */
function addComputed(template: PageTemplate, page: SitePage, variables: Data): SitePage {
  const all = withComputedOf(
    template,
    mergeData({ page: toPublicPage(page) }, variables, page.data),
  );
  const values = Object.keys(template.computed!).map((key) => [key, all[key]]);
  return { ...page, data: mergeData(page.data, Object.fromEntries(values)) };
}

/** Only the values that are read are made, as others may need what a page has once it is named. */
function withLazyComputed(template: PageTemplate, page: Page, variables: Data): Page {
  if (!template.computed) return page;
  const all = withComputedOf(template, mergeData({ page }, variables, page.data), true);
  const data = mergeData(page.data);
  for (const key of Object.keys(template.computed)) {
    Object.defineProperty(data, key, { get: () => all[key], enumerable: true });
  }
  return { ...page, data };
}

/** Lets the `output` option rename a page, if that option is a function. */
async function applyOutputOption(
  template: PageTemplate,
  page: SitePage,
  variables: Data,
): Promise<SitePage> {
  const { project, spec } = template;
  const getOutput = project.options.output;
  if (typeof getOutput !== 'function' || spec.output !== undefined) return page;

  const place = { file: spec.file };
  const publicPage = withLazyComputed(template, toPublicPage(page), variables);
  const getName = (): unknown => getOutput(publicPage);
  const name = await callUser(project, 'The "output" function', getName, place);
  return blameKey(template, NO_KEY, () => createPage(template, name, page.data));
}

/** The data that `pagination`, `permalink` and `computed` can read, but for `page`. */
async function loadVariables(
  template: PageTemplate,
  defaultPage: SitePage,
  siteData: Data,
): Promise<Data> {
  const { env } = template.project.host;
  const pageData = await loadPageData(template.project, toPublicPage(defaultPage));
  return mergeData({ env: { ...env } }, siteData, pageData, template.data);
}

function pagesAtPermalink(
  template: PageTemplate,
  slices: Data[],
  permalink: unknown,
  variables: Data,
): SitePage[] {
  return blameKey(template, ['permalink'], () => {
    if (typeof permalink !== 'string') {
      throw new Problem('"permalink" must be a string, or false.', {
        hint: 'Put it in quotes if it starts with "{{".',
      });
    }
    return slices.map((slice) => {
      const sliceVariables = withComputedOf(template, mergeData(variables, slice), true);
      const output = fillPlaceholders(permalink, sliceVariables, PERMALINK);
      return createPage(template, output, mergeData(template.data, slice));
    });
  });
}

async function numberedPages(
  template: PageTemplate,
  slices: Data[],
  firstOutput: string,
  variables: Data,
): Promise<SitePage[]> {
  const pages: SitePage[] = [];
  for (const [pageNumber, slice] of slices.entries()) {
    const output = paginatedOutput(template.project, firstOutput, pageNumber);
    const page = createPage(template, output, mergeData(template.data, slice));
    pages.push(await applyOutputOption(template, page, variables));
  }
  return pages;
}

function warnOfUnmatchedPrefix(template: PageTemplate, { prefix, groupBy }: Data): void {
  if (typeof prefix !== 'string') return;
  const item = groupBy === undefined ? 'item' : 'item in a group';
  const reason = `No ${item} has a URL that starts with "${prefix}", so this template makes no page.`;
  const hint = `A page's URL starts with "/", has no base, and follows its permalink.`;
  warnAtKey(template, ['pagination', 'prefix'], reason, hint);
}

async function placePages(
  template: PageTemplate,
  defaultPage: SitePage,
  { permalink, pagination }: Data,
  pageVariables: Data,
): Promise<SitePage[]> {
  if (permalink === undefined && pagination === undefined) {
    return [await applyOutputOption(template, defaultPage, pageVariables)];
  }
  const variables = mergeData({ page: toPublicPage(defaultPage) }, pageVariables);
  if (pagination === undefined) return pagesAtPermalink(template, [{}], permalink, variables);

  const slices = blameKey(template, ['pagination'], () =>
    paginate(pagination, variables, blamerOf(template)),
  );
  if (slices.length === 0) warnOfUnmatchedPrefix(template, pagination as Data);
  const pages =
    permalink === undefined
      ? await numberedPages(template, slices, defaultPage.output, pageVariables)
      : pagesAtPermalink(template, slices, permalink, variables);
  const urls = pages.map((page) => page.url);
  linkSlices(slices, urls);
  return pages;
}

/** The pages that one template makes: none, one, or one for each slice of its `pagination`. */
export async function pagesOf(
  project: Project,
  computation: Computation,
  spec: PageSpec,
  siteData: Data,
): Promise<SitePage[]> {
  const frontMatter = frontMatterWithDefaults(project, computation, spec.file);
  const { permalink, pagination } = frontMatter;
  if (permalink === false) return [];

  const source = relative(project.host.root, spec.file);
  const { dataPath } = spec;
  const subject = `The "data" of the page ${source}`;
  const fileData =
    dataPath === undefined ? {} : await loadDataAt(project, computation, dataPath, subject);
  const ownFrontMatter = readFrontMatter(project, computation, spec.file);
  const data = mergeData(frontMatter, fileData, spec.data, ownFrontMatter);
  const computed = isRecord(frontMatter.computed) ? frontMatter.computed : undefined;
  const template: PageTemplate = { project, computation, spec, source, data, computed };
  if (computed) warnOfComputedSettings(template);
  const isWholeName = namesItsOutput(project, spec.file, spec.name);
  const output = spec.output ?? (isWholeName ? spec.name : defaultOutput(project, spec.name));
  const defaultPage = blameKey(template, NO_KEY, () => createPage(template, output, data));

  const needsVariables = computed ?? permalink ?? pagination;
  const variables = needsVariables ? await loadVariables(template, defaultPage, siteData) : {};
  const pages = await placePages(template, defaultPage, frontMatter, variables);
  return computed ? pages.map((page) => addComputed(template, page, variables)) : pages;
}
