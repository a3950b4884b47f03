import { isStyleId } from '@pagewright/adapter-kit';
import { isStyleFile, paths } from '@pagewright/core';

/** An import of a style sheet on the disk. */
export interface SheetImport {
  file: string;
  query: string;
  /** What the import gives: the sheet's text, its URL, or its rules in the page. */
  form: 'inline' | 'url' | 'style';
}

const INLINE_QUERY = /[?&]inline\b/;
const URL_QUERY = /[?&]url\b/;

export function parseSheetId(id: string): SheetImport | undefined {
  const [file, query] = paths.splitQuery(id);
  if (!isStyleFile(file) || !paths.isAbsolute(file)) return undefined;
  if (INLINE_QUERY.test(query)) return { file, query, form: 'inline' };
  if (URL_QUERY.test(query)) return { file, query, form: 'url' };
  return isStyleId(id) ? { file, query, form: 'style' } : undefined;
}

/** The name to compile a sheet under. Its extension gives the language. */
export function sheetFileOf(id: string): string {
  // Vue and Svelte give the language of a component's styles at the end of the query.
  const [file] = paths.splitQuery(id);
  return paths.slash(isStyleFile(id) ? id : file);
}
