// Vite gives some of a preprocessor's errors a wrong place. It counts the lines of `additionalData`
// as the sheet's own, and puts a Less partial's line after the name of the entry sheet.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { problemInSheet, readStylusError, type SheetMistake } from '@pagewright/adapter-kit';
import { messageOf, paths, Problem, sourceFileOf } from '@pagewright/core';
import type { CSSOptions, ResolvedConfig } from 'vite';

type Lang = keyof NonNullable<CSSOptions['preprocessorOptions']>;

/** Sass's own error, and the one that Vite makes of Less's. Both count columns from 0. */
interface PreprocessorError {
  sassMessage?: string;
  span?: { url?: URL; start: { line: number; column: number } };
  loc?: { file: string; line: number; column: number };
}

const LESS_PREFIX = '[less] ';

function mistakeOf(error: unknown, entry: string): SheetMistake | undefined {
  const message = messageOf(error);
  if (message.startsWith('[stylus] ')) return readStylusError(error, entry);

  const { sassMessage, span, loc } = error as PreprocessorError;
  if (sassMessage && span?.url?.protocol === 'file:') {
    const file = paths.slash(fileURLToPath(span.url));
    const place = { file, line: span.start.line + 1, column: span.start.column + 1 };
    return { place, reason: sassMessage };
  }
  if (!loc || !message.startsWith(LESS_PREFIX)) return undefined;
  const place = { file: paths.slash(loc.file), line: loc.line, column: loc.column + 1 };
  return { place, reason: message.slice(LESS_PREFIX.length) };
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

/** The problem with its true place, if Vite's is wrong. */
export async function findMovedMistake(
  config: ResolvedConfig,
  error: unknown,
  code: string,
  id: string,
): Promise<Problem | undefined> {
  const [entry] = paths.splitQuery(id);
  const mistake = mistakeOf(error, entry);
  if (!mistake) return undefined;
  const { reason, place } = mistake;
  if (place.file !== entry) {
    if (!messageOf(error).startsWith(LESS_PREFIX) || !existsSync(place.file)) return undefined;
    return new Problem(reason, { place: { ...place, text: readFileSync(place.file, 'utf8') } });
  }

  const source = await sourceOf(config, code, entry);
  if (source === undefined) return undefined;
  return problemInSheet({ reason, place: { ...place, file: sourceFileOf(id) } }, code, source);
}
