// A page joins the bundle before the host's last plugins run, and they may still change the chunks
// and sheets that it has inlined. So inlined code is made again afterwards, from the final files.
import { applyEdits, type Edit } from '../markup/edits.ts';
import { attributeOf, bodyOf, type Markup, readPage, type Tag } from '../markup/tags.ts';
import { addAttributes, removeAttribute } from '../markup/write.ts';
import type { InlinedCode, PageContext } from './page-context.ts';

/** Finds an element again after a plugin has minified the page. Its value is `page-index`. */
const MARKER = 'data-pagewright-inline';
const MARKED_PAGE = new RegExp(`${MARKER}=["']?(\\d+)-`);

function holdsCode({ name }: Tag): boolean {
  return name === 'script' || name === 'style';
}

function replaceBody(tag: Tag, text: string): Edit {
  return { start: tag.end, end: tag.bodyEnd, text };
}

/** The code among `candidates` that an element holds. */
function findHeldCode(
  { output }: PageContext,
  body: string,
  candidates: readonly InlinedCode[],
): InlinedCode | undefined {
  const unchanged = candidates.find(({ text }) => text === body);
  if (unchanged || !output.isUnfinished(body)) return unchanged;
  // A hook has rewritten code that cannot run until the host has finished it.
  return candidates.find(({ text }) => output.isUnfinished(text));
}

/** Marks the elements that hold inlined code, in a page that other plugins are about to see. */
export function markInlinedCode(context: PageContext, html: string, pageIndex: number): string {
  const { inlinedCode, output, page } = context;
  if (inlinedCode.length === 0) return html;

  const markup = readPage(html, page.output);
  const edits: Edit[] = [];
  for (const tag of markup.tags.filter(holdsCode)) {
    const unmarked = inlinedCode.filter(({ isMarked }) => !isMarked);
    const code = findHeldCode(context, bodyOf(markup, tag), unmarked);
    if (!code) continue;

    code.isMarked = true;
    edits.push(addAttributes(tag, { [MARKER]: `${pageIndex}-${inlinedCode.indexOf(code)}` }));
    if (!code.sheetPath) continue;
    // A plugin that purges CSS would find every selector in the page itself, and keep them all.
    const url = output.url(code.sheetPath, context.urlsFrom, 'asset');
    edits.push(replaceBody(tag, `@import "${url}";`));
  }
  return applyEdits(html, edits);
}

/** The index of the page that some HTML is a copy of, if its marks say so. */
export function markedPageIndex(html: string): number | undefined {
  const index = MARKED_PAGE.exec(html)?.[1];
  return index === undefined ? undefined : Number(index);
}

async function makeAgain({ output }: PageContext, code: InlinedCode): Promise<string> {
  const isSheetGone = code.sheetPath && output.read(code.sheetPath) === undefined;
  return isSheetGone ? code.text : code.make();
}

/** Takes the marks out, and gives each marked element its new code. */
function refreshElements(
  { inlinedCode, output }: PageContext,
  markup: Markup,
  newTexts: readonly string[],
): string {
  const edits: Edit[] = [];
  for (const tag of markup.tags) {
    const marker = attributeOf(tag, MARKER);
    if (!marker) continue;
    edits.push(removeAttribute(markup, marker));

    const index = Number(marker.raw.split('-')[1]);
    const code = inlinedCode[index];
    if (!code) continue;
    const newText = newTexts[index]!;
    // Where the files have not changed, what a plugin did to the element itself is kept.
    const isOutdated = newText !== code.text || output.isUnfinished(code.text);
    if (isOutdated || code.sheetPath) edits.push(replaceBody(tag, newText));
  }
  return applyEdits(markup.html, edits);
}

/** Brings the inlined code in `html` up to date with the bundle. */
export async function refreshInlinedCode(context: PageContext, html: string): Promise<string> {
  const { inlinedCode, injectedCode, output, page } = context;
  if (inlinedCode.length === 0) return html;

  // Making the code again records these again.
  injectedCode.scripts = [];
  injectedCode.styles = [];
  const newTexts: string[] = [];
  for (const code of inlinedCode) newTexts.push(await makeAgain(context, code));

  let result = refreshElements(context, readPage(html, page.output), newTexts);
  for (const [index, { text, isMarked, sheetPath }] of inlinedCode.entries()) {
    const newText = newTexts[index]!;
    if (!isMarked && text) result = result.replace(text, () => newText);
    if (!sheetPath) continue;
    // If a plugin has dropped the mark, the page still imports the sheet as a file.
    const url = output.url(sheetPath, context.urlsFrom, 'asset');
    if (result.includes(url)) context.loadedFiles.add(sheetPath);
  }
  return result;
}
