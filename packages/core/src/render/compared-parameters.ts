import { cached } from '../utils/collections.ts';
import { isProperty, labelOf, type Token, tokensOf } from './javascript.ts';

const LOOK_UP_METHODS = new Set(['indexOf', 'lastIndexOf', 'includes', 'has', 'get']);
const MAY_COMPARE = /[=!]=|\.(?:indexOf|lastIndexOf|includes|has|get)\(/;
const EQUALITY = '==/!=/===/!==';
/** After one of these, a name is not the whole operand. */
const ACCESS_LABELS = new Set(['.', '?.', '[', '(']);

const results = new WeakMap<Function, ReadonlySet<number>>();

/** Gives nothing if a parameter is more than a name. */
function parameterNames(tokens: readonly Token[]): unknown[] {
  const labels = tokens.map(labelOf);
  const start = labels.findIndex((label) => label === '(' || label === '=>');
  if (labels[start] === '=>') return [tokens[start - 1]?.value];
  const list = tokens.slice(start + 1, labels.indexOf(')', start));
  const names = list.filter((token) => labelOf(token) !== ',');
  return names.every((token) => labelOf(token) === 'name') ? names.map(({ value }) => value) : [];
}

function isVariable(token: Token | undefined): boolean {
  return labelOf(token) === 'name' && token!.value !== 'undefined';
}

function isCompared(tokens: readonly Token[], index: number): boolean {
  const [before, after] = [tokens[index - 1], tokens[index + 1]];
  const isOperand = !isProperty(tokens, index) && labelOf(before) !== 'typeof';
  if (!isOperand || ACCESS_LABELS.has(labelOf(after))) return false;
  if (labelOf(after) === EQUALITY) return isVariable(tokens[index + 2]);
  if (labelOf(before) === EQUALITY) return true;
  return labelOf(before) === '(' && LOOK_UP_METHODS.has(String(tokens[index - 2]?.value));
}

/** The indexes of the parameters that a function compares by identity, or uses as keys. */
export function comparedParameters(run: Function): ReadonlySet<number> {
  return cached(results, run, () => {
    const code = Function.prototype.toString.call(run);
    const tokens = MAY_COMPARE.test(code) ? tokensOf(code) : [];
    const names = parameterNames(tokens);
    const uses = tokens.filter((token, index) => isVariable(token) && isCompared(tokens, index));
    return new Set(uses.map(({ value }) => names.indexOf(value)).filter((index) => index >= 0));
  });
}
