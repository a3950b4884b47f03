import { type Place, placeAt } from '../errors/problem.ts';
import type { Project } from '../project.ts';
import type { Data } from '../public.ts';
import { Computation } from '../tracking/computation.ts';
import { digest } from '../utils/hash.ts';
import { dirname, extension, relative } from '../utils/paths.ts';
import { escapeRegExp } from '../utils/regexp.ts';
import { mayHaveFrontMatter, noFrontMatter, parseFrontMatter } from './front-matter.ts';
import { applyReplace } from './replace.ts';

export const SOURCE_ID_LENGTH = 10;

const CR_OR_CRLF = /\r\n?/g;

/** A template, partial or included file. */
export interface Source {
  file: string;
  /** A short name that is the same on every machine. */
  id: string;
  /** The whole file, with the `replace` option applied. Offsets and lines refer to this. */
  text: string;
  frontMatter: Data;
  /** The text after the front matter, which is what an engine gets. */
  body: string;
  bodyOffset: number;
}

export function readSource(project: Project, parent: Computation, file: string): Source {
  return project.graph.memo(parent, `source:${file}`, (computation) =>
    createSource(project, computation, file),
  );
}

function createSource(project: Project, computation: Computation, file: string): Source {
  const { files, options, host } = project;
  const id = digest(relative(host.root, file), SOURCE_ID_LENGTH);
  const engine = options.extensions.get(extension(file));

  let text = files.template(computation, file);
  // Plain HTML keeps every byte. Engines trim and count lines by "\n" alone.
  if (engine !== 'html') {
    text = text.replace(CR_OR_CRLF, '\n');
  }
  text = applyReplace(file, text, options.replace);

  const parsed = engine ? parseFrontMatter({ file, text }) : noFrontMatter();
  const { frontMatter, bodyOffset, warning } = parsed;
  if (warning) project.warnOnce(warning);
  const body = text.slice(bodyOffset);
  return { file, id, text, frontMatter, bodyOffset, body };
}

/**
 * Makes `computation` depend on the front matter alone, so that an edit of a page's body leaves
 * the list of pages as it is.
 */
export function readFrontMatter(project: Project, computation: Computation, file: string): Data {
  const read = (): Data | undefined => tryReadFrontMatter(project, file);
  const frontMatter = project.graph.track(computation, 'frontMatter', file, read);
  if (frontMatter) return frontMatter;

  // The read failed. Reading again throws the error, and depends on the whole file for a fix.
  return readSource(project, computation, file).frontMatter;
}

/** Records no dependency on the file. Returns `undefined` if reading or parsing fails. */
function tryReadFrontMatter(project: Project, file: string): Data | undefined {
  // A dev server need not read a whole page until it is requested. But the `replace` option could
  // add front matter that the file does not have.
  const canSkipRead = project.host.isDevServer && project.options.replace.length === 0;
  if (canSkipRead && !mayHaveFrontMatter(file)) return {};

  const temporaryComputation = new Computation();
  try {
    return readSource(project, temporaryComputation, file).frontMatter;
  } catch {
    return undefined;
  } finally {
    temporaryComputation.invalidate();
  }
}

/**
 * The folders that a file's relative paths start from: the one that it really is in, then the one
 * that it was reached through by a symbolic link.
 */
export function baseFoldersOf(
  { files }: Project,
  computation: Computation,
  file: string,
): readonly string[] {
  const folder = dirname(file);
  const realFile = files.realPath(computation, file);
  if (realFile === file) return [folder];

  const realFolder = dirname(realFile);
  if (realFolder === folder) return [folder];
  return [realFolder, folder];
}

/** Turns an engine's line, which does not count the front matter, into a place in the file. */
export function placeInBody(source: Source, line = 1, column?: number): Place {
  const firstBodyLine = placeAt(source, source.bodyOffset).line ?? 1;
  return {
    file: source.file,
    text: source.text,
    line: firstBodyLine + line - 1,
    column: column || 1,
  };
}

/** The place of a key in the front matter, or of a key inside that one. Else the file's start. */
export function placeOfKey(source: Source, key: string, innerKey?: string): Place {
  const frontMatter = source.text.slice(0, source.bodyOffset);
  const yamlOffset = frontMatter.search(new RegExp(`^["']?${key}\\b`, 'm'));
  const offset = yamlOffset >= 0 ? yamlOffset : frontMatter.indexOf(`"${key}"`);
  if (offset < 0 || innerKey === undefined) return placeAt(source, Math.max(0, offset));

  const inner = new RegExp(`(?<=^[ \\t]+|[{,]\\s*)["']?${escapeRegExp(innerKey)}["']?\\s*:`, 'm');
  const innerOffset = frontMatter.slice(offset).search(inner);
  return placeAt(source, offset + Math.max(0, innerOffset));
}
