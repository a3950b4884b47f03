// The library's own guard counts the uses of an anchor, and so refuses a long list of plain rows.
// This one measures what the document grows to.
import type { Alias, Document, YAMLMap, YAMLSeq } from 'yaml';
import { yaml } from '../utils/libraries.ts';

/** A document may grow to this many values, or to this many for each of its characters. */
const MAX_VALUES = 2_000_000;
const MAX_VALUES_PER_CHARACTER = 100;
/** A long string counts as several values. */
const CHARACTERS_PER_VALUE = 100;

export interface AliasFault {
  reason: string;
  hint: string;
  offset: number;
}

/**
 * For each merge key, the library converts the merged map's values again. With this they are
 * converted once, and keep their identity. The map itself is asked for with a third argument.
 */
function convertOnce(collection: YAMLMap | YAMLSeq): void {
  const convert = collection.toJSON.bind(collection) as (...args: unknown[]) => unknown;
  let value: unknown;
  function toJSON(key: unknown, context: unknown, type: unknown): unknown {
    if (type) return convert(key, context, type);
    value ??= convert(key, context);
    return value;
  }
  Object.assign(collection, { toJSON });
}

/** Makes a document's aliases share their values. Returns the first that cannot be followed. */
export function prepareAliases(document: Document, textLength: number): AliasFault | undefined {
  const { isAlias, isCollection, isNode, isPair, isScalar } = yaml();
  const limit = Math.max(MAX_VALUES, textLength * MAX_VALUES_PER_CHARACTER);
  const anchors = new Map<string, { size: number }>();
  let total = 0;
  let fault: AliasFault | undefined;

  function addAlias({ source: name, range }: Alias): void {
    const offset = range?.[0] ?? 0;
    const anchor = anchors.get(name);
    total += anchor?.size ?? 0;
    if (!anchor) {
      const hint = `Set "&${name}" above it. If this is text, put it in quotes.`;
      fault = { reason: `Unresolved alias: ${name}`, hint, offset };
    } else if (total > limit) {
      const reason = `Its aliases expand to more than ${limit.toLocaleString('en')} values.`;
      fault = { reason, hint: 'Nest fewer aliases in one another.', offset };
    }
  }

  function add(node: unknown): void {
    if (fault) return;
    if (isAlias(node)) return addAlias(node);
    if (isPair(node)) return [node.key, node.value].forEach(add);
    if (!isNode(node)) return;

    const totalBefore = total++;
    // An alias inside its own anchor makes a circle, which counts as one value.
    const anchor = { size: 1 };
    if (node.anchor) anchors.set(node.anchor, anchor);
    if (isScalar(node)) total += Math.floor((node.source?.length ?? 0) / CHARACTERS_PER_VALUE);
    if (isCollection(node)) {
      convertOnce(node);
      node.items.forEach(add);
    }
    anchor.size = total - totalBefore;
  }

  add(document.contents);
  return fault;
}
