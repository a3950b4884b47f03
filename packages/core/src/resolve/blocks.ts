import { placeAt } from '../errors/problem.ts';
import { isMapped, mappedNamesOf } from '../markup/import-maps.ts';
import { bodyOf, type Markup, scriptType } from '../markup/tags.ts';
import type { Origin } from '../render/marks.ts';
import type { InlineBlock } from '../scan/references.ts';
import { addEntry, type CodeContext } from './code-entries.ts';
import { type BlockFile, type BlockPage, idOf, ScriptBlock } from './script-blocks.ts';
import type { Target } from './target.ts';

const LEADING_SPACE = /^\s*/;
const FIRST_INDENT = /^[ \t]*(?=\S)/m;
const INDENTED_LANG = /^(?:sass|styl)/;

const BROWSER_URL = /^(?:https?:|data:|blob:|\/\/)/;

/** The line of the template on which an element's content starts. */
function startLineOf(body: string, { source, start }: Origin): number {
  const [firstLineOfCode] = body.trim().split('\n', 1);
  const offset = source.text.indexOf(firstLineOfCode!, start);
  const { line } = placeAt(source, Math.max(offset, start));

  const [leadingSpace] = LEADING_SPACE.exec(body)!;
  const leadingLineCount = leadingSpace.split('\n').length - 1;
  return line! - leadingLineCount;
}

function dedent(body: string): string {
  const indent = FIRST_INDENT.exec(body)?.[0] ?? '';
  return body.replaceAll(`\n${indent}`, '\n');
}

function toBlockFile(markup: Markup, { tag, lang }: InlineBlock, origin: Origin): BlockFile {
  const body = bodyOf(markup, tag);
  const startLine = startLineOf(body, origin);
  const padding = '\n'.repeat(Math.max(0, startLine - 1));
  const content = INDENTED_LANG.test(lang) ? dedent(body) : body;
  return { code: padding + content, paddingLength: padding.length, lang, template: origin.source };
}

/** Whether an import is left to the browser, being a URL or a name in the page's import map. */
function isResolvedByBrowser(specifier: string, importMapKeys: string[]): boolean {
  return BROWSER_URL.test(specifier) || isMapped(specifier, importMapKeys);
}

/**
 * Gives the content of a script or style element to the host. Gives nothing for a script that
 * stays as it is written.
 */
export async function resolveBlock(
  context: CodeContext,
  markup: Markup,
  block: InlineBlock,
  origin: Origin,
  page: Omit<BlockPage, 'isResolvedByBrowser'>,
): Promise<Target | undefined> {
  const blockFile = toBlockFile(markup, block, origin);
  if (block.tag.name === 'style') {
    const id = idOf(blockFile, block.lang);
    return addEntry(context, 'style', id, { code: blockFile.code });
  }
  const importMapKeys = mappedNamesOf(markup);
  const script = new ScriptBlock(context, blockFile, {
    ...page,
    isResolvedByBrowser: (specifier) => isResolvedByBrowser(specifier, importMapKeys),
  });
  return script.resolve(scriptType(block.tag) === 'module');
}
