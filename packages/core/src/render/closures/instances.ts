// An instance of a class is shared as it is, so it holds originals where the page has copies. No
// call of its methods comes through here, and only the code of the templates shows how it is used.
import { placeOf, Problem } from '../../errors/problem.ts';
import { cached, isObject } from '../../utils/collections.ts';
import { addPartsOfData, placeOfInstance, variableOf } from '../identity.ts';
import type { Isolation } from '../isolate.ts';
import { entriesOf, type Entry, isCollection } from '../members.ts';
import type { Scope } from '../scope.ts';
import { groupByClass, isOfUsersClass, methodsOf } from '../shared-objects.ts';
import { hasWord } from '../template-syntax.ts';
import { CodeOutline } from './code-outline.ts';
import { HeldObjects, isWeak } from './held-objects.ts';
import { MISSES_ITEM, missesChangeIn } from './messages.ts';
import type { PageChanges } from './page-changes.ts';
import { reachOf } from './reach.ts';
import { isOfPrimitives } from './searches.ts';

/** The methods of a class's instances are much alike, and a site may have thousands. */
const MAX_SAMPLES = 4;
const GIVES_ORIGINALS = "gives the data's own objects, and those do not equal this page's copies.";
const SHARES_CHANGES = 'shares a part of the plain data, so any change to that reaches all pages.';
const COMPARE_KEY = 'Compare a key, such as the slug.';

/** How often a method has turned out to hold no data, as that of a library's dates does. */
const emptyCounts = new WeakMap<Function, number>();

interface Finding {
  /** Nothing if the templates use the instance as a whole. */
  key: string | undefined;
  what: string;
  hint: string;
}

/** With those that it inherits, as from `Object.create(defaults)`. */
function fieldsOf(holder: object | null): Entry[] {
  return holder ? [...entriesOf(holder), ...fieldsOf(Object.getPrototypeOf(holder))] : [];
}

/** The instances of one render. */
class InstanceCheck {
  readonly #scope: Scope;
  readonly #isolation: Isolation;
  readonly #changes: PageChanges;
  readonly #comparedByKey = new Map<string, Map<HeldObjects, boolean>>();
  /** Later pages get their copies from these. */
  readonly #changedOriginals: readonly object[];
  #outline: CodeOutline | undefined;

  constructor(scope: Scope, changes: PageChanges) {
    this.#scope = scope;
    this.#isolation = scope.isolation;
    this.#changes = changes;
    const changed = scope.isolation.shared.changedObjects();
    this.#changedOriginals = changed.filter((object) => variableOf(scope.isolation, object));
  }

  /** The lexers run only for an instance that holds data. */
  get #code(): CodeOutline {
    this.#outline ??= new CodeOutline(this.#scope.syntaxes);
    return this.#outline;
  }

  findingsOf(instances: readonly object[]): Finding[] {
    addPartsOfData(this.#isolation);
    const findings = instances.flatMap((instance, index) => {
      const fields = fieldsOf(instance).filter(([key]) => this.#mayUse(instance, key));
      const ofFields = fields.map(([key, value]) => this.#checkField(key, value));
      if (index >= MAX_SAMPLES || !isOfUsersClass(instance)) return ofFields;
      const methods = methodsOf(instance).filter(([key]) => this.#mayUse(instance, key));
      return [...ofFields, ...methods.map(([key, run]) => this.#checkMethod(key, run, instance))];
    });
    const byKey = new Map(findings.filter((it) => it !== undefined).map((it) => [it.key, it]));
    return byKey.size > 0 ? [...byKey.values()] : this.#checkWhole(instances[0]!);
  }

  #isNamed(word: string): boolean {
    return [...this.#scope.syntaxes.keys()].some((source) => hasWord(source, word));
  }

  /** The key alone may be a variable's name. */
  #mayUse(instance: object, key: string): boolean {
    if (!this.#isNamed(key)) return false;
    const name = placeOfInstance(instance)?.key;
    if (name === undefined || this.#isNamed(name)) return true;
    return [...this.#scope.syntaxes.keys()].some(({ body }) => body.includes(`.${key}`));
  }

  /** Whether the page may have a copy of one of them, by another way than the instance. */
  #hasCopyAmong({ keys }: HeldObjects): boolean {
    const isolation = this.#isolation;
    // Each page has a copy of the variables themselves, whether or not it uses them.
    const variables = [...isolation.watched].map((copy) => isolation.originalOf(copy));
    const usedVariables = variables.filter((it) => this.#isUsedVariable(it));
    for (const object of keys.keys()) {
      if (variableOf(isolation, object) === undefined) continue;
      if (this.#isUsedVariable(object)) return true;
      if (!variables.includes(object)) {
        if (isolation.hasCopyOf(object)) return true;
      } else if (usedVariables.some((it) => HeldObjects.of(it).keys.has(object))) return true;
    }
    return false;
  }

  #isUsedVariable(original: object): boolean {
    return this.#code.has(variableOf(this.#isolation, original) ?? '');
  }

  #isCompared(held: HeldObjects, key: string): boolean {
    const answers = cached(this.#comparedByKey, key, () => new Map());
    return cached(
      answers,
      held,
      () => this.#code.mayCompare(held, key) && this.#hasCopyAmong(held),
    );
  }

  #checkComparison(key: string, values: readonly object[]): Finding | undefined {
    const isCompared = values.some((value) => {
      const held = HeldObjects.of(value);
      if (!held.hasData || !this.#code.has(key)) return false;
      return !this.#code.readsOnlyPrimitivesOf(key, held) && this.#isCompared(held, key);
    });
    return isCompared ? { key, what: GIVES_ORIGINALS, hint: COMPARE_KEY } : undefined;
  }

  /** A loop over it, or a computed key, names none of its members. */
  #checkWhole(instance: object): Finding[] {
    const { key: name, isItem } = placeOfInstance(instance) ?? {};
    // The name of its list says nothing of how an item is used.
    if (name === undefined || isItem || !this.#isNamed(name)) return [];
    const held = HeldObjects.of(instance);
    if (isWeak(instance)) {
      const misses = ['get', 'has'].some((it) => this.#code.mayPassObjectTo(`${name}.${it}`, held));
      return misses ? [{ key: undefined, what: MISSES_ITEM, hint: 'Use a Map or a Set.' }] : [];
    }
    if (!held.hasData) return [];
    const isList = Array.isArray(instance) || isCollection(instance);
    if (!(isList || this.#code.usesAsWhole(name)) || !this.#isCompared(held, name)) return [];
    return [{ key: undefined, what: GIVES_ORIGINALS, hint: COMPARE_KEY }];
  }

  #staleFinding(key: string, original: object): Finding | undefined {
    if (!this.#code.has(key)) return undefined;
    const name = variableOf(this.#isolation, original);
    const what = missesChangeIn(name);
    return { key, what, hint: `Read "${name}" itself, or change a list of your own.` };
  }

  #checkLeak(key: string, values: readonly object[]): Finding | undefined {
    const leaks = values.map(HeldObjects.of).some((held) => {
      if (!held.hasData || !this.#code.has(key)) return false;
      if (this.#changedOriginals.some((original) => held.keys.has(original))) return true;
      return this.#code.mayChangeThrough(key, held);
    });
    return leaks ? { key, what: SHARES_CHANGES, hint: 'Change a copy of it.' } : undefined;
  }

  #checkField(key: string, value: unknown): Finding | undefined {
    if (!isObject(value)) return undefined;
    const leak = this.#checkLeak(key, [value]);
    if (leak) return leak;

    const change = this.#changes.all().find(({ original, key: changedKey }) => {
      if (Array.isArray(original)) return original === value;
      return this.#isNamed(String(changedKey)) && HeldObjects.of(value).keys.has(original);
    });
    return change ? this.#staleFinding(key, change.original) : this.#checkComparison(key, [value]);
  }

  #checkMethod(key: string, run: Function, instance: object): Finding | undefined {
    const emptyCount = emptyCounts.get(run) ?? 0;
    if (emptyCount > MAX_SAMPLES) return undefined;
    const reach = reachOf(this.#isolation, run, instance);
    if (!reach.holdsData) {
      emptyCounts.set(run, emptyCount + 1);
      return undefined;
    }

    const holders = [...reach.members.keys()].filter((it) => variableOf(this.#isolation, it));
    const leak = this.#checkLeak(key, [...reach.held, ...holders]);
    if (leak) return leak;
    const [change] = this.#changes.missedBy(reach).members;
    if (change) return this.#staleFinding(key, change.original);
    // One by a computed key is most likely of texts.
    const comparisons = reach.comparisons.filter(
      (it) => !it.operands.some(({ keyPath }) => keyPath),
    );
    const missesItem = (held: HeldObjects): boolean =>
      comparisons.some(({ operands }) => !isOfPrimitives(operands, held)) &&
      this.#code.mayPassObjectTo(key, held) &&
      this.#hasCopyAmong(held);
    const values = [...reach.held];
    if (!values.map(HeldObjects.of).some(missesItem)) return this.#checkComparison(key, values);
    return { key, what: MISSES_ITEM, hint: 'Give it a key, such as the slug.' };
  }
}

/** Call this when an attempt has ended. */
export function warnOfInstances(scope: Scope, changes: PageChanges): void {
  const { isolation, project, sources, template } = scope;
  if (isolation.shared.instances.size === 0) return;
  const files = [...sources.values()];
  const check = new InstanceCheck(scope, changes);
  for (const [className, instances] of groupByClass(isolation.shared.instances)) {
    for (const { key, what, hint } of check.findingsOf(instances)) {
      const word = key ?? placeOfInstance(instances[0]!)!.key;
      const place = placeOf(`.${word}`, files) ?? placeOf(word, files) ?? { file: template.file };
      const name = key ? `${className}.${key}` : className;
      project.warnOnce(new Problem(`${name} ${what}`, { place, hint }));
    }
  }
}
