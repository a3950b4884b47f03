// Prepares the text of a template for its engine, so that each path can be traced to its file.
import type { Source } from '../load/source.ts';
import { applyEdits, type Edit, insertAt, type Span } from '../markup/edits.ts';
import { COMPUTED, patternOfCode } from '../markup/path-patterns.ts';
import { callEdits, mayHaveCalls, PATH_FUNCTIONS, recordCall } from './calls.ts';
import { findReferenceSlots, markOf, type ReferenceSlot } from './marks.ts';
import type { Scope } from './scope.ts';
import { SHORT_MARK_LENGTH, toShortMark } from './short-marks.ts';
import { type Call, type TemplateSyntax, withoutFailure } from './template-syntax.ts';

/** No engine's code starts so. */
const PLAIN_START = /^[\w./-]+$/;
const ROOT_URL_LITERAL = /=\s*["'`]?\//;
/** A script's or link's tag, up to the delimiter that starts the code for its URL. */
const OPEN_ENTRY_URL = /<(?:script|link)\b(?:[^<>]|<%.*?%>)*\s(?:src|href)=["']?[^\w\s"'>]+\s*$/i;
/** One tag that prints an expression with a path in it, and makes no choice. Captures the code. */
const PRINTING_TAG = /^(?:<%[-=~]|\{\{-?)\s*(["'`](?:(?!%>|\}\}|\sif\s).)*?)-?(?:%>|\}\})$/s;
const MAX_TAG_LENGTH = 500;

function isOwnTemplate({ template, settings }: Scope, source: Source): boolean {
  if (settings.isForScript || settings.playback?.markedFile) return false;
  return source === template && !settings.isLayout;
}

/**
 * A path with no mark is looked up from the page's own template. So that needs marks only to tell
 * a computed URL of a page, which gets the base, from an equal one that it writes out.
 */
export function needsMarks(scope: Scope, source: Source): boolean {
  const { project, settings } = scope;
  if (settings.isForScript) return true;
  if (!settings.playback) return false;
  const { markedFile } = settings.playback;
  if (markedFile) return source.file === markedFile;
  if (!isOwnTemplate(scope, source)) return true;
  return project.host.base !== '/' && ROOT_URL_LITERAL.test(source.body);
}

/** Whether a slot is a link that is given by a name alone, such as `page.url`. */
function mayBeComputedLink({ text }: Source, { attribute, start, end }: ReferenceSlot): boolean {
  return attribute === 'href' && !text.slice(start, end).includes('/');
}

/** The mark for a slot, whose offsets count from the start of the file. */
export function markSlot(scope: Scope, source: Source, slot: ReferenceSlot): string {
  if (isOwnTemplate(scope, source) && !mayBeComputedLink(source, slot)) return '';
  const markedSlot = { ...slot, source };
  if (scope.settings.isForScript) scope.markedSlots.push(markedSlot);
  return markOf(markedSlot);
}

/** Edits that tell each call where it is. `toOffset` gives the call's offset in the file. */
export function bindCalls(
  scope: Scope,
  source: Source,
  calls: readonly Call[],
  toOffset: (call: Call) => number,
): Edit[] {
  return calls.flatMap((call) => {
    const start = toOffset(call);
    if (scope.settings.isForScript) recordCall(scope, source, { ...call, start });
    return callEdits(call, markOf({ source, start, end: start }));
  });
}

/** In `<script src="<%= require('./main.js') %>">` the call means the file's URL. */
function isEntryUrl(body: string, { name, start, javaScript }: Call): boolean {
  if (name !== 'require' || !javaScript) return false;
  const before = body.slice(Math.max(0, start - MAX_TAG_LENGTH), start);
  const after = body.slice(javaScript.list.end + 1).trimStart();
  return OPEN_ENTRY_URL.test(before) && !/^[.[(]/.test(after);
}

function editsForCalls(scope: Scope, source: Source, syntax: TemplateSyntax): Edit[] {
  const { body, bodyOffset } = source;
  const needsCalls = syntax.isJavaScript || scope.settings.isForScript;
  if (!needsCalls || !mayHaveCalls(body)) return [];
  const calls = withoutFailure(() => syntax.findCalls?.(body, PATH_FUNCTIONS) ?? []);
  for (const call of calls) call.isUrl = isEntryUrl(body, call);
  return bindCalls(scope, source, calls, (call) => bodyOffset + call.start);
}

/** A slot's value, with the pattern of each tag in it in place of that tag. */
function patternOfSlot(body: string, slot: ReferenceSlot, codeSpans: readonly Span[]): string {
  const tags = codeSpans.filter(({ start, end }) => start >= slot.start && end <= slot.end);
  const edits = tags.map(({ start, end }) => {
    const code = PRINTING_TAG.exec(body.slice(start, end))?.[1];
    // Nunjucks joins strings with a tilde.
    const text = code ? patternOfCode(code.replace(/(?<=['"]\s*)~|~(?=\s*['"])/g, '+')) : COMPUTED;
    return { start: start - slot.start, end: end - slot.start, text };
  });
  return applyEdits(body.slice(slot.start, slot.end), edits);
}

/** A template's body, with a mark at each reference and in each call of `asset()`. */
export function annotateBody(scope: Scope, source: Source, syntax: TemplateSyntax): string {
  const { body, bodyOffset } = source;
  const edits = editsForCalls(scope, source, syntax);
  if (!needsMarks(scope, source)) return applyEdits(body, edits);

  const codeSpans = withoutFailure(() => syntax.findCode(body));
  if (scope.settings.isForScript) {
    const parts = codeSpans.map(({ start, end }) => body.slice(start, end));
    scope.capturesHtml ||= parts.some((code) => syntax.mayCapture?.(code));
  }
  function editForSlot(slot: ReferenceSlot): Edit {
    const { start } = slot;
    const slotInFile = { ...slot, start: bodyOffset + start, end: bodyOffset + slot.end };
    if (scope.settings.isForScript && slot.hasCode) {
      slotInFile.pattern = patternOfSlot(body, slot, codeSpans);
    }
    const mark = markSlot(scope, source, slotInFile);
    const end = start + SHORT_MARK_LENGTH;
    const replaced = body.slice(start, end);
    const isShort = mark && scope.settings.playback?.hasShortMarks && PLAIN_START.test(replaced);
    return isShort ? { start, end, text: toShortMark(mark + replaced) } : insertAt(start, mark);
  }
  const slots = findReferenceSlots(body, codeSpans, scope.project.attributeSources);
  return applyEdits(body, [...slots.map(editForSlot), ...edits]);
}
