import { mime } from './libraries.ts';
import { extension } from './paths.ts';

export const isStyleFile = (path: string): boolean =>
  /\.(?:css|pcss|postcss|s[ac]ss|less|styl|stylus)$/i.test(path);
export const isScriptFile = (path: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(path);
export const hasTypes = (path: string): boolean => /\.(?:[cm]?ts|[jt]sx)$/i.test(path);
export const isHtmlFile = (path: string): boolean => /\.html?$/i.test(path);
export const isRazorFile = (path: string): boolean => /\.(?:cshtml|vbhtml|razor)$/i.test(path);
/** An output such as `feed.xml`, as opposed to HTML or a server's view. */
export const isPlainOutput = (path: string): boolean =>
  /\.(?:xml|rss|atom|svg|json|txt|md|js|css|csv|ics|webmanifest)$/i.test(path);
export const isInPackage = (path: string): boolean => path.includes('/node_modules/');

const MORE_TYPES: Record<string, string> = {
  '.ico': 'image/x-icon',
  '.cur': 'image/x-icon',
  '.eot': 'application/vnd.ms-fontobject',
  '.flac': 'audio/flac',
};

export function mimeType(path: string): string {
  return MORE_TYPES[extension(path)] ?? mime().lookup(path) ?? 'application/octet-stream';
}
