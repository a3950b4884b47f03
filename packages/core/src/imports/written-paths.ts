// A template that is imported as a function runs only in the browser, so the paths that it may
// print have to be found in its text.
import { isDataFile } from '../load/modules.ts';
import type { Source } from '../load/source.ts';
import { decodeEntities } from '../markup/tags.ts';
import { callsIn } from '../render/calls.ts';
import type { Origin, ReferenceSlot } from '../render/marks.ts';
import type { Scope } from '../render/scope.ts';
import type { ResolveRequest } from '../resolve/request.ts';
import { mediaUrlsIn } from '../scan/json-ld.ts';
import { urlsIn } from '../scan/references.ts';
import type { Role } from '../scan/rules.ts';
import { isPresentationAttribute } from '../scan/svg-rules.ts';

/** How a path is used, where that differs from a plain asset that must exist. */
export type PathUsage = Partial<Pick<ResolveRequest, 'role' | 'canExpand' | 'isOptional'>> & {
  /** It is written with the option `site` in front. */
  isAbsolute?: boolean;
};

export interface WrittenPath {
  path: string;
  source: Source;
  /** The path stands at or after this offset in `source`. */
  offset: number;
}

/** A string with a file extension, and perhaps a query. Captures the quote and the path. */
const QUOTED_PATH = /(["'`])([^"'`\s<>{}$]+\.\w{2,5}(?:[?#][^"'`\s]*)?)\1/g;
/** A path with a slash and a file extension, and perhaps a query. */
const BARE_PATH = /[\w@~./-]*\/[\w./-]+\.\w{2,5}(?:[?#][\w=&;-]*)?/g;
/** The start of code in any engine: `{{`, `{%`, `<%`, `${`, `#{` or `!{`. */
const ENGINE_CODE = /\{[{%]|<%|[$#!]\{/;
/** In Pug, a bar may start the line. */
const JSON_START = /^[\s|]*[[{]/;
const UP_TO_LAST_DOT = /^.*(?=\.)/;
/** The tags whose URL need not name a file. */
const LINK_TAGS = new Set(['a', 'area', 'iframe', 'link', 'meta']);

export function syntaxOf(attribute: string | undefined): 'css' | 'srcset' | 'url' {
  if (!attribute || attribute === 'style' || isPresentationAttribute(attribute)) return 'css';
  return attribute.endsWith('srcset') ? 'srcset' : 'url';
}

function roleOf(tag: string): Role {
  if (LINK_TAGS.has(tag)) return 'link';
  if (tag === 'use' || tag === 'script') return 'hint';
  if (tag === 'object' || tag === 'embed') return 'document';
  return 'asset';
}

/** Whether a slot may print a path that is written somewhere else. */
export function holdsCode(slot: ReferenceSlot & Origin): boolean {
  const { source, start, end, isCode, hasCode } = slot;
  return !!isCode || !!hasCode || ENGINE_CODE.test(source.text.slice(start, end));
}

/** Of the scripts that are marked, only JSON-LD has paths that a function can follow. */
export function isScriptCode(slot: ReferenceSlot & Origin): boolean {
  const { source, start, end } = slot;
  return isScriptBody(slot) && !JSON_START.test(source.text.slice(start, end));
}

function isScriptBody({ tag, attribute }: ReferenceSlot): boolean {
  return tag === 'script' && !attribute;
}

/** The paths in a marked attribute or element. */
export function pathsInSlot(slot: ReferenceSlot & Origin): { paths: string[]; usage: PathUsage } {
  const { source, start, end, tag, attribute, isCode } = slot;
  if (isScriptBody(slot)) {
    const paths = mediaUrlsIn(source.text.slice(start, end)).map(({ url }) => url);
    const literalPaths = paths.filter((path) => !ENGINE_CODE.test(path));
    return { paths: literalPaths, usage: { role: 'social', isOptional: true, isAbsolute: true } };
  }
  const syntax = syntaxOf(attribute);
  const value = decodeEntities(source.text.slice(start, end));
  const isLiteral = !isCode && (syntax === 'css' || !holdsCode(slot));

  let candidates: string[];
  if (isLiteral) {
    candidates = urlsIn(value, syntax).map(({ url }) => url);
  } else {
    // A value that is partly code may still come out as one of the paths that are written in it.
    candidates = value.match(BARE_PATH) ?? [];
  }
  return {
    paths: candidates.filter((path) => !ENGINE_CODE.test(path)),
    usage: {
      role: roleOf(tag),
      canExpand: syntax === 'srcset',
      isOptional: !isLiteral || !!slot.isOptional,
      isAbsolute: tag === 'meta',
    },
  };
}

/** The paths that a file gives to `asset()` and `require()` as plain strings. */
export function* pathsInCalls(
  scope: Scope,
  source: Source,
): Generator<WrittenPath & { isRequire: boolean }> {
  for (const { name, path, start, isUrl } of callsIn(scope, source)) {
    if (path) yield { path, source, offset: start, isRequire: name === 'require' && !isUrl };
  }
}

function isTemplateOrCode({ project }: Scope, path: string): boolean {
  if (isDataFile(path)) return true;
  const pathExtension = path.replace(UP_TO_LAST_DOT, '');
  return project.options.extensions.has(pathExtension);
}

function isInMarkedSlot({ markedSlots }: Scope, source: Source, quoteOffset: number): boolean {
  const pathOffset = quoteOffset + 1;
  return markedSlots.some(
    (slot) => slot.source === source && slot.start <= pathOffset && quoteOffset < slot.end,
  );
}

function quoteOffsetOf({ path, source, offset }: WrittenPath): number {
  return source.text.indexOf(path, offset) - 1;
}

/**
 * The paths outside marked slots and calls. One that is passed to a mixin or a partial is only a
 * string where it is written, so any string that looks like the name of a file counts.
 */
export function* pathsInStrings(scope: Scope, source: Source): Generator<WrittenPath> {
  const calls = [...pathsInCalls(scope, source)];
  const callOffsets = new Set(calls.map(quoteOffsetOf));
  for (const match of source.text.matchAll(QUOTED_PATH)) {
    const [, , path = ''] = match;
    const offset = match.index;
    if (isTemplateOrCode(scope, path)) continue;
    if (isInMarkedSlot(scope, source, offset)) continue;
    if (callOffsets.has(offset)) continue;
    yield { path, source, offset };
  }
}
