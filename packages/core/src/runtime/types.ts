export type TemplateLocals = Record<string, unknown>;

export type RenderFunction = (data?: TemplateLocals) => string;

/**
 * Tables from each path to its URL or value. The key of a table is one of:
 * - the number in a mark, for the paths that are written in the marked value;
 * - a file's id, for the paths that `asset()` and `require()` are given in that file;
 * - '', for the paths that are passed between files;
 * - 'texts', for the CSS that each token stands for. This one is filled as templates run.
 */
export type Urls = Record<string, Record<string, unknown> | undefined>;

/** The `placeKey` of a marked value, and whether code prints some of the value. */
export type MarkedPlace = readonly [place: string, holdsCode: boolean];

/** A template and all that it includes, by id. `links` maps the name of an include to its id. */
export type LinkedFiles<Compiled> = Record<
  string,
  { links: Record<string, string>; compiled: Compiled }
>;
