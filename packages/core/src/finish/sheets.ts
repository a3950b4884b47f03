import { posix } from 'node:path';
import { replaceCssUrls } from '../markup/css-urls.ts';
import { dataUrl } from '../markup/urls.ts';
import { mimeType } from '../utils/file-types.ts';
import type { PageContext } from './page-context.ts';

/** A style sheet's text with URLs that are right for the page, rather than for the file at `path`. */
export function cssForPage(context: PageContext, path: string, css: string): string {
  const { output, outputGraph, project, page, computation } = context;
  const { text, named } = outputGraph.memo(`sheet:${path}:${posix.dirname(page.output)}`, () => {
    const paths: string[] = [];
    const rebased = replaceCssUrls(css, ({ url }) => {
      const target = project.host.isDevServer ? undefined : outputGraph.pathOf(url, path);
      if (target === undefined) return undefined;
      const suffix = url.replace(/^[^?#]*/, '');
      const { publicDir } = project.host;
      const isBuilt = output.read(target) !== undefined;
      const inPublic =
        !isBuilt && publicDir ? project.files.find(computation, publicDir, target) : undefined;
      // The host has inlined what it could. It leaves public files, and an SVG with a fragment.
      if (
        project.options.selfContained &&
        (inPublic || (isBuilt && target.endsWith('.svg') && suffix.includes('#')))
      ) {
        const bytes = inPublic
          ? project.files.bytes(computation, inPublic)
          : Buffer.from(output.read(target)!);
        return dataUrl(mimeType(target), bytes) + suffix.replace(/^[^#]*/, '');
      }
      if (!isBuilt && !inPublic && url.startsWith('/')) return undefined;
      paths.push(target);
      return output.url(target, page.output, isBuilt ? 'asset' : 'public') + suffix;
    });
    return { text: rebased, named: paths };
  });
  for (const it of named) context.loads.add(it);
  return text;
}
