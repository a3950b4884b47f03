import { posix } from 'node:path';
import { mimeType } from '../files/kinds.ts';
import { replaceCssUrls } from '../markup/css-urls.ts';
import { dataUrl } from '../markup/urls.ts';
import type { Draft } from './draft.ts';

/** A style sheet's text with URLs that are right for the page, rather than for the file at `path`. */
export function cssForPage(draft: Draft, path: string, css: string): string {
  const { output, delivery, project, page, reader } = draft;
  const { text, named } = delivery.once(`sheet:${path}:${posix.dirname(page.output)}`, () => {
    const paths: string[] = [];
    const rebased = replaceCssUrls(css, ({ url }) => {
      const target = project.host.serves ? undefined : delivery.pathOf(url, path);
      if (target === undefined) return undefined;
      const suffix = url.replace(/^[^?#]*/, '');
      const { publicDir } = project.host;
      const isBuilt = output.read(target) !== undefined;
      const inPublic =
        !isBuilt && publicDir ? project.files.find(reader, publicDir, target) : undefined;
      // The host has inlined what it could. It leaves public files, and an SVG with a fragment.
      if (
        project.options.selfContained &&
        (inPublic || (isBuilt && target.endsWith('.svg') && suffix.includes('#')))
      ) {
        const bytes = inPublic
          ? project.files.bytes(reader, inPublic)
          : Buffer.from(output.read(target)!);
        return dataUrl(mimeType(target), bytes) + suffix.replace(/^[^#]*/, '');
      }
      if (!isBuilt && !inPublic && url.startsWith('/')) return undefined;
      paths.push(target);
      return output.url(target, page.output, isBuilt ? 'asset' : 'public') + suffix;
    });
    return { text: rebased, named: paths };
  });
  for (const it of named) draft.loads.add(it);
  return text;
}
