/** Values that a template can read. */
export type Data = Record<string, unknown>;

// oxlint-disable-next-line typescript/no-explicit-any -- no interface fits an index of `unknown`
type AnyKeys = Record<string, any>;

/** `Data` as it is given: any object but a function or a list, even one typed by an interface. */
export type DataInput =
  | Data
  | (AnyKeys & { [Symbol.hasInstance]?: never; [Symbol.iterator]?: never });

/** One page of the site, as templates, hooks and option functions see it. */
export interface Page {
  /** The URL from the site's root, with no base and no final `index.html`: `/blog/`. */
  readonly url: string;
  /** The file that is written, relative to the output folder: `blog/index.html`. */
  readonly output: string;
  /** The template, relative to the project root: `src/pages/blog/index.pug`. */
  readonly source: string;
  /** The page's own data: from `defaults`, its entry, its query and its front matter. */
  readonly data: Data;
}

/** A page that is named on its own in `pages`. */
export interface PageEntry {
  /** The template's path, which may end in a query of data: `src/post.njk?id=1`. */
  template: string;
  /** The file to write. With no extension it gets `.html`. */
  output?: string | undefined;
  /** Data for this page alone: an object, or a JSON, YAML, JS or TS file, or a folder of them. */
  data?: DataInput | string | undefined;
}

/**
 * A folder, a file or a glob; a list of these and of entries; or a record from output name to
 * template.
 */
export type Pages = string | readonly (string | PageEntry)[] | Record<string, string | PageEntry>;
