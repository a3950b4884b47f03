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
  /** The offsets of the values that the trace does not account for with certainty. */
  doubtful: ReadonlySet<number>;
  /** The offsets of equal values that a template has sorted, and that nothing tells apart. */
  sorted: readonly number[];
}

/** How the first render differs from the trace, before any hook has run. */
type Difference = 'none' | 'order' | 'text';

function sortCharacters(text: string): string {
  return Buffer.from(text).toSorted().join();
}

function differenceOf(renderedHtml: string, tracedHtml: string): Difference {
  if (renderedHtml === tracedHtml) return 'none';
  if (renderedHtml.length !== tracedHtml.length) return 'text';
  return sortCharacters(renderedHtml) === sortCharacters(tracedHtml) ? 'order' : 'text';
}

function groupByText(values: readonly PageValue[]): Map<string, PageValue[]> {
  const groups = new Map<string, PageValue[]>();
  for (const value of values) cached(groups, value.text, () => []).push(value);
  return groups;
}

class Pairing {
  readonly origins = new Map<number, Origin>();
  readonly doubtful = new Set<number>();
  readonly sorted: number[] = [];
  readonly #traced: Origins;
  readonly #difference: Difference;
  readonly #paired = new Set<PageValue>();

  constructor(traced: Origins, difference: Difference) {
    this.#traced = traced;
    this.#difference = difference;
  }

  pairEqualValues(traced: EqualValues, final: EqualValues): void {
    // Values that are left over are taken for copies of the last one.
    const byOrder = final.values.map((_, index) => traced.values[index] ?? traced.values.at(-1)!);
    const hasOneWriter = new Set(traced.values.map(this.#writerOf)).size === 1;
    const hasExtras = final.values.length > traced.values.length;
    // A hook can only have copied them, but a template may have got them from any of its files.
    if (hasExtras && this.#difference !== 'none') this.#doubt(final.values);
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
    if (this.#difference !== 'none') this.#doubt(newValues);
    const lostValues = tracedValues.filter((value) => !this.#paired.has(value));
    for (const [value, lostValue] of pairChangedValues(lostValues, newValues)) {
      const origin = this.#traced.get(lostValue.offset);
      if (origin) this.origins.set(value.offset, { ...origin, isPathOnly: true });
    }
  }

  readonly #writerOf = ({ offset }: PageValue): string => this.#traced.get(offset)?.source.id ?? '';

  #choosePartners(traced: EqualValues, final: EqualValues, byOrder: PageValue[]): PageValue[] {
    const pairs = pairByContext(traced, final, this.#writerOf, this.#difference === 'order');
    const byContext = final.values.map((value, index) => pairs.get(value) ?? byOrder[index]!);
    if (traced.values.length !== final.values.length) {
      const areCopied = final.values.length > traced.values.length;
      this.#doubt(final.values.filter((value) => areCopied || !pairs.has(value)));
      return byContext;
    }

    if (this.#difference === 'order') {
      const unpaired = final.values.filter((value) => !pairs.has(value));
      this.sorted.push(...unpaired.map(({ offset }) => offset));
    }

    // Surroundings overrule the order only if they account for every value of each file.
    const orderWriters = byOrder.map(this.#writerOf);
    const contextWriters = byContext.map(this.#writerOf);
    const isComplete = contextWriters.toSorted().join() === orderWriters.toSorted().join();
    // With other text changed too, the surroundings may be what has moved.
    const isSure = this.#difference === 'none' || isComplete === (this.#difference === 'order');
    if (!isSure) {
      this.#doubt(final.values.filter((_, index) => contextWriters[index] !== orderWriters[index]));
    }
    return isComplete ? byContext : byOrder;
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
  if (html === trace.html) return { origins: trace.origins, doubtful: new Set(), sorted: [] };

  const markup = readPage(trace.html, output);
  const tracedValues = valuesOf({ markup, scan: scanPage(markup, project.attributeSources) });
  const tracedGroups = groupByText(tracedValues);

  const pairing = new Pairing(trace.origins, differenceOf(renderedHtml, trace.html));
  const newValues: PageValue[] = [];
  for (const [text, values] of groupByText(valuesOf(page))) {
    const equalValues = tracedGroups.get(text);
    if (!equalValues) newValues.push(...values);
    else pairing.pairEqualValues({ html: trace.html, values: equalValues }, { html, values });
  }
  pairing.pairChanged(tracedValues, newValues);
  return pairing;
}
