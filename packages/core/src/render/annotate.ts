// Prepares the text of a template for its engine, so that each path can be traced to its file.
import type { Source } from '../load/source.ts';
import { type Delimiters, findTemplateCode } from '../markup/code-regions.ts';
import { applyEdits, type Edit, type Span } from '../markup/edits.ts';
import { callEdits, type CallWriter } from './calls.ts';
import { findReferenceSlots, insertMarks, markOf, type ReferenceSlot } from './marks.ts';
import type { Scope } from './scope.ts';

/** How an engine writes its code. */
export interface TemplateSyntax {
  delimiters: Delimiters;
  /** Given when `asset()` is called as in JavaScript. */
  writeCall?: CallWriter;
}

/** A page's own template needs no marks, as a path with no mark is looked up from there. */
export function needsMarks({ template, settings }: Scope, source: Source): boolean {
  if (settings.isForScript) return true;
  return !!settings.playback && (source !== template || !!settings.isLayout);
}

/** The mark for a slot, whose offsets count from the start of the file. */
export function markSlot(scope: Scope, source: Source, slot: ReferenceSlot): string {
  const markedSlot = { ...slot, source };
  if (scope.settings.isForScript) scope.markedSlots.push(markedSlot);
  return markOf(markedSlot);
}

function assetCallEdits(source: Source, codeSpans: readonly Span[], writeCall: CallWriter): Edit[] {
  function writeMarkedCall(name: string, offsetInBody: number): string {
    const offset = source.bodyOffset + offsetInBody;
    const mark = markOf({ source, start: offset, end: offset });
    return writeCall(name, mark);
  }
  return codeSpans.flatMap(({ start, end }) => {
    const code = source.body.slice(start, end);
    return callEdits(code, start, ['asset'], writeMarkedCall);
  });
}

/** A template's body, with a mark at each reference and in each call of `asset()`. */
export function annotateBody(scope: Scope, source: Source, syntax: TemplateSyntax): string {
  const { delimiters, writeCall } = syntax;
  const isMarked = needsMarks(scope, source);
  const { body, bodyOffset } = source;
  const mayHaveCalls = writeCall && body.includes('asset');
  if (!mayHaveCalls && !isMarked) return body;

  const codeSpans = findTemplateCode(body, delimiters);
  const edits = mayHaveCalls ? assetCallEdits(source, codeSpans, writeCall) : [];
  if (!isMarked) return applyEdits(body, edits);

  function markForSlotInBody(slot: ReferenceSlot): string {
    const start = bodyOffset + slot.start;
    const end = bodyOffset + slot.end;
    return markSlot(scope, source, { ...slot, start, end });
  }
  const slots = findReferenceSlots(body, codeSpans, scope.project.attributeSources);
  return insertMarks(body, slots, markForSlotInBody, edits);
}
