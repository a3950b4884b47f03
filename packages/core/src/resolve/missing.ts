import { Problem } from '../errors/problem.ts';
import { hintForMissingUrl } from '../errors/suggest.ts';
import { leftAsWritten } from '../lookup/left-as-written.ts';
import type { NotFound } from '../lookup/references.ts';
import type { Project } from '../project.ts';
import { isHtmlFile } from '../utils/file-types.ts';
import { extension } from '../utils/paths.ts';
import type { ResolveRequest } from './request.ts';

/** A link that names no file may be a route of the server, but not if it names a template. */
function isLinkToTemplate({ options }: Project, path: string, isFromRoot: boolean): boolean {
  const engine = options.extensions.get(extension(path));
  if (typeof engine !== 'string') return false;
  if (engine === 'html' || isHtmlFile(path)) return false;
  return !(isFromRoot && engine === 'markdown');
}

/** Throws, warns or does nothing for a reference whose `path` names no file. */
export function reportMissing(
  project: Project,
  { url, role, isOptional, isFromPlugin, referrer, warn }: ResolveRequest,
  path: string,
  { tried, isFromRoot }: NotFound,
): void {
  if (isOptional) return;
  const isLink = role === 'link';
  if (isLink && !isLinkToTemplate(project, path, isFromRoot)) return;

  const details = {
    place: referrer.place(),
    hint: hintForMissingUrl(path, tried, project.host),
  };
  if (isFromRoot && !isLink) {
    warn(leftAsWritten(url, details));
    return;
  }

  const problem = new Problem(`Cannot find "${url}".`, details);
  if (project.options.missing !== 'warn' && !isFromPlugin) throw problem;
  warn(problem);
}
