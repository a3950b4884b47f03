// An imported function does not get the site's data. Where it reads a key of that data and the
// script does not seem to pass one in, it would fail or print nothing in the browser.
import type * as Acorn from 'acorn';
import { type FileText, type Place, placeAt, Problem } from '../errors/problem.ts';
import type { Source } from '../load/source.ts';
import { parseWithScopes } from '../markup/free-variables.ts';
import type { Data } from '../public.ts';
import type { Scope } from '../render/scope.ts';
import { isObject } from '../utils/collections.ts';
import { acornWalk } from '../utils/libraries.ts';
import { basename } from '../utils/paths.ts';
import { escapeRegExp } from '../utils/regexp.ts';

/** A script that imports a template, and the path that it does so by. */
export interface TemplateImporter extends FileText {
  specifier: string;
}

export interface SiteDataRead {
  key: string;
  place: Place;
  /** It is a name such as `title`, which an item that is passed in may well have too. */
  isCommonKey: boolean;
}

/** What every page has, beside the user's data. */
const PAGE_KEYS = ['env', 'pages'];
/** The start of code in any engine, and what follows it on its line. */
const AFTER_CODE_START = String.raw`(?:\{[{%]|<%|[#!]\{|=(?!["'])|^\s*(?:-|if|each|\+)).*?`;

function wordPattern(key: string): string {
  return String.raw`(?<![\w$<"'-]|[^.]/|[^.]\./)${escapeRegExp(key)}(?![\w$])`;
}

function placeOfRead(key: string, sources: readonly Source[]): Place {
  const pattern = new RegExp(`${AFTER_CODE_START}${wordPattern(key)}`, 'm');
  for (const source of sources) {
    const match = pattern.exec(source.text);
    if (match) return placeAt(source, match.index + match[0].length - key.length);
  }
  return { file: sources[0]!.file };
}

/** `defaults` is the data that the function has of its own. */
export function findSiteDataReads(scope: Scope, siteData: Data, defaults: Data): SiteDataRead[] {
  return scope.dataReads.list().flatMap(({ key, source }) => {
    const isSiteKey = Object.hasOwn(siteData, key) || PAGE_KEYS.includes(key);
    if (!isSiteKey || Object.hasOwn(defaults, key)) return [];
    const place = placeOfRead(key, source ? [source] : [...scope.sources.values()]);
    return { key, place, isCommonKey: !isObject(siteData[key]) };
  });
}

function isPlainCall(callee: Acorn.AnyNode, parent: Acorn.AnyNode | undefined): boolean {
  if (parent?.type !== 'CallExpression' || parent.callee !== callee) return false;
  const [data] = parent.arguments;
  if (!data) return true;
  return (
    data.type === 'ObjectExpression' && data.properties.every(({ type }) => type === 'Property')
  );
}

/** Whether all that a script passes to a template is written out at each call. */
function showsAllData({ text, specifier }: TemplateImporter): boolean {
  const program = parseWithScopes(text)?.program;
  if (!program) return false;
  const names = new Set<string | undefined>();
  const isRequired = (node: Acorn.AnyNode | null | undefined): boolean =>
    node?.type === 'CallExpression' && (node.arguments[0] as Acorn.Literal)?.value === specifier;
  acornWalk().simple(program, {
    ImportDeclaration({ source, specifiers }) {
      if (source.value === specifier) names.add(specifiers[0]?.local.name);
    },
    VariableDeclarator({ id, init }) {
      if (isRequired(init) && id.type === 'Identifier') names.add(id.name);
    },
  });

  const uses: boolean[] = [];
  const visit = (node: Acorn.AnyNode, _state: unknown, ancestors: Acorn.Node[]): void => {
    const parent = ancestors.at(-2) as Acorn.AnyNode;
    const isUse =
      node.type === 'Identifier'
        ? names.has(node.name)
        : isRequired(node) && parent.type !== 'VariableDeclarator';
    if (isUse) uses.push(isPlainCall(node, parent));
  };
  acornWalk().ancestor(program, { Identifier: visit, CallExpression: visit });
  return uses.length > 0 && uses.every(Boolean);
}

export function siteDataWarnings(
  reads: readonly SiteDataRead[],
  importer: TemplateImporter,
): Problem[] {
  // A script that names a key is taken to pass it.
  const unnamed = reads.filter(({ key }) => !new RegExp(wordPattern(key)).test(importer.text));
  const missing = unnamed.filter(({ isCommonKey }) => !isCommonKey || showsAllData(importer));
  return missing.map(({ key, place }) => {
    const reason = `"${key}" is the site's data, which an imported function does not get.`;
    const hint =
      `Pass it in, as { ${key} } in ${basename(importer.file)}, ` +
      'or import the template with "?render".';
    return new Problem(reason, { place, hint });
  });
}
