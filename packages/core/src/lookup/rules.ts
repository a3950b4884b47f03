// The rules of the look-up that are the same in every project.
import { isStyleFile, STYLE_EXTENSIONS } from '../utils/file-types.ts';
import type { LookupRules } from './look-up.ts';

// Each name is both a field of package.json and a condition of its `exports`.
export const STYLE_FIELDS = ['style', 'sass', 'less'];
const BROWSER_FIELDS = ['browser', 'main'];

/** What Vite tries after a script's path. Rollup and Rolldown each know only some of them. */
const SCRIPT_EXTENSIONS = ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json'];
const INDEX_FILES = SCRIPT_EXTENSIONS.map((ending) => `/index${ending}`);

export function withEndings(endings: readonly string[]): (path: string) => string[] {
  return (path) => endings.map((ending) => path + ending);
}

export const LOOKUP_RULES = {
  /** A tag's path into a package. */
  packageFile: {
    steps: ['package'],
    packageFields: BROWSER_FIELDS,
    expand: withEndings(['', '.js']),
  },
  /** A style sheet link's path into a package. */
  packageSheet: {
    steps: ['package'],
    packageFields: STYLE_FIELDS,
    expand: (path) => [path].filter(isStyleFile),
  },
  /** A script's import of a package's sheet or image. */
  packageAsset: { steps: ['package'], packageFields: STYLE_FIELDS },
  /** An alias, or a path from the root, that leaves out its extension. */
  shortScriptPath: {
    steps: ['aliasedPackage', 'alias', 'root'],
    expand: withEndings(['', ...SCRIPT_EXTENSIONS, ...INDEX_FILES]),
  },
  shortSheetPath: {
    steps: ['aliasedPackage', 'alias', 'root'],
    expand: withEndings(STYLE_EXTENSIONS),
  },
  /** A `url()` that starts with webpack's `~`. */
  tildeUrl: { steps: ['alias', 'package', 'tsconfig'] },
  /** Any other `url()` that the host has not found. */
  unfoundUrl: { steps: ['tsconfig', 'searchPaths'] },
  /** A path in a file that is published as it is, which may name a source by mistake. */
  sourceFile: { steps: ['alias', 'root', 'beside'] },
  /** The last resort for a relative URL. */
  searchPaths: { steps: ['searchPaths'] },
  /** A script's import of a template. */
  template: { steps: ['beside', 'alias', 'disk', 'root'] },
} satisfies Record<string, LookupRules>;
