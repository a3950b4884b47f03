import type { Origin } from '../../render/marks.ts';

/** What the text of a page's sources says about the file that wrote one of its values. */
export interface Guess {
  /** Nothing stands for the page's template, and for a value that was computed. */
  origin?: Origin | undefined;
  /** Another file may have written the value, and the result would then differ. */
  isUnsure?: boolean;
  /** The different files that the path names, and the partials that hold it. */
  namesakes?: { files: readonly string[]; holders: readonly Origin[] };
}
