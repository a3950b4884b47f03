import { fixedUrlOf } from '../lookup/fixed-urls.ts';
import type { Found } from '../lookup/references.ts';
import type { Project } from '../project.ts';
import { isCodeRole } from '../scan/rules.ts';
import { parseImageQuery } from './image-query.ts';
import { translateSizes } from './loader-sizes.ts';
import type { ParsedUrl } from './parse-url.ts';
import type { ResolveRequest } from './request.ts';

/** What a browser can run, or apply, with no compiler. */
const BROWSER_CODE = /\.(?:css|[cm]?js)$/i;

/** Gives a source file the URL that `copy` or a named entry has for it, where that will do. */
export function withFixedUrl(
  project: Project,
  { role, computation }: ResolveRequest,
  { query }: ParsedUrl,
  found: Found,
): Found {
  if (found.kind !== 'file') return found;
  const { file } = found;
  const fixed = fixedUrlOf(project, computation, file);
  if (!fixed || fixed.isEntry) return fixed ?? found;

  const needsCompiler = isCodeRole(role) && !BROWSER_CODE.test(file);
  const isResized = parseImageQuery(file, query) ?? translateSizes(file, query, false);
  if (needsCompiler || isResized) return found;
  // An edit of the file must reach the page.
  project.files.dependOn(computation, file);
  return fixed;
}
