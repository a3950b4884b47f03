import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire, SourceMap, type SourceMapping } from 'node:module';
import { tmpdir } from 'node:os';
import { pathToFileURL } from 'node:url';
import { decode, messageOf, paths, Problem } from '@pagewright/core';
import type { OutputFile } from 'esbuild';
import { bundleInMemory } from './esbuild.ts';
import { createModulePlace, type LateFiles } from './module-place.ts';
import { PLACES, redirectPlaceUses } from './place-uses.ts';
import { LOCATION_DEFINES, projectFiles, type ToolchainSettings } from './project-files.ts';

const BUNDLE_NAME = 'module.mjs';
/** The module beside the bundle, through which that is handed its files' places. */
const PLACES_NAME = 'places.mjs';
/** The line and the column of a stack frame in that bundle. */
const BUNDLE_FRAME = /module\.mjs:(\d+):(\d+)/;

/** The bundle is an ES module, but the CommonJS files in it still call `require`. */
const REQUIRE_BANNER =
  'import { createRequire as __createRequire } from "node:module"; ' +
  'const require = __createRequire(import.meta.url);';

/** Gives an error that was thrown as the bundle ran its place in the user's files, if possible. */
function withOriginalPlace(error: unknown, map: string, bundleFolder: string): unknown {
  const stack = (error as Error | undefined)?.stack ?? '';
  const frame = BUNDLE_FRAME.exec(stack);
  if (!frame) return error;

  // A stack counts lines and columns from 1, and a source map from 0.
  const line = Number(frame[1]) - 1;
  const column = Number(frame[2]) - 1;
  const sourceMap = new SourceMap(JSON.parse(map));
  const mapping: Partial<SourceMapping> | undefined = sourceMap.findEntry(line, column);
  if (!mapping?.originalSource) return error;

  const file = paths.resolve(bundleFolder, decodeURIComponent(mapping.originalSource));
  const place = {
    file,
    line: mapping.originalLine! + 1,
    column: mapping.originalColumn! + 1,
    text: decode(readFileSync(file), file),
  };
  return new Problem(messageOf(error), { place, cause: error });
}

async function bundleForNode(
  settings: ToolchainSettings,
  file: string,
  outfile: string,
  onRead: (file: string) => void,
): Promise<{ code: OutputFile; map: OutputFile }> {
  const { outputFiles } = await bundleInMemory(settings.root, {
    entryPoints: [file],
    outfile,
    format: 'esm',
    platform: 'node',
    mainFields: ['main'],
    conditions: ['node'],
    sourcemap: 'external',
    sourcesContent: true,
    banner: { js: REQUIRE_BANNER },
    define: LOCATION_DEFINES,
    plugins: [projectFiles(settings, onRead)],
  });
  const [map, code] = outputFiles;
  return { code: code!, map: map! };
}

/** Loads each file once for a module, as Node would, and anew when that module is loaded again. */
function createLateFiles(settings: ToolchainSettings, onRead: (file: string) => void): LateFiles {
  const imports = new Map<string, Promise<unknown>>();
  const requiredFiles = new Set<string>();
  const lateFiles: LateFiles = {
    import(file) {
      onRead(file);
      const loading = imports.get(file) ?? importModule(settings, file, onRead, lateFiles);
      imports.set(file, loading);
      return loading;
    },
    beforeRequire(file) {
      if (requiredFiles.has(file)) return;
      requiredFiles.add(file);
      onRead(paths.slash(file));
      delete createRequire(file).cache[file];
    },
  };
  return lateFiles;
}

/** Gives the bundle's code, in which each file resolves from its own place. */
async function withOwnPlaces(
  bundle: { code: OutputFile; map: OutputFile },
  folder: string,
  lateFiles: LateFiles,
): Promise<string> {
  const { code, files } = redirectPlaceUses(bundle.code.text, bundle.map.text, folder);
  if (files.length === 0) return code;
  const placesFile = paths.join(folder, PLACES_NAME);
  writeFileSync(placesFile, 'export default [];');
  const { default: places } = await import(pathToFileURL(placesFile).href);
  places.push(...files.map((file) => createModulePlace(file, lateFiles)));
  return `import ${PLACES} from "./${PLACES_NAME}"; ${code}`;
}

/**
 * Node never drops a module from its cache, so a module that may be edited is bundled with its
 * imports, and run from a new path each time.
 */
export async function importModule(
  settings: ToolchainSettings,
  file: string,
  onRead: (file: string) => void,
  lateFiles = createLateFiles(settings, onRead),
): Promise<Record<string, unknown>> {
  const folder = mkdtempSync(paths.join(tmpdir(), 'pagewright-'));
  const outfile = paths.join(folder, BUNDLE_NAME);
  try {
    const { code, map } = await bundleForNode(settings, file, outfile, onRead);
    writeFileSync(outfile, await withOwnPlaces({ code, map }, folder, lateFiles));
    const url = pathToFileURL(outfile).href;
    return await import(url).catch((error: unknown) => {
      throw withOriginalPlace(error, map.text, folder);
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
