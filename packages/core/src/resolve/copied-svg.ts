// The host itself copies or inlines an SVG that a style sheet or a script names, paths and all.
import { placeAt, Problem } from '../errors/problem.ts';
import { lookUp } from '../lookup/look-up.ts';
import { copiedPathOf } from '../lookup/public-files.ts';
import { LOOKUP_RULES } from '../lookup/rules.ts';
import { decodePercents, withoutQueryAndHash } from '../markup/urls.ts';
import type { Project } from '../project.ts';
import { Computation } from '../tracking/computation.ts';
import { extension, isInside } from '../utils/paths.ts';
import { scanSvg } from './svg-links.ts';

const HINT =
  'Move the SVG and its files to the public folder, or put them into the SVG as data URLs. ' +
  'If it is not needed, list it in the option "ignore".';

function keepsItsPlace(project: Project, computation: Computation, file: string): boolean {
  const { publicDir } = project.host;
  if (publicDir && isInside(publicDir, file)) return true;
  return copiedPathOf(project, computation, file) !== undefined;
}

function findDeadLink(
  project: Project,
  computation: Computation,
  file: string,
): Problem | undefined {
  if (project.files.kind(computation, file) !== 'file') return undefined;
  const svg = scanSvg(project, computation, file);
  if (!svg || keepsItsPlace(project, computation, file)) return undefined;

  const [first, ...others] = svg.references.filter(({ url, role }) => {
    const mayBePageUrl = role === 'link' && url.startsWith('/');
    if (mayBePageUrl || project.options.isIgnored(url)) return false;
    const request = { name: decodePercents(withoutQueryAndHash(url)), importers: [file] };
    return lookUp(project, computation, request, LOOKUP_RULES.sourceFile).found;
  });
  if (!first) return undefined;

  const subject = others.length > 0 ? `and ${others.length} more lead` : 'leads';
  const reason =
    `"${first.url}" ${subject} nowhere in the build: ` +
    'an SVG that a style sheet or a script names is copied as it is.';
  return new Problem(reason, { place: placeAt({ file, text: svg.text }, first.start), hint: HINT });
}

/** Warns if `file` is an SVG that names source files. */
export function warnOfCopiedSvg(project: Project, file: string): void {
  if (extension(file) !== '.svg') return;
  const computation = new Computation();
  const warning = findDeadLink(project, computation, file);
  computation.invalidate();
  if (warning) project.warnOnce(warning);
}
