// The page that is resolved may differ from its trace: a hook has changed it, or a filter has
// treated the marks as text. So the values of the two are paired, by their text and what stands
// round them.
import { readPage } from '../../markup/tags.ts';
import type { Project } from '../../project.ts';
import type { Origin } from '../../render/marks.ts';
import type { Trace } from '../../render/tracing/trace.ts';
import { scanPage } from '../../scan/references.ts';
import { cached } from '../../utils/collections.ts';
import { pairChangedValues } from './changed-values.ts';
import { type EqualValues, pairByContext } from './pair-by-context.ts';
import { type Origins, type PageValue, type ScannedPage, valuesOf } from './values.ts';

export interface CarriedOrigins {
  origins: Origins;
  /** The offsets of the values that could be any of several, from different files. */
  doubtful: ReadonlySet<number>;
}

function groupByText(values: readonly PageValue[]): Map<string, PageValue[]> {
  const groups = new Map<string, PageValue[]>();
  for (const value of values) cached(groups, value.text, () => []).push(value);
  return groups;
}

class Pairing {
  readonly origins = new Map<number, Origin>();
  readonly doubtful = new Set<number>();
  readonly #traced: Origins;
  readonly #mayBeReordered: boolean;
  readonly #paired = new Set<PageValue>();

  constructor(traced: Origins, mayBeReordered: boolean) {
    this.#traced = traced;
    this.#mayBeReordered = mayBeReordered;
  }

  pairEqualValues(traced: EqualValues, final: EqualValues): void {
    // Values that are left over are taken for copies of the last one.
    const byOrder = final.values.map((_, index) => traced.values[index] ?? traced.values.at(-1)!);
    const hasOneWriter = new Set(traced.values.map(this.#writerOf)).size === 1;
    const partners = hasOneWriter ? byOrder : this.#choosePartners(traced, final, byOrder);

    for (const [index, { offset }] of final.values.entries()) {
      const partner = partners[index]!;
      this.#paired.add(partner);
      const origin = this.#traced.get(partner.offset);
      if (origin) this.origins.set(offset, origin);
    }
  }

  /** The values that a hook has changed keep the origin of the ones that they are most like. */
  pairChanged(tracedValues: readonly PageValue[], newValues: readonly PageValue[]): void {
    const lostValues = tracedValues.filter((value) => !this.#paired.has(value));
    for (const [value, lostValue] of pairChangedValues(lostValues, newValues)) {
      const origin = this.#traced.get(lostValue.offset);
      if (origin) this.origins.set(value.offset, { ...origin, isPathOnly: true });
    }
  }

  readonly #writerOf = ({ offset }: PageValue): string => this.#traced.get(offset)?.source.id ?? '';

  #choosePartners(traced: EqualValues, final: EqualValues, byOrder: PageValue[]): PageValue[] {
    const pairs = pairByContext(traced, final, this.#writerOf);
    const byContext = final.values.map((value, index) => pairs.get(value) ?? byOrder[index]!);
    if (traced.values.length !== final.values.length) {
      const areCopied = final.values.length > traced.values.length;
      this.#doubt(final.values.filter((value) => areCopied || !pairs.has(value)));
      return byContext;
    }

    // Surroundings overrule the order only if they account for every value of each file.
    const orderWriters = byOrder.map(this.#writerOf);
    const contextWriters = byContext.map(this.#writerOf);
    const isComplete = contextWriters.toSorted().join() === orderWriters.toSorted().join();
    if (!isComplete) return byOrder;
    if (!this.#mayBeReordered) {
      this.#doubt(final.values.filter((_, index) => contextWriters[index] !== orderWriters[index]));
    }
    return byContext;
  }

  #doubt(values: readonly PageValue[]): void {
    for (const { offset } of values) this.doubtful.add(offset);
  }
}

/** The origins for `page`, from those of its trace. `renderedHtml` is the page before any hook. */
export function carryOrigins(
  project: Project,
  trace: Trace,
  page: ScannedPage,
  { renderedHtml, output }: { renderedHtml: string; output: string },
): CarriedOrigins {
  const { html } = page.markup;
  if (html === trace.html) return { origins: trace.origins, doubtful: new Set() };

  const markup = readPage(trace.html, output);
  const tracedValues = valuesOf({ markup, scan: scanPage(markup, project.attributeSources) });
  const tracedGroups = groupByText(tracedValues);

  // A hook may move tags, and a filter may sort them, which keeps the length. With any other
  // difference, the text round a value may have changed while the value stayed in its place.
  const pairing = new Pairing(trace.origins, trace.html.length === renderedHtml.length);
  const newValues: PageValue[] = [];
  for (const [text, values] of groupByText(valuesOf(page))) {
    const equalValues = tracedGroups.get(text);
    if (!equalValues) newValues.push(...values);
    else pairing.pairEqualValues({ html: trace.html, values: equalValues }, { html, values });
  }
  pairing.pairChanged(tracedValues, newValues);
  return pairing;
}
