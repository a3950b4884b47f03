// A namesake is a path that names different files from the folders of a page's sources. Where the
// trace leaves its writer open, the sources decide, or else the build says so.
import { placeAt, Problem } from '../../errors/problem.ts';
import type { Origin } from '../../render/marks.ts';
import type { RenderedPage } from '../../render/renderer.ts';
import type { Trace } from '../../render/tracing/trace.ts';
import type { Reference } from '../../scan/references.ts';
import { cached } from '../../utils/collections.ts';
import { relative } from '../../utils/paths.ts';
import type { CarriedOrigins } from './carry.ts';
import { containsLiteral, offsetsOfPath } from './literals.ts';
import { offsetOf } from './values.ts';

export interface Namesake {
  reference: Reference;
  files: readonly string[];
  /** Where each partial that holds the path has it. */
  holders: readonly Origin[];
}

interface Evidence extends CarriedOrigins {
  /** Nothing if the templates could not be made to take the same way again. */
  trace: Trace | undefined;
}

const TEMPLATES_DIFFER = 'A second render, to tell which file wrote it, gave another page.';
const HOOK_DIFFERS =
  'A hook has removed or copied such tags, so the one that is used may be wrong.';
const SORTED =
  'Equal pieces of HTML are sorted or compared, so their files may have changed places.';
const MARK_LOST = 'A helper may hide which file wrote it, so the one that is used may be wrong.';
const STYLE_TAG_OR_ATTRIBUTE = /<style\b|\bstyle\s*=|^\s*style\b/im;

function isTraced({ source, start, end }: Origin, trace: Trace): boolean {
  return [...trace.origins.values()].some((traced) => {
    return traced.source === source && traced.start < end && start < traced.end;
  });
}

/** A file of bare CSS has no tag to mark. Its paths belong to the file that writes the tag. */
function wouldBeMarked({ source }: Origin, { url, tag, attribute }: Reference): boolean {
  const isInCss = (attribute ?? tag)?.name === 'style';
  return containsLiteral(source, url) && (!isInCss || STYLE_TAG_OR_ATTRIBUTE.test(source.body));
}

/** Completes the origins of one page. */
export class NamesakeJudge {
  readonly origins: Map<number, Origin>;
  readonly warnings: Problem[] = [];
  readonly errors: Problem[] = [];
  readonly #root: string;
  readonly #rendered: RenderedPage;
  readonly #evidence: Evidence;
  readonly #countsInTemplate = new Map<string, number>();

  constructor(root: string, rendered: RenderedPage, evidence: Evidence) {
    this.#root = root;
    this.#rendered = rendered;
    this.#evidence = evidence;
    this.origins = new Map(evidence.origins);
  }

  judge(namesakes: readonly Namesake[]): void {
    const { trace, origins, doubtful, sorted } = this.#evidence;
    const unmarkedByUrl = new Map<string, Namesake[]>();
    for (const namesake of namesakes) {
      const { reference } = namesake;
      const offset = offsetOf(reference);
      if (!trace || doubtful.has(offset)) this.#judgeDoubtful(namesake);
      else if (sorted.includes(offset)) this.warnings.push(this.#problemOf(namesake, SORTED));
      else if (!origins.has(offset)) cached(unmarkedByUrl, reference.url, () => []).push(namesake);
    }

    for (const repeats of unmarkedByUrl.values()) {
      for (const namesake of repeats) this.#judgeUnmarked(namesake, repeats.length, trace!);
    }
  }

  #judgeDoubtful(namesake: Namesake): void {
    const { holders, reference } = namesake;
    if (holders.length === 1 && this.#countInTemplate(namesake) === 0) {
      this.origins.set(offsetOf(reference), holders[0]!);
    } else if (this.#evidence.trace?.html === this.#rendered.html) {
      this.warnings.push(this.#problemOf(namesake, HOOK_DIFFERS));
    } else {
      this.errors.push(this.#problemOf(namesake, TEMPLATES_DIFFER));
    }
  }

  /** It is the template's, unless a helper has given the trace HTML that it kept from before. */
  #judgeUnmarked(namesake: Namesake, repeatCount: number, trace: Trace): void {
    const { holders, reference } = namesake;
    const countInTemplate = this.#countInTemplate(namesake);
    if (repeatCount <= countInTemplate) return;
    const writers = holders.filter((holder) => wouldBeMarked(holder, reference));
    const suspect = writers.find((writer) => !isTraced(writer, trace));
    const isFromHelper =
      writers.length > 0 && trace.unmarkedResults.some((html) => html.includes(reference.url));
    if (!suspect && !isFromHelper) return;

    if (suspect && countInTemplate === 0) this.origins.set(offsetOf(reference), suspect);
    this.warnings.push(this.#problemOf(namesake, MARK_LOST));
  }

  #countInTemplate({ holders }: Namesake): number {
    const { source, start, end } = holders[0]!;
    const path = source.text.slice(start, end);
    const { text } = this.#rendered.template;
    return cached(this.#countsInTemplate, path, () => offsetsOfPath(text, path).length);
  }

  #problemOf({ reference, files, holders }: Namesake, why: string): Problem {
    const { source, start } = holders[0]!;
    const choices = files.map((file) => relative(this.#root, file));
    const problem = new Problem(`"${reference.url}" could be ${choices.join(' or ')}. ${why}`, {
      place: placeAt(source, start),
      hint: 'Wrap the path in asset() where it is written, or give the files different names.',
    });
    return Object.assign(problem, { page: this.#rendered.template.file });
  }
}
