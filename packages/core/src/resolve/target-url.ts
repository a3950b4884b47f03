import type { SitePage } from '../find/pages.ts';
import type { PluginUrl } from '../host.ts';
import type { ResolvedUrl, Target } from './target.ts';

/** The targets that must be compiled or rewritten before they have a URL. */
export type BuiltTarget = Extract<
  Target,
  { kind: 'style' | 'module' | 'iife' | 'classic' | 'manifest' }
>;

/** Gives the URLs of files as they are written in one place: a page, a style sheet or a script. */
export interface UrlWriter {
  /** `source` is the picture that `file` was made from. */
  asset(file: string, source?: string): string;
  publicFile(path: string): string;
  /** `id` is the module that another plugin made `url` for. */
  plugin(url: PluginUrl, id: string): string;
  page?(page: SitePage): string;
  built?(target: BuiltTarget): string | undefined;
}

/** Gives nothing for a target that has no URL, such as an embedded SVG, or none in this place. */
export function targetUrl({ target, suffix }: ResolvedUrl, writer: UrlWriter): string | undefined {
  if (target.kind === 'candidates') {
    const candidates = target.images.map(({ file, width }) => {
      const url = writer.asset(file, target.source);
      return `${url}${suffix} ${width}w`;
    });
    return candidates.join(', ');
  }
  const url = urlWithoutSuffix(target, writer);
  return url === undefined ? undefined : url + suffix;
}

function urlWithoutSuffix(
  target: Exclude<Target, { kind: 'candidates' }>,
  writer: UrlWriter,
): string | undefined {
  switch (target.kind) {
    case 'data':
    case 'verbatim':
      return target.url;
    case 'file':
      return writer.asset(target.file, target.source);
    case 'public':
      return writer.publicFile(target.path);
    case 'plugin':
      return writer.plugin(target.url, target.id);
    case 'page':
      return writer.page?.(target.page);
    case 'svg':
    case 'sprite':
      return undefined;
    default:
      return writer.built?.(target);
  }
}

/** Puts another plugin's URL together, once the files that it emitted have names. */
export function joinPluginUrl(url: PluginUrl, urlOf: (reference: string) => string): string {
  const parts = url.map((part) => (typeof part === 'string' ? part : urlOf(part.reference)));
  return parts.join('');
}
