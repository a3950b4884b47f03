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

function parseMaps(markup: Markup): Record<string, unknown>[] {
  return importMapsOf(markup).flatMap((tag) => {
    try {
      return [JSON.parse(bodyOf(markup, tag)) as unknown].filter(isRecord);
    } catch {
      // A browser ignores such a map too, and says why.
      return [];
    }
  });
}

function keysOf(mappings: unknown): string[] {
  return isRecord(mappings) ? Object.keys(mappings) : [];
}

interface MapScope {
  scope: string;
  names: string[];
}

/** The `scopes` of a page's import maps, each with the names that it maps. */
export function scopesOf(markup: Markup): MapScope[] {
  return scopesIn(parseMaps(markup));
}

function scopesIn(maps: Record<string, unknown>[]): MapScope[] {
  return maps.flatMap(({ scopes }) => {
    const entries = isRecord(scopes) ? Object.entries(scopes) : [];
    return entries.map(([scope, mappings]) => ({ scope, names: keysOf(mappings) }));
  });
}

/**
 * The names in a page's import maps: of `imports`, and of each scope that `applies`. One that ends
 * in a slash is a prefix.
 */
export function mappedNamesOf(markup: Markup, applies: (scope: string) => boolean): string[] {
  const maps = parseMaps(markup);
  const scopes = scopesIn(maps).filter(({ scope }) => applies(scope));
  const importNames = maps.flatMap(({ imports }) => keysOf(imports));
  return [...importNames, ...scopes.flatMap(({ names }) => names)];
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
