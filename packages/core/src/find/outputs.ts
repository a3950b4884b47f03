import { posix } from 'node:path';
import { Problem } from '../errors/problem.ts';
import type { Project } from '../project.ts';
import { type Page } from '../public.ts';
import { isPlainOutput, isViewOutput, isHtmlFile } from '../utils/file-types.ts';
import { toOutputPath } from '../utils/output-paths.ts';
import { extension as extensionOf, stem } from '../utils/paths.ts';

const TRAILING_INDEX = /(?:^|\/)index$/;
const TRAILING_INDEX_HTML = /(?<=^|\/)index\.html$/;
const SPECIAL_IN_URL_PATH = /[%#?]/g;
const HTML_START = /^\s*<(?:!doctype html|html)\b/i;
const MAX_NAME_LENGTH = 255;

/** Completes the name of a page's output, and refuses one that would leave the output folder. */
export function normalizeOutput(name: unknown): string {
  if (typeof name !== 'string') {
    throw new Problem(`A page's output must be a string, not ${String(name)}.`);
  }
  const path = toOutputPath(name);
  if (path === undefined) {
    throw new Problem(`The output "${name}" is outside the output folder.`, {
      hint: 'Where it comes from data, "| slugify" in the permalink makes a safe name.',
    });
  }
  if (path === '' || path.endsWith('/')) return `${path}index.html`;
  return posix.extname(path) ? path : `${path}.html`;
}

/** The disks of Linux count a name's bytes, and those of macOS and Windows its characters. */
function lengthOnDisk(name: string): number {
  return process.platform === 'linux' ? Buffer.byteLength(name) : name.length;
}

/** The host would fail only once it has written other files. `file` is the output's source. */
export function checkNameLength(output: string, file?: string): void {
  const length = Math.max(...output.split('/').map(lengthOnDisk));
  if (length <= MAX_NAME_LENGTH) return;
  throw new Problem(`The output "${output}" has a name that is too long for the disk.`, {
    place: file === undefined ? undefined : { file },
    hint: `Shorten it from ${length} to ${MAX_NAME_LENGTH} bytes or fewer.`,
  });
}

export function urlOfOutput(output: string): string {
  const path = output.replace(TRAILING_INDEX_HTML, '');
  return `/${path.replace(SPECIAL_IN_URL_PATH, encodeURIComponent)}`;
}

/** The output for a page's name, such as `blog/a`. */
export function defaultOutput({ options }: Project, name: string): string {
  // Servers look for `404.html` at the top, so it never gets a folder.
  const getsFolder = options.output === 'directory' && name !== '404' && !TRAILING_INDEX.test(name);
  return getsFolder ? `${name}/index.html` : `${name}.html`;
}

/** Whether `feed.xml.njk` and the like name their output. `name` is the path with no last extension. */
export function namesItsOutput({ options }: Project, file: string, name: string): boolean {
  if (isViewOutput(name)) return true;
  // These two give HTML, and `vue.js.md` is a post about Vue.
  const engine = options.extensions.get(extensionOf(file));
  return engine !== 'markdown' && engine !== 'html' && isPlainOutput(name);
}

/** The later pages of a pagination are numbered below the first: `blog.html`, `blog/1.html`. */
export function paginatedOutput(project: Project, firstOutput: string, pageNumber: number): string {
  if (pageNumber === 0) return firstOutput;
  const extension = posix.extname(firstOutput);
  const firstName = firstOutput.slice(0, -extension.length);
  const folder = firstName.replace(TRAILING_INDEX, '');
  const name = posix.join(folder, String(pageNumber));
  return extension === '.html' ? defaultOutput(project, name) : name + extension;
}

/** In `vue.js.pug`, the second extension may be only a part of the page's name. */
export function warnOfHtmlAsText(
  project: Project,
  page: Page & { file: string },
  html: string,
): void {
  const { output, source, file } = page;
  const name = posix.basename(output);
  if (!isPlainOutput(name) || stem(source) !== name || !HTML_START.test(html)) return;
  const reason = `The page is HTML, but its second extension has it written to ${output}.`;
  const hint = `Give it "permalink: ${output}.html". If the HTML is a layout's, set "layout: false".`;
  project.warnOnce(new Problem(reason, { place: { file }, hint }));
}

/** vituum renders `page.twig.html` as Twig, and `about.liquid.md` may be a post about Liquid. */
export function warnOfUnrenderedView(project: Project, page: Page & { file: string }): void {
  const { output, source, file, data } = page;
  const { extensions } = project.options;
  const viewExtension = extensionOf(output);
  const isNamedBySource = stem(source) === posix.basename(output) && data.permalink === undefined;
  if (!isNamedBySource || isHtmlFile(output) || !extensions.has(viewExtension)) return;
  const engine = extensions.get(extensionOf(file));
  if (engine !== 'html' && engine !== 'markdown') return;

  const reason = `The page is written to ${output}, as a view that a server is to render.`;
  const hint =
    `If that is meant, say so with "permalink: ${output}". For a page, give it ` +
    `"permalink: ${output}.html", or end its name with "${viewExtension}" to have it rendered here.`;
  project.warnOnce(new Problem(reason, { place: { file }, hint }));
}
