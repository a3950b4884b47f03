// Pieces of HTML that are equal but for their files differ in a trace, by their marks. A template
// that compares them then takes the other branch there, and that may print the same text.
import type { Source } from '../../load/source.ts';
import type { Trace } from '../../render/tracing/trace.ts';
import { escapeRegExp } from '../../utils/regexp.ts';
import type { Namesake } from './namesakes.ts';
import { offsetOf } from './values.ts';

/** A block or an include whose HTML is kept, and not just printed. */
const CAPTURE =
  /\bend(?:set|capture|macro)\b|(?<!(?:<%[-~]|\{\{-?)\s*(?:await\s+)?)\b(?:include\w*|capture\w*)\(/;
const OPERAND = String.raw`(?!(?:null|nil|none|undefined|true|false|empty|blank)\b)([a-z_$][\w$]*)`;
const SUFFIX = String.raw`(?:\[[^\]]*\]|\([^()]*\)|\s*\|\s*\w+|\.\w+\(\))*`;
const OPERATOR = String.raw`\s*(?:[=!]==?|\bis (?:not )?(?:sameas|same as|equalto|eq)\b\(?)\s*`;
/** Captures the names on both sides. One with a key, such as `page.url`, is taken for data. */
const EQUALITY = new RegExp(
  String.raw`(?<![\w$.'"])${OPERAND}${SUFFIX}${OPERATOR}${OPERAND}${SUFFIX}(?![\w$.])`,
  'gi',
);
const TAG_START = /\{[{%]|<%/g;
const END_OF_CHOICE = /\bend(?:if|unless)\b|\{\{\s*\/if|<%[-_]?\s*\}\s*[-_]?%>|$/;
const END_OF_TAG = /[}%]\}|%>|$/;
const OTHER_BRANCH = /\belse?(?:if)?\b|\?[^.]/;
const CODE = /\{[{%]|<%|[#!]\{/;

/** The conditional round an offset: a block up to its end, or else the one tag. */
function choiceAround(body: string, offset: number): [before: string, after: string] {
  const start = [...body.slice(0, offset).matchAll(TAG_START)].at(-1)?.index ?? 0;
  const before = body.slice(start, offset);
  const rest = body.slice(offset);
  const isBlock = /(?:[%#][-_]?|[{};])\s*(?:if|unless|elif|els(?:e ?)?if)\b/.test(before);
  return [before, rest.slice(0, rest.search(isBlock ? END_OF_CHOICE : END_OF_TAG))];
}

/** Whether a comparison of two variables decides which of them is used. */
function choosesByEquality({ body }: Source): boolean {
  return [...body.matchAll(EQUALITY)].some(({ 0: comparison, 1: left, 2: right, index }) => {
    const [before, after] = choiceAround(body, index);
    const branches = before + after.slice(comparison.length);
    const names = [left!, right!].map(escapeRegExp).join('|');
    const operand = new RegExp(
      String.raw`(?:[{%][-~=]?|[?:=+~]|else|return)\s*(?:${names})\b(?!\.)`,
    );
    return OTHER_BRANCH.test(branches) && operand.test(branches);
  });
}

/** Two files with no code in them give equal pieces only if their texts are equal. */
function mayGiveEqualPieces({ holders, reference }: Namesake, template: Source): boolean {
  const bodies = holders.map(({ source }) => source.body.trim());
  if (template.body.includes(reference.url)) bodies.push(template.body);
  const hasCode = bodies.some((body) => CODE.test(body));
  return bodies.length > 1 && (hasCode || new Set(bodies).size < bodies.length);
}

/** The offsets of the namesakes that a comparison may have chosen. The template comes first. */
export function findComparedNamesakes(
  namesakes: readonly Namesake[],
  sources: readonly Source[],
  trace: Trace,
): number[] {
  const candidates = namesakes.filter((it) => mayGiveEqualPieces(it, sources[0]!));
  if (candidates.length === 0) return [];
  const capturesHtml = sources.some(({ body }) => CAPTURE.test(body));
  const mayBeChosen = trace.mayHaveChosen || (capturesHtml && sources.some(choosesByEquality));
  return mayBeChosen ? candidates.map(({ reference }) => offsetOf(reference)) : [];
}
