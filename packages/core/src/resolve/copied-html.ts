import { readFileSync } from 'node:fs';
import { Problem } from '../errors/problem.ts';
import { readPage } from '../markup/tags.ts';
import { isExternal } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import { scanPage } from '../scan/references.ts';
import type { Computation } from '../tracking/computation.ts';
import { isHtmlFile } from '../utils/file-types.ts';
import { parseUrl } from './parse-url.ts';

const HINT =
  'Add it to "pages" and link to it, or put it in the public folder with the files that it names.';

/** A URL from the root still works in a copy, unless it names a source file. */
function breaksInCopy({ files, host }: Project, computation: Computation, url: string): boolean {
  if (isExternal(url)) return false;
  const { path } = parseUrl(url);
  if (!path.startsWith('/')) return path !== '';
  return files.kind(computation, host.root + path) === 'file';
}

/** An HTML file that goes out as an asset does not take the files that it names with it. */
export function warnOfCopiedHtml(project: Project, computation: Computation, file: string): void {
  if (!isHtmlFile(file)) return;
  // An asset may be in any encoding, so it is not read as a template is.
  const markup = readPage(readFileSync(file, 'utf8'), file);
  const { references } = scanPage(markup, project.attributeSources);
  const urls = references.map(({ url }) => url).filter((url) => !project.options.isIgnored(url));
  const url = urls.find((candidate) => breaksInCopy(project, computation, candidate));
  if (url === undefined) return;

  const reason = `The file is copied as it is, so its references, such as "${url}", are not built.`;
  project.warnOnce(new Problem(reason, { place: { file }, hint: HINT }));
}
