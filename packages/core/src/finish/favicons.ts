import { insertAt } from '../markup/edits.ts';
import { relsOf, valueOf } from '../markup/tags.ts';
import { writeTag } from '../markup/write.ts';
import { encodeFile } from '../resolve/assets.ts';
import type { Pass } from './page-context.ts';
import { addManifest } from './urls.ts';

/** Links the icons that were made from the page's own. What the author has linked already is not added again. */
export const addFavicons: Pass = (context) => {
  const {
    resolvedPage: { favicons },
    markup,
    output,
    project,
  } = context;
  if (!favicons) return;
  const linked = (rel: string): typeof markup.tags =>
    markup.tags.filter((tag) => relsOf(tag).includes(rel));
  const icons = linked('icon');
  const isInlined = project.options.selfContained && !project.host.isDevServer;
  const urlOf = (file: string): string =>
    isInlined ? encodeFile(project, context.computation, file) : context.url(output.addFile(file));
  const addAfter = (rel: string, href: () => string): void => {
    if (linked(rel).length === 0) {
      context.edits.push(insertAt(icons.at(-1)!.end, writeTag('link', { rel, href: href() })));
    }
  };

  // First and with a size, so that a browser that can show the author's SVG prefers it.
  if (!icons.some((tag) => /\.ico\b/i.test(valueOf(tag, 'href') ?? ''))) {
    context.edits.push(
      insertAt(
        icons[0]!.start,
        writeTag('link', { rel: 'icon', href: urlOf(favicons.ico), sizes: '32x32' }),
      ),
    );
  }
  addAfter('apple-touch-icon', () => urlOf(favicons.apple));
  // A page on disk cannot be installed, and a manifest would be a second file.
  if (isInlined) return;
  const options = typeof project.options.favicons === 'object' ? project.options.favicons : {};
  const manifest = (): string =>
    addManifest(context, 'manifest.webmanifest', (iconUrl) => ({
      name: options.name,
      short_name: options.shortName,
      theme_color: options.themeColor,
      background_color: options.background,
      icons: favicons.icons.map(([size, file]) => ({
        src: iconUrl(output.addFile(file)),
        sizes: `${size}x${size}`,
        type: 'image/png',
      })),
      ...options.manifest,
    }));
  addAfter('manifest', () =>
    context.url(context.outputGraph.memo(`favicons:${favicons.ico}`, manifest)),
  );
};
