import type { Place } from '../errors/problem.ts';

/** The files that wrote a path. They decide where it is looked up, as an import's importer does. */
export interface Referrer {
  /** The files that a relative path starts from, in the order they are tried. */
  files: readonly string[];
  /** False if `others()` is sure to be empty. */
  hasOthers: boolean;
  /** For a path that a template computed: the other files of the same render. */
  others(): readonly string[];
  /** Whether the path is written out in the attribute that holds it. */
  isLiteral(): boolean;
  /** Whether the path is written in some template, as opposed to coming from data. */
  isWritten(): boolean;
  /** Where an error about the path points. */
  place(): Place;
}

/** The referrer of a path that is written out in a file, such as a style sheet. */
export function fileReferrer(file: string, place: () => Place): Referrer {
  return {
    files: [file],
    hasOthers: false,
    others: () => [],
    isLiteral: () => true,
    isWritten: () => true,
    place,
  };
}
