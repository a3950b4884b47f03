import { placeAt, Problem } from '../errors/problem.ts';
import { htmlparser } from '../utils/libraries.ts';
import { relative } from '../utils/paths.ts';

export interface SvgElement {
  name: string;
  attributes: Record<string, string>;
  children: (SvgElement | string)[];
}

/** Illustrator declares its namespaces as entities in the doctype. They are expanded once, not within each other. */
function withoutDoctype(text: string): string {
  const doctype = /<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>/i.exec(text);
  if (!doctype) return text;
  const declared = doctype[0].matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])(.*?)\2\s*>/gs);
  const entities = new Map([...declared].map(([, name, , value]) => [`&${name};`, value!]));
  const rest = text
    .slice(doctype.index + doctype[0].length)
    .replace(/&[\w.-]+;/g, (entity) => entities.get(entity) ?? entity);
  return text.slice(0, doctype.index) + doctype[0].replace(/[^\n]/g, '') + rest;
}

/** Reads an SVG file as XML. The prolog, the doctype and comments are dropped, and CDATA becomes text. */
export function parseSvg(original: string, file: string, root: string): SvgElement {
  const text = withoutDoctype(original);
  const top: SvgElement = { name: '', attributes: {}, children: [] };
  const open = [{ element: top, offset: 0 }];
  const fail = (reason: string, offset: number): never => {
    throw new Problem(
      `${relative(root, file)} is not a valid SVG: ${reason} (line ${placeAt({ file, text }, offset).line}).`,
    );
  };
  const { Parser } = htmlparser();
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const element = { name: name.replace(/^svg:/, ''), attributes, children: [] };
        open.at(-1)!.element.children.push(element);
        open.push({ element, offset: parser.startIndex });
      },
      ontext: (content) => void open.at(-1)!.element.children.push(content),
      onclosetag(name, isImplied) {
        const { offset } = open.pop()!;
        const isSelfClosing =
          offset === parser.startIndex && text.startsWith('/>', parser.endIndex - 1);
        if (isImplied && !isSelfClosing) fail(`<${name}> is never closed`, offset);
      },
    },
    { xmlMode: true },
  );
  parser.end(text);
  const [svg, second] = top.children.filter((child) => typeof child !== 'string');
  return svg?.name === 'svg' && !second ? svg : fail('it does not have one <svg> at its root', 0);
}
