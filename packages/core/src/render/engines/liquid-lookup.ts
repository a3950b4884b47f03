// Applies Liquid's own look-up options, ahead of the look-up that all engines share.
import type * as LiquidJs from 'liquidjs';
import type { Source } from '../../load/source.ts';
import type { IncludeRules } from '../../lookup/includes.ts';
import { toArray } from '../../utils/collections.ts';
import { isRelative } from '../../utils/paths.ts';
import { findIncludedFile, readInclude } from '../includes.ts';
import { findInFolders, withExtension } from '../native-options.ts';
import type { Scope } from '../scope.ts';

export interface LiquidInclude {
  name: string;
  /** The option that lists its folders. */
  kind: 'partials' | 'layouts';
  importerId: string | undefined;
}

export class LiquidLookup {
  /** The user gives templates through `templates` or `fs`, which only Liquid can read. */
  readonly hasOwnStore: boolean;
  readonly #options: LiquidJs.LiquidOptions;
  readonly #rules: IncludeRules;

  constructor(options: LiquidJs.LiquidOptions, rules: IncludeRules) {
    this.hasOwnStore = !!(options.templates ?? options.fs);
    this.#options = options;
    this.#rules = withExtension(rules, options.extname);
  }

  read(scope: Scope, { name, kind }: LiquidInclude, importer: Source): Source {
    const { root, relativeReference = true } = this.#options;
    const rules = this.#rules;
    const folders = toArray(this.#options[kind] ?? root ?? (relativeReference ? [] : '.'));
    const startsFromImporter = relativeReference && isRelative(name);
    const besideImporter = startsFromImporter && findIncludedFile(scope, name, importer, rules);
    const file = besideImporter || findInFolders(scope, name, folders, importer, rules);
    return readInclude(scope, file ?? name, importer, rules);
  }

  /**
   * The file that the user's `fs` has read unchanged, if it has. It is then treated as any other,
   * so that it is watched and its paths start from its folder.
   */
  fileOnDisk(scope: Scope, parsed: LiquidJs.Template[], importer: Source): Source | undefined {
    const token = parsed[0]?.token;
    if (!token?.file || this.#options.templates) return undefined;
    const file = findIncludedFile(scope, token.file, importer, this.#rules);
    if (!file) return undefined;
    const text = scope.project.files.bytes(scope.computation, file).toString();
    return text === token.input ? readInclude(scope, file, importer, this.#rules) : undefined;
  }
}
