import { isRecord } from '../utils/collections.ts';
import { bodyOf, type Markup, relsOf, scriptType, type Tag } from './tags.ts';

/** The import maps that come too late, and the tag that they should be before. */
export interface LateImportMaps {
  maps: Tag[];
  firstModule: Tag;
}

const IMPORT_MAP_TYPE = /importmap/i;

/** A quick test, which spares most pages a parse. */
export function mayHaveImportMap(html: string): boolean {
  return IMPORT_MAP_TYPE.test(html);
}

export function loadsModule(tag: Tag): boolean {
  if (tag.isInert) return false;
  return scriptType(tag) === 'module' || relsOf(tag).includes('modulepreload');
}

export function importMapsOf({ tags }: Markup): Tag[] {
  return tags.filter((tag) => scriptType(tag) === 'importmap' && !tag.isInert);
}

function parseNames(json: string): string[] {
  try {
    const { imports } = JSON.parse(json) as { imports?: unknown };
    return isRecord(imports) ? Object.keys(imports) : [];
  } catch {
    // A browser ignores such a map too, and says why.
    return [];
  }
}

/** The keys of `imports` in a page's import maps. One that ends in a slash is a prefix. */
export function mappedNamesOf(markup: Markup): string[] {
  return importMapsOf(markup).flatMap((tag) => parseNames(bodyOf(markup, tag)));
}

export function isMapped(specifier: string, names: readonly string[]): boolean {
  return names.some((name) => {
    const isPrefix = name.endsWith('/');
    return isPrefix ? specifier.startsWith(name) : specifier === name;
  });
}

export function findLateImportMaps(markup: Markup): LateImportMaps | undefined {
  const firstModule = markup.tags.find(loadsModule);
  if (!firstModule) return undefined;
  const maps = importMapsOf(markup).filter((tag) => tag.start > firstModule.start);
  return maps.length > 0 ? { maps, firstModule } : undefined;
}
