import { placeAt, Problem } from '../errors/problem.ts';
import { htmlparser } from '../utils/libraries.ts';
import { relative } from '../utils/paths.ts';

export interface SvgElement {
  name: string;
  attributes: Record<string, string>;
  children: (SvgElement | string)[];
}

/** A doctype, with the declarations in square brackets that it may hold. */
const DOCTYPE = /<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>/i;
const ENTITY_DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(["'])(.*?)\2\s*>/gs;
const ENTITY_REFERENCE = /&[\w.-]+;/g;
const ALL_BUT_NEWLINES = /[^\n]/g;
const SVG_PREFIX = /^svg:/;

/** Expands the entities that `doctype` declares, but not those within each other. */
function expandEntities(text: string, doctype: string): string {
  const values = new Map<string, string>();
  for (const [, name, , value] of doctype.matchAll(ENTITY_DECLARATION)) {
    values.set(`&${name};`, value!);
  }
  return text.replace(ENTITY_REFERENCE, (entity) => values.get(entity) ?? entity);
}

/** The doctype's entities are expanded first, as Illustrator declares its namespaces that way. */
function removeDoctype(text: string): string {
  const match = DOCTYPE.exec(text);
  if (!match) return text;
  const [doctype] = match;
  const before = text.slice(0, match.index);
  const after = text.slice(match.index + doctype.length);
  // The line breaks stay, so that an error names the right line.
  const lineBreaks = doctype.replace(ALL_BUT_NEWLINES, '');
  return before + lineBreaks + expandEntities(after, doctype);
}

/** Gives the elements at the top level of the document. */
function parseXml(text: string, onUnclosed: (name: string, offset: number) => void): SvgElement[] {
  const document: SvgElement = { name: '', attributes: {}, children: [] };
  const stack = [{ element: document, offset: 0 }];

  function append(child: SvgElement | string): void {
    const parent = stack.at(-1)!.element;
    parent.children.push(child);
  }
  function onopentag(name: string, attributes: Record<string, string>): void {
    const element = { name: name.replace(SVG_PREFIX, ''), attributes, children: [] };
    append(element);
    stack.push({ element, offset: parser.startIndex });
  }
  function onclosetag(name: string, isImplied: boolean): void {
    const { offset } = stack.pop()!;
    // htmlparser2 calls the end of `<path/>` implied, as it does that of an unclosed element.
    const isInOpenTag = offset === parser.startIndex;
    const isSelfClosing = isInOpenTag && text.startsWith('/>', parser.endIndex - 1);
    if (isImplied && !isSelfClosing) onUnclosed(name, offset);
  }

  const { Parser } = htmlparser();
  const parser = new Parser({ onopentag, ontext: append, onclosetag }, { xmlMode: true });
  parser.end(text);
  return document.children.filter((child) => typeof child !== 'string');
}

/** Reads an SVG as XML. The prolog, doctype and comments are dropped, and CDATA becomes text. */
export function parseSvg(source: string, file: string, root: string): SvgElement {
  const text = removeDoctype(source);
  function fail(reason: string, offset: number): never {
    const { line } = placeAt({ file, text }, offset);
    throw new Problem(`${relative(root, file)} is not a valid SVG: ${reason} (line ${line}).`);
  }

  const elements = parseXml(text, (name, offset) => fail(`<${name}> is never closed`, offset));
  const [svg] = elements;
  if (svg?.name !== 'svg' || elements.length > 1) {
    fail('it does not have one <svg> at its root', 0);
  }
  return svg;
}
