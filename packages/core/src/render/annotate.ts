// Prepares the text of a template for its engine, so that each path can be traced to its file.
import type { Source } from '../load/source.ts';
import { type Delimiters, findTemplateCode } from '../markup/code-regions.ts';
import { applyEdits, type Edit, type Span } from '../markup/edits.ts';
import type { AttributeSource } from '../public.ts';
import { callEdits, type CallWriter } from './calls.ts';
import { findReferenceSlots, insertMarks, markOf, type ReferenceSlot } from './marks.ts';

interface AnnotateOptions {
  delimiters: Delimiters;
  writeCall?: CallWriter;
  needsMarks: boolean;
  /** Gives the mark for a slot, whose offsets count from the start of the file. */
  markFor(slot: ReferenceSlot): string;
  extraSources: readonly AttributeSource[];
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
export function annotateBody(source: Source, options: AnnotateOptions): string {
  const { delimiters, writeCall, needsMarks, markFor, extraSources } = options;
  const { body, bodyOffset } = source;
  const mayHaveCalls = writeCall && body.includes('asset');
  if (!mayHaveCalls && !needsMarks) return body;

  const codeSpans = findTemplateCode(body, delimiters);
  const edits = mayHaveCalls ? assetCallEdits(source, codeSpans, writeCall) : [];
  if (!needsMarks) return applyEdits(body, edits);

  function markForSlotInBody(slot: ReferenceSlot): string {
    const start = bodyOffset + slot.start;
    const end = bodyOffset + slot.end;
    return markFor({ ...slot, start, end });
  }
  const slots = findReferenceSlots(body, codeSpans, extraSources);
  return insertMarks(body, slots, markForSlotInBody, edits);
}
