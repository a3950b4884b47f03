import { type Place, placeAt, Problem } from '../errors/problem.ts';
import { parseYaml } from '../formats/yaml.ts';
import type { Project } from '../project.ts';
import type { Data } from '../public.ts';
import { Computation } from '../tracking/computation.ts';
import { firstByte } from '../tracking/files.ts';
import { isRecord } from '../utils/collections.ts';
import { digest } from '../utils/hash.ts';
import { dirname, extension, relative } from '../utils/paths.ts';

export const SOURCE_ID_LENGTH = 10;

/** A template, partial or included file. */
export interface Source {
  file: string;
  /** A short name that is the same on every machine. */
  id: string;
  /** The whole file, after `replace`. Offsets and lines refer to this. */
  text: string;
  frontMatter: Data;
  /** The text after the front matter, which is what an engine gets. */
  body: string;
  bodyOffset: number;
}

function splitFrontMatter(file: string, text: string): Pick<Source, 'frontMatter' | 'bodyOffset'> {
  const opening = /^---[ \t]*(?:\r\n?|\n)/.exec(text);
  if (!opening) return { frontMatter: {}, bodyOffset: 0 };
  const fence = /^---[ \t]*(?:\r\n?|\n|$)/gm;
  fence.lastIndex = opening[0].length;
  const closing = fence.exec(text);
  const place = placeAt({ file, text }, 0);
  if (!closing) {
    throw new Problem('The front matter is never closed.', {
      place,
      hint: 'End it with a line of "---".',
    });
  }
  const frontMatter = parseYaml({ file, text }, opening[0].length, closing.index) ?? {};
  if (!isRecord(frontMatter)) {
    throw new Problem('The front matter is not a set of keys and values.', {
      place,
      hint: 'Write "title: Home".',
    });
  }
  return { frontMatter, bodyOffset: fence.lastIndex };
}

export function readSource(
  { graph, files, options, host }: Project,
  parent: Computation,
  file: string,
): Source {
  return graph.memo(parent, `source:${file}`, (computation) => {
    const id = digest(relative(host.root, file), SOURCE_ID_LENGTH);
    const engine = options.extensions.get(extension(file));
    let text = files.template(computation, file);
    // Plain HTML keeps every byte. Engines trim and count lines by "\n" alone.
    if (engine !== 'html') text = text.replace(/\r\n?/g, '\n');
    for (const [pattern, replacement] of options.replace) {
      text = text.replace(pattern, replacement as string);
    }
    const { frontMatter, bodyOffset } = engine
      ? splitFrontMatter(file, text)
      : { frontMatter: {}, bodyOffset: 0 };
    return { file, id, text, frontMatter, bodyOffset, body: text.slice(bodyOffset) };
  });
}

/** The reader depends on the front matter alone, so an edit of a page's body leaves the list of pages as it is. */
export function readFrontMatter(project: Project, computation: Computation, file: string): Data {
  const probe = (): Data | undefined => {
    // A dev server reads a page when it is asked for. The bytes are "-", and those that start a byte-order mark.
    const mayPeek = project.host.isDevServer && project.options.replace.length === 0;
    if (mayPeek && ![0x2d, 0xef, 0xfe, 0xff, undefined].includes(firstByte(file))) return {};
    const own = new Computation();
    try {
      return readSource(project, own, file).frontMatter;
    } catch {
      return undefined;
    } finally {
      own.invalidate();
    }
  };
  return (
    project.graph.track(computation, 'frontMatter', file, probe) ??
    readSource(project, computation, file).frontMatter
  );
}

/** Where a file's relative paths start: the folder it really is in, then the one it was reached through. */
export function foldersOf(
  { files }: Project,
  computation: Computation,
  file: string,
): readonly string[] {
  const real = files.realPath(computation, file);
  return real === file || dirname(real) === dirname(file)
    ? [dirname(file)]
    : [dirname(real), dirname(file)];
}

/** Turns an engine's line, which does not count the front matter, into a place in the file. */
export function placeInBody(source: Source, line = 1, column?: number): Place {
  const first = placeAt(source, source.bodyOffset).line ?? 1;
  return { file: source.file, text: source.text, line: first + line - 1, column: column || 1 };
}

export function placeOfKey(source: Source, key: string): Place {
  return placeAt(source, Math.max(0, source.text.search(new RegExp(`^["']?${key}\\b`, 'm'))));
}
