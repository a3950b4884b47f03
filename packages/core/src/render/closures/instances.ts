// An instance of a class is shared as it is, so it holds originals where the page has copies. No
// call of its methods comes through here, and only the text of the templates shows how it is used.
import { placeOf, Problem } from '../../errors/problem.ts';
import type { Source } from '../../load/source.ts';
import { cached, isObject } from '../../utils/collections.ts';
import { escapeRegExp } from '../../utils/regexp.ts';
import { variableOf } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import { entriesOf, itemsOf } from '../members.ts';
import type { Scope } from '../scope.ts';
import { methodsOf } from '../shared-objects.ts';
import { HeldObjects } from './held-objects.ts';
import { MISSES_ITEM, missesChangeIn } from './messages.ts';
import type { PageChanges } from './page-changes.ts';
import { reachOf } from './reach.ts';
import { isOfPrimitives } from './searches.ts';

/** The instances of a class are much alike, and a site may have thousands. */
const MAX_SAMPLES = 4;
const USED_MEMBER = /(?<=[\w$\])]\??\.)[A-Za-z_$][\w$]*/g;
const OPERATOR = String.raw`(?:\s*[=!]==?\s*|\s+(?:not\s+in|is\s+sameas|contains)\s+)`;
const SEARCH = String.raw`\.(?:indexOf|lastIndexOf|includes|has|get)\(`;
const VARIABLE = String.raw`(?!null|undefined|nil|none|true|false|blank|empty)[A-Za-z_$]`;

/** How often a method has turned out to hold no data, as that of a library's dates does. */
const emptyCounts = new WeakMap<Function, number>();
const comparedBySource = new WeakMap<Source, Map<string, boolean>>();
const membersBySource = new WeakMap<Source, ReadonlySet<string>>();

interface Finding {
  key: string;
  what: string;
  hint: string;
}

function samplesOf(instances: Iterable<object>): object[] {
  const byClass = new Map<Function, object[]>();
  for (const instance of instances) {
    const { constructor } = instance;
    const isOfUser = constructor && Reflect.get(globalThis, constructor.name) !== constructor;
    if (isOfUser) cached(byClass, constructor, () => []).push(instance);
  }
  return [...byClass.values()].flatMap((all) => all.slice(0, MAX_SAMPLES));
}

/** Patterns for the member itself, and for each variable that a template sets from it. */
function spellingsOf(key: string, text: string): string[] {
  const member = String.raw`[\w$.]*\.${escapeRegExp(key)}\b(?:\([^()]*\)|\[[^\]]*\])*`;
  const declaration = String.raw`\b(?:for|each|set|assign|const|let|var)\s+([\w$]+)(?:,\s*\w+)?`;
  const variable = String.raw`${declaration}\s*(?:=|\bin\b|\bof\b)\s*${member}(?!\.)`;
  const callback = String.raw`${member}\.\w+\(\(?([\w$]+)[^=]{0,20}=>`;
  const matches = text.matchAll(new RegExp(`${variable}|${callback}`, 'g'));
  const names = [...matches].map((match) => escapeRegExp(match[1] ?? match[2]!));
  return [member, ...names.map((name) => String.raw`(?<![\w$.])${name}\b`)];
}

function isComparedIn(source: Source, key: string): boolean {
  const answers = cached(comparedBySource, source, () => new Map());
  return cached(answers, key, () => isCompared(key, source.body));
}

function isCompared(key: string, text: string): boolean {
  const value = `(?:${spellingsOf(key, text).join('|')})`;
  const end = String.raw`(?![\w.([])`;
  const forms = [
    `${value}${OPERATOR}${VARIABLE}`,
    String.raw`[\w$\])]${OPERATOR}${value}${end}`,
    `${value}${SEARCH}${VARIABLE}`,
    String.raw`${SEARCH}${value}\)`,
    String.raw`\bif\s+(?:[\w$.]+\s+in\s+${value}${end}|${value}\s+in\s)`,
  ];
  return new RegExp(forms.join('|')).test(text);
}

class InstanceCheck {
  readonly #isolation: Isolation;
  readonly #changes: PageChanges;
  readonly #sources: readonly Source[];

  constructor({ isolation, sources }: Scope, changes: PageChanges) {
    this.#isolation = isolation;
    this.#changes = changes;
    this.#sources = [...sources.values()];
  }

  findingsOf(instance: object): Finding[] {
    const fields = entriesOf(instance).filter(([key]) => this.#isUsed(key));
    const methods = methodsOf(instance).filter(([key]) => this.#isUsed(key));
    const findings = [
      ...fields.map(([key, value]) => this.#checkField(key, value)),
      ...methods.map(([key, run]) => this.#checkMethod(key, run, instance)),
    ];
    return findings.filter((finding) => finding !== undefined);
  }

  #isUsed(key: string): boolean {
    return this.#sources.some((source) =>
      cached(membersBySource, source, () => new Set(source.body.match(USED_MEMBER))).has(key),
    );
  }

  /** Whether the page has a copy of `value`, or of one of its items. */
  #isCopied(value: object): boolean {
    const isolation = this.#isolation;
    return [value, ...itemsOf(value)].some((it) => {
      return isObject(it) && isolation.hasCopyOf(it) && variableOf(isolation, it) !== undefined;
    });
  }

  #checkComparison(key: string, values: readonly object[]): Finding | undefined {
    if (!this.#sources.some((source) => isComparedIn(source, key))) return undefined;
    if (!values.some((value) => this.#isCopied(value))) return undefined;
    const what = "gives the data's own objects, and those do not equal this page's copies.";
    return { key, what, hint: 'Compare a key, such as the slug.' };
  }

  #staleFinding(key: string, original: object): Finding {
    const name = variableOf(this.#isolation, original);
    const what = missesChangeIn(name);
    return { key, what, hint: `Read "${name}" itself, or change a list of your own.` };
  }

  #checkField(key: string, value: unknown): Finding | undefined {
    if (!isObject(value)) return undefined;
    const change = this.#changes.all().find(({ original, key: changedKey }) => {
      if (Array.isArray(original)) return original === value;
      return this.#isUsed(String(changedKey)) && HeldObjects.of(value).keys.has(original);
    });
    return change ? this.#staleFinding(key, change.original) : this.#checkComparison(key, [value]);
  }

  #checkMethod(key: string, run: Function, instance: object): Finding | undefined {
    const emptyCount = emptyCounts.get(run) ?? 0;
    if (emptyCount > MAX_SAMPLES) return undefined;
    const hasChanges = this.#changes.all().length > 0;
    const takesVariable = new RegExp(String.raw`\.${escapeRegExp(key)}\(\s*${VARIABLE}[\w$]*[,)[]`);
    const maySearch = this.#sources.some(({ body }) => takesVariable.test(body));
    const mayBeCompared = this.#sources.some((source) => isComparedIn(source, key));
    if (!hasChanges && !maySearch && !mayBeCompared) return undefined;

    const reach = reachOf(this.#isolation, run, instance);
    if (!reach.holdsData) emptyCounts.set(run, emptyCount + 1);
    const [change] = this.#changes.missedBy(reach).members;
    if (change) return this.#staleFinding(key, change.original);
    const copied = [...reach.held].filter((value) => this.#isCopied(value));
    // One by a computed key is most likely of texts.
    const comparisons = reach.comparisons.filter(
      (it) => !it.operands.some(({ keyPath }) => keyPath),
    );
    const searches = (value: object): boolean =>
      comparisons.some(({ operands }) => !isOfPrimitives(operands, HeldObjects.of(value)));
    if (!maySearch || !copied.some(searches)) return this.#checkComparison(key, copied);
    return { key, what: MISSES_ITEM, hint: 'Give it a key, such as the slug.' };
  }
}

/** Call this when an attempt has ended. */
export function warnOfInstances(scope: Scope, changes: PageChanges): void {
  const { isolation, project, sources, template } = scope;
  for (const instance of samplesOf(isolation.shared.instances)) {
    for (const { key, what, hint } of new InstanceCheck(scope, changes).findingsOf(instance)) {
      const place = placeOf(`.${key}`, [...sources.values()]) ?? { file: template.file };
      const name = `${instance.constructor.name}.${key}`;
      project.warnOnce(new Problem(`${name} ${what}`, { place, hint }));
    }
  }
}
