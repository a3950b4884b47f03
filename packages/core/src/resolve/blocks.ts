import { placeAsWritten, placeAt } from '../errors/problem.ts';
import { isMapped } from '../markup/import-maps.ts';
import { bodyOf, type Markup, scriptType, type Tag } from '../markup/tags.ts';
import type { Origin } from '../render/marks.ts';
import type { InlineBlock } from '../scan/references.ts';
import { addEntry, type CodeContext } from './code-entries.ts';
import { pageMappedNames } from './import-map-scopes.ts';
import { type BlockFile, type BlockPage, idOf, ScriptBlock } from './script-blocks.ts';
import type { Target } from './target.ts';
import { type AssetCallsByToken, hideTokens } from './token-forms.ts';

interface PageOfBlock extends Omit<BlockPage, 'isResolvedByBrowser'> {
  assetCalls: AssetCallsByToken;
}

const LEADING_SPACE = /^\s*/;
const FIRST_INDENT = /^[ \t]*(?=\S)/m;
const INDENTED_LANG = /^(?:sass|styl)/;

const BROWSER_URL = /^(?:https?:|data:|blob:|\/\/)/;

type BlockStart = Pick<BlockFile, 'lineShift' | 'columnShift'> & { line: number };

/** Where an element's content starts, with the line as the author counts it. */
function startOf(body: string, { source, start }: Origin): BlockStart {
  const [firstLineOfCode] = body.trim().split('\n', 1);
  const offset = source.text.indexOf(firstLineOfCode!, start);
  const place = placeAt(source, Math.max(offset, start));
  const writtenLine = placeAsWritten(place).line!;

  const [leadingSpace] = LEADING_SPACE.exec(body)!;
  const leadingLineCount = leadingSpace.split('\n').length - 1;
  const isOnLineOfTag = offset >= 0 && leadingLineCount === 0;
  return {
    line: writtenLine - leadingLineCount,
    lineShift: place.line! - writtenLine,
    columnShift: isOnLineOfTag ? Math.max(0, place.column! - 1 - leadingSpace.length) : 0,
  };
}

function dedent(body: string): string {
  const indent = FIRST_INDENT.exec(body)?.[0] ?? '';
  return body.replaceAll(`\n${indent}`, '\n');
}

function countRepeats(markup: Markup, tag: Tag, body: string): number {
  if (tag.name !== 'script') return 0;
  const earlierScripts = markup.tags.filter((it) => it.name === 'script' && it.start < tag.start);
  return earlierScripts.filter((it) => bodyOf(markup, it) === body).length;
}

function toBlockFile(markup: Markup, { tag, lang }: InlineBlock, origin: Origin): BlockFile {
  const body = bodyOf(markup, tag);
  const { line, ...shifts } = startOf(body, origin);
  const padding = '\n'.repeat(Math.max(0, line - 1));
  const content = INDENTED_LANG.test(lang) ? dedent(body) : body;
  return {
    ...shifts,
    code: padding + content,
    paddingLength: padding.length,
    lang,
    repeat: countRepeats(markup, tag, body),
    template: origin.source,
  };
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
  { assetCalls, ...page }: PageOfBlock,
): Promise<Target | undefined> {
  const blockFile = toBlockFile(markup, block, origin);
  if (block.tag.name === 'style') {
    const id = idOf(blockFile, block.lang);
    return addEntry(context, 'style', id, { code: hideTokens(assetCalls, blockFile.code) });
  }
  const importMapKeys = pageMappedNames(context.project, { markup, urlsFrom: page.urlsFrom });
  const script = new ScriptBlock(context, blockFile, {
    ...page,
    isResolvedByBrowser: (specifier) => isResolvedByBrowser(specifier, importMapKeys),
  });
  return script.resolve(scriptType(block.tag) === 'module');
}
