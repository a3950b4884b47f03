import { FROM_ENTRY } from '@pagewright/adapter-kit';
import {
  applyAlias,
  type Computation,
  hintForMissing,
  isExternal,
  lazyImport,
  leftAsWritten,
  lookUpSheet,
  paths,
  type Place,
  placeOf,
  Problem,
  type Project,
  STYLE_EXTENSIONS,
  findPublicFile,
} from '@pagewright/core';
import type { AcceptedPlugin, AtRule } from 'postcss';
import type PostcssImport from 'postcss-import';
import type PostcssModules from 'postcss-modules';
import type { Preprocessors } from './preprocessors/index.ts';

/** From each class name of a CSS module to the name that it has in the output. */
export type ClassNames = Record<string, string>;

/** The style sheet that is being compiled. */
export interface SheetContext {
  project: Project;
  /** Is told of every file that goes into the CSS. */
  computation: Computation;
  file: string;
}

const importPostcssImport = lazyImport<typeof PostcssImport>('postcss-import');
const importPostcssModules = lazyImport<typeof PostcssModules>('postcss-modules');

/** Replaces each `@import` with the sheet that it names, which may need a preprocessor. */
export function atImportPlugin(sheet: SheetContext, preprocessors: Preprocessors): AcceptedPlugin {
  const { project, computation } = sheet;
  const postcssImport = importPostcssImport();
  const importers = [sheet.file];
  return postcssImport({
    filter: (specifier) =>
      !specifier.startsWith('data:') && !isLeftToServer(sheet, specifier, importers),
    // The fourth argument, the `@import` rule, is missing from the types of postcss-import.
    resolve(specifier, _folder, _options, atRule?: AtRule) {
      const importer = paths.slash(atRule?.source?.input.file ?? sheet.file);
      const partial = specifier.startsWith(FROM_ENTRY) ? undefined : partialOf(atRule, specifier);
      return resolveImport(sheet, specifier, partial ? [partial, importer] : [importer]);
    },
    async load(path) {
      const file = paths.slash(path);
      importers.push(file);
      const text = project.files.text(computation, file);
      const { css } = await preprocessors.run(computation, text, file);
      return css;
    },
  });
}

/** The file that wrote an `@import` which a preprocessor has left in its output. */
function partialOf(atRule: AtRule | undefined, specifier: string): string | undefined {
  const { input, start } = atRule?.source ?? {};
  if (!atRule || !input || !start) return undefined;
  // Less maps the path, and not the rule.
  const offset = Math.max(0, atRule.toString().indexOf(specifier));
  const origin = input.origin(start.line, start.column + offset);
  return origin && origin.file ? paths.slash(origin.file) : undefined;
}

export function cssModulesPlugin(
  sheet: SheetContext,
  userOptions: Record<string, unknown> | undefined,
  onClassNames: (classNames: ClassNames) => void,
): AcceptedPlugin {
  function getJSON(file: string, classNames: ClassNames, outputFile: string): void {
    onClassNames(classNames);
    const options = userOptions as { getJSON?: typeof getJSON } | undefined;
    options?.getJSON?.(file, classNames, outputFile);
  }

  function resolve(specifier: string, importer: string): string {
    const file = resolveImport(sheet, specifier, [paths.slash(importer)]);
    sheet.project.files.dependOn(sheet.computation, file);
    return file;
  }

  const postcssModules = importPostcssModules();
  return postcssModules({ ...userOptions, getJSON, resolve });
}

/** A sheet of the public folder is taken in too, if the sources have none of that path. */
function findSheet(
  { project, computation }: SheetContext,
  name: string,
  folder: string,
): { file: string | undefined; tried: string[] } {
  const { found, tried } = lookUpSheet(project, computation, name, folder, STYLE_EXTENSIONS);
  if (found || !name.startsWith('/')) return { file: found?.file, tried };
  return { file: findPublicFile(project, computation, name), tried };
}

/** A path from the root that names no file may be the server's. It stays, with a warning. */
function isLeftToServer(sheet: SheetContext, url: string, importers: readonly string[]): boolean {
  const { project } = sheet;
  const { host, options } = project;
  if (!url.startsWith('/') || isExternal(url) || applyAlias(host, url)) return false;

  const [path = ''] = url.split(/[?#]/);
  if (findSheet(sheet, path, host.root).file) return false;
  if (options.isIgnored(url)) return true;

  const places = importers.map((importer) => placeOfImport(sheet, url, importer));
  project.warnOnce(leftAsWritten(url, { place: places.find(Boolean) ?? { file: sheet.file } }));
  return true;
}

/** The file that an `@import` or a CSS module's `composes` names. Throws if there is none. */
function resolveImport(sheet: SheetContext, specifier: string, importers: string[]): string {
  const { host } = sheet.project;
  const results = importers.map((it) => findSheet(sheet, specifier, paths.dirname(it)));
  const file = results.find((result) => result.file)?.file;
  if (file) return file;

  const importer = importers[0]!;
  const { tried } = results[0]!;
  throw new Problem(`Cannot find "${specifier}".`, {
    place: placeOfImport(sheet, specifier, importer) ?? { file: importer },
    hint: hintForMissing(tried.slice(0, 1), host.root),
  });
}

function placeOfImport(
  { project, computation }: SheetContext,
  specifier: string,
  importer: string,
): Place | undefined {
  if (!project.files.kind(computation, importer)) return undefined;
  const text = project.files.text(computation, importer);
  return placeOf(specifier, [{ file: importer, text }]);
}
