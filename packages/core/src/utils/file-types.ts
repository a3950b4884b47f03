import { mime } from './libraries.ts';
import { extension } from './paths.ts';

export const CSS_EXTENSIONS = ['.css', '.pcss', '.postcss'];
export const PREPROCESSOR_EXTENSIONS = ['.scss', '.sass', '.less', '.styl', '.stylus'];
export const STYLE_EXTENSIONS = [...CSS_EXTENSIONS, ...PREPROCESSOR_EXTENSIONS];

const STYLE_LANGS = STYLE_EXTENSIONS.map((name) => name.slice(1)).join('|');
const STYLE_FILE = new RegExp(`\\.(?:${STYLE_LANGS})$`, 'i');

/** Matches the id of a style sheet, with or without a query. */
export const STYLE_ID = new RegExp(`\\.(?:${STYLE_LANGS})(?:$|\\?)`);

/** The types that mrmime lacks. */
const MORE_MIME_TYPES: Record<string, string> = {
  '.ico': 'image/x-icon',
  '.cur': 'image/x-icon',
  '.eot': 'application/vnd.ms-fontobject',
  '.flac': 'audio/flac',
};

export const isStyleFile = (path: string): boolean => STYLE_FILE.test(path);
export const isScriptFile = (path: string): boolean => /\.(?:[cm]?[jt]s|[jt]sx)$/i.test(path);
export const isHtmlFile = (path: string): boolean => /\.html?$/i.test(path);
export const isRazorFile = (path: string): boolean => /\.(?:cshtml|vbhtml|razor)$/i.test(path);
export const isInPackage = (path: string): boolean => path.includes('/node_modules/');

/** Whether a script is TypeScript or JSX, which a browser cannot run as it is. */
export const hasTypes = (path: string): boolean => /\.(?:[cm]?ts|[jt]sx)$/i.test(path);

/** Whether a page's output is a file such as `feed.xml`, as opposed to HTML or a server's view. */
export const isPlainOutput = (path: string): boolean =>
  /\.(?:xml|xslt?|rss|atom|opml|svg|json|jsonld|geojson|txt|md|m?js|css|[ct]sv|ics|vcf|vtt|ya?ml|toml|webmanifest)$/i.test(
    path,
  );

/** Whether a page's output is HTML, or a view that a server makes HTML of. */
export const isViewOutput = (path: string): boolean =>
  /\.(?:x?html?|shtml|php|phtml|aspx?|jsp|cshtml|vbhtml|razor|erb|twig|liquid|njk|hbs|ejs|ftl|tmpl|gohtml|j2|jinja2?)$/i.test(
    path,
  );

export function mimeType(path: string): string {
  return MORE_MIME_TYPES[extension(path)] ?? mime().lookup(path) ?? 'application/octet-stream';
}

/** Whether a script that imports a file gets its URL. */
export function isAssetFile(path: string): boolean {
  if (/\.(?:pdf|txt|vtt|eot|webmanifest)$/i.test(path)) return true;
  // TypeScript shares its extensions with MPEG video streams.
  return /^(?:image|font|audio|video)\//.test(mimeType(path)) && !isScriptFile(path);
}
