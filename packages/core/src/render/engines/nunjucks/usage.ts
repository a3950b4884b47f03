// Finds what a template uses, so that a script that imports it gets that and no more.
import type { Place } from '../../../errors/problem.ts';
import type { Source } from '../../../load/source.ts';
import type { Data } from '../../../public.ts';
import { throwNotImportable } from '../../functions.ts';
import { matchesInCode } from '../../javascript.ts';
import type { CompiledFile } from '../../link-files.ts';
import type { Scope } from '../../scope.ts';
import type { NunjucksEnvironment, NunjucksModule } from './types.ts';

const INCLUDE_NODE_TYPES = ['Include', 'Extends', 'Import', 'FromImport'];
const FILTER_NAME = /env\.getFilter\("(.*?)"\)/g;
const VARIABLE_NAME = /runtime\.contextOrFrameLookup\(context, frame, "(.*?)"\)/g;
const SET_NAME = /(?:frame\.set|context\.setVariable)\("(.*?)"/g;

/** The templates that `source` names with a plain string. */
export function findIncludes(
  source: Source,
  nunjucks: NunjucksModule,
  env: NunjucksEnvironment,
): CompiledFile['includes'] {
  const { parser, nodes } = nunjucks;
  const tree = parser.parse(source.body, env.extensionsList, env.opts);
  const trees = [tree];
  // `findAll` does not look into a `{% set %}` block. The loop also visits what it adds.
  for (const parent of trees) {
    const assignments = parent.findAll(nodes.Set);
    trees.push(...assignments.flatMap(({ body }) => body ?? []));
  }
  const tags = INCLUDE_NODE_TYPES.flatMap((type) =>
    trees.flatMap((each) => each.findAll(nodes[type])),
  );
  const literalTags = tags.filter((tag) => tag.template.constructor === nodes.Literal);
  return literalTags.map((tag) => ({
    name: String(tag.template.value),
    isOptional: !!tag.ignoreMissing,
  }));
}

/** Collects the filters and globals that generated code refers to. */
export class NunjucksUsage {
  readonly filters = new Map<string, Place>();
  readonly #globalNames = new Set<string>();
  readonly #allGlobals: Data;
  readonly #scope: Scope;

  constructor(allGlobals: Data, scope: Scope) {
    this.#allGlobals = allGlobals;
    this.#scope = scope;
  }

  scan(generatedCode: string, source: Source): void {
    for (const [, name = ''] of matchesInCode(generatedCode, FILTER_NAME)) {
      this.filters.set(name, this.#scope.stack.placeOf(name, source));
    }
    for (const [, name = ''] of matchesInCode(generatedCode, VARIABLE_NAME)) {
      if (Object.hasOwn(this.#allGlobals, name)) this.#globalNames.add(name);
      else this.#scope.dataReads.add(name, source);
    }
    for (const [, name = ''] of matchesInCode(generatedCode, SET_NAME)) {
      this.#scope.dataReads.addOwn(name);
    }
  }

  /** The globals that are used. They go into the script as JSON, so a function is an error. */
  serializableGlobals(): Data {
    const entries: [string, unknown][] = [];
    for (const name of this.#globalNames) {
      const value = this.#allGlobals[name];
      if (typeof value === 'function') throwNotImportable(name, this.#scope.stack.placeOf(name));
      entries.push([name, value]);
    }
    return Object.fromEntries(entries);
  }
}
