import { Problem } from '../errors/problem.ts';
import { hintForMissingUrl } from '../errors/suggest.ts';
import { leftAsWritten } from '../lookup/left-as-written.ts';
import type { NotFound } from '../lookup/references.ts';
import type { Project } from '../project.ts';
import { toArray } from '../utils/collections.ts';
import { isHtmlFile } from '../utils/file-types.ts';
import { extension, isInside } from '../utils/paths.ts';
import type { ResolveRequest } from './request.ts';

/** A link that names no file may be a route of the server, but not if it names a template. */
function isLinkToTemplate({ options }: Project, path: string, isFromRoot: boolean): boolean {
  const engine = options.extensions.get(extension(path));
  if (typeof engine !== 'string') return false;
  if (engine === 'html' || isHtmlFile(path)) return false;
  return !(isFromRoot && engine === 'markdown');
}

/** An import map's `prefix/` cannot be followed, as any file below it may be asked for. */
function warnOfSourceFolder(
  { files, host, copy }: Project,
  { url, role, computation, referrer, warn }: ResolveRequest,
  tried: readonly string[],
): void {
  const namesFolder = role === 'hint' && url.endsWith('/') && /\w/.test(url);
  const folder = namesFolder && tried.find((path) => files.kind(computation, path) === 'folder');
  const published = [...toArray(host.publicDir), ...copy.map(({ source }) => source)];
  if (!folder || published.some((top) => isInside(top, folder))) return;
  const reason = `"${url}" is a folder of sources, which is not published.`;
  const hint = 'Name each of its files, or publish it with the option "copy".';
  warn(new Problem(reason, { place: referrer.place(), hint }));
}

/** A URL that need not name a file does not stop the build by naming one that cannot be used. */
export function warnOfRefusal({ url, referrer, warn }: ResolveRequest, error: unknown): undefined {
  if (!(error instanceof Problem)) throw error;
  const { reason, place = referrer.place(), hint } = error;
  warn(new Problem(`${reason} "${url}" is left as it is.`, { place, hint }));
}

/** Throws, warns or does nothing for a reference whose `path` names no file. */
export function reportMissing(
  project: Project,
  request: ResolveRequest,
  path: string,
  { tried, isFromRoot }: NotFound,
): void {
  const { url, role, isOptional, isFromPlugin, referrer, warn } = request;
  if (isOptional) return warnOfSourceFolder(project, request, tried);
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
