// Vite gives some of a preprocessor's errors a wrong place. It counts the lines of `additionalData`
// as the sheet's own, and puts the line of a Less partial, or of a sheet that plain CSS imports,
// after the name of the entry sheet.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { problemInSheet, readStylusError, type SheetMistake } from '@pagewright/adapter-kit';
import {
  messageOf,
  paths,
  PREPROCESSOR_EXTENSIONS,
  Problem,
  type Project,
  sourceFileOf,
} from '@pagewright/core';
import type { CSSOptions, ResolvedConfig } from 'vite';
import { readOnce } from './read-once.ts';
import { importedFiles, readSheetsOfModule } from './sources.ts';

type Lang = keyof NonNullable<CSSOptions['preprocessorOptions']>;

/** What Vite's CSS plugin was given. */
export interface SheetModule {
  code: string;
  id: string;
}

/** Sass's own error, and the one that Vite makes of Less's. Both count columns from 0. */
interface PreprocessorError {
  sassMessage?: string;
  span?: { url?: URL; start: { line: number; column: number } };
  loc?: { file?: string; line: number; column: number };
}

const LESS_PREFIX = '[less] ';
/** Vite adds this to the error of a sheet that plain CSS imports, and overwrites its `loc`. */
const POSTCSS_PREFIX = /^\[postcss\] (?=\[(?:sass|less|stylus)\] )/;

function mistakeOf(error: unknown, entry: string): SheetMistake | undefined {
  const message = messageOf(error).replace(POSTCSS_PREFIX, '');
  if (message.startsWith('[stylus] ')) return readStylusError(message, entry);

  const { sassMessage, span, loc } = error as PreprocessorError;
  if (sassMessage && span?.url?.protocol === 'file:') {
    const file = paths.slash(fileURLToPath(span.url));
    const place = { file, line: span.start.line + 1, column: span.start.column + 1 };
    return { place, reason: sassMessage };
  }
  if (!loc || !message.startsWith(LESS_PREFIX)) return undefined;
  const reason = message.slice(LESS_PREFIX.length);
  if (!loc.file) return { place: { file: entry }, reason };
  const place = { file: paths.slash(loc.file), line: loc.line, column: loc.column + 1 };
  return { place, reason };
}

/** What Vite has given the preprocessor, if that is more than `code`. */
async function sourceOf(
  { css }: ResolvedConfig,
  code: string,
  file: string,
): Promise<string | undefined> {
  const lang = paths.extension(file).slice(1) as Lang;
  const additionalData = css.preprocessorOptions?.[lang]?.additionalData;
  if (!additionalData) return undefined;
  if (typeof additionalData === 'string') {
    return additionalData + (lang.startsWith('styl') ? '\n' : '') + code;
  }
  const result = await additionalData(code, file);
  return typeof result === 'string' ? result : result.content;
}

/** The sheets that import `file`, among those of the module. */
function importersOf(project: Project, file: string, { code, id }: SheetModule): string[] {
  return readOnce((computation) => {
    const sheets = readSheetsOfModule(project, computation, code, id);
    const importers = sheets.filter((it) => importedFiles(project, computation, it).includes(file));
    return importers.map((it) => it.file);
  });
}

/** A sheet that plain CSS imports gets `additionalData`, and its partials do not. */
async function problemBehindCss(
  config: ResolvedConfig,
  project: Project,
  { reason, place }: SheetMistake,
  module: SheetModule,
): Promise<Problem> {
  const { file } = place;
  if (!place.line || !existsSync(file)) {
    const hint =
      'The mistake is in a sheet that this one imports. Link that sheet to get its line.';
    return new Problem(reason, { place: { file: sourceFileOf(module.id) }, hint });
  }
  const text = readFileSync(file, 'utf8');
  const source = await sourceOf(config, text, file);
  const importers = importersOf(project, file, module);
  const plainImporters = importers.filter(
    (it) => !PREPROCESSOR_EXTENSIONS.includes(paths.extension(it)),
  );
  if (source === undefined || plainImporters.length === 0) {
    return new Problem(reason, { place: { ...place, text } });
  }
  // Where it is a partial too, there is no telling whether its line has moved.
  if (plainImporters.length < importers.length) return new Problem(reason, { place: { file } });
  return problemInSheet({ reason, place }, text, source);
}

/** The problem with its true place, if Vite's is wrong. */
export async function findMovedMistake(
  config: ResolvedConfig,
  project: Project,
  error: unknown,
  module: SheetModule,
): Promise<Problem | undefined> {
  const { code, id } = module;
  const [entry] = paths.splitQuery(id);
  const mistake = mistakeOf(error, entry);
  if (!mistake) return undefined;
  if (POSTCSS_PREFIX.test(messageOf(error))) {
    return problemBehindCss(config, project, mistake, module);
  }
  const { reason, place } = mistake;
  if (place.file !== entry) {
    if (!messageOf(error).startsWith(LESS_PREFIX) || !existsSync(place.file)) return undefined;
    return new Problem(reason, { place: { ...place, text: readFileSync(place.file, 'utf8') } });
  }

  const source = await sourceOf(config, code, entry);
  if (source === undefined) return undefined;
  return problemInSheet({ reason, place: { ...place, file: sourceFileOf(id) } }, code, source);
}
