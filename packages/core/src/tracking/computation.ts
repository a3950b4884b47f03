/** What is read from outside the graph. The first three are paths to watch. */
export type DependencyKind =
  /** Whether a path is a file, a folder or nothing. */
  | 'exists'
  | 'content'
  /** The files in a folder that match a glob. */
  | 'listing'
  /** Whether a folder holds any symbolic link. */
  | 'symlinks'
  | 'frontMatter'
  /** One value taken from the list of pages or from the site's data. */
  | 'catalog';

/** A piece of work whose inputs are tracked. It goes stale when any of them changes. */
export class Computation {
  isStale = false;
  /** The change that made it stale, for the debug log. */
  staleBecause: Dependency | undefined;
  inputs: Set<Computation> | undefined;
  dependents: Set<Computation> | undefined;
  readonly #onStale: (() => void) | undefined;

  constructor(onStale?: () => void) {
    this.#onStale = onStale;
  }

  /** Makes this stale, and all that depends on it. */
  invalidate(cause?: Dependency): void {
    if (this.isStale) return;
    this.isStale = true;
    this.staleBecause = cause;
    this.#onStale?.();
    for (const input of this.inputs ?? []) input.dependents?.delete(this);
    for (const dependent of this.dependents ?? []) dependent.invalidate(cause);
    this.inputs = undefined;
  }
}

/** A leaf of the graph: a value from outside, which can be read again to see if it has changed. */
export class Dependency extends Computation {
  readonly kind: DependencyKind;
  readonly path: string;
  readonly read: () => unknown;
  /** What `read` gave at first. */
  readonly value: unknown;

  constructor(kind: DependencyKind, path: string, read: () => unknown, onStale: () => void) {
    super(onStale);
    this.kind = kind;
    this.path = path;
    this.read = read;
    this.value = read();
  }
}
