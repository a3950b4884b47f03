// vituum reads two kinds of JSON file in the pages' folder. Here neither is read, so a site that
// moves in would lose data, or whole pages, with no word.
import { Problem } from '../errors/problem.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { isRecord } from '../utils/collections.ts';
import { basename, extension, withoutExtension } from '../utils/paths.ts';

function warnOfFiles(project: Project, files: string[], reason: string, advice: string): void {
  const [file] = files;
  if (file === undefined) return;
  const count = files.length > 1 ? ` There are ${files.length} such files.` : '';
  project.warnOnce(new Problem(reason + count, { place: { file }, hint: advice }));
}

/** Whether it is `about.njk.json` beside the page `about.njk`, which does not read it itself. */
function isUnreadPageData(
  { files }: Project,
  computation: Computation,
  file: string,
  templates: ReadonlySet<string>,
): boolean {
  const template = withoutExtension(file);
  return templates.has(template) && !files.bytes(computation, template).includes(basename(file));
}

function namesTemplate(project: Project, computation: Computation, file: string): boolean {
  try {
    const bytes = project.files.bytes(computation, file);
    if (!bytes.includes('"template"')) return false;
    const value: unknown = JSON.parse(bytes.toString());
    const template = isRecord(value) ? value.template : undefined;
    return typeof template === 'string' && project.options.extensions.has(extension(template));
  } catch {
    // The build needs nothing from this file, so it need not be valid.
    return false;
  }
}

/** `jsonFiles` are those that the option `pages` matched, beside its `templates`. */
export function warnOfUnreadJson(
  project: Project,
  computation: Computation,
  jsonFiles: readonly string[],
  templates: ReadonlySet<string>,
): void {
  // A function may read any file.
  if (typeof project.options.pages === 'function') return;

  if (typeof project.options.data !== 'function') {
    const dataFiles = jsonFiles.filter((file) =>
      isUnreadPageData(project, computation, file, templates),
    );
    const advice = `Move it into the page's front matter, or make it the "data" of an entry in "pages".`;
    warnOfFiles(project, dataFiles, 'The page of this name does not get this data.', advice);
  }

  const pageFiles = jsonFiles.filter((file) => namesTemplate(project, computation, file));
  const advice = `Add an entry to "pages", with that "template", an "output", and this file as its "data".`;
  warnOfFiles(project, pageFiles, 'This file names a template, but makes no page.', advice);
}
