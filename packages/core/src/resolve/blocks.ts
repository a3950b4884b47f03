import { type Place, placeAt, Problem } from '../errors/problem.ts';
import type { Source } from '../load/source.ts';
import { bodyOf, type Markup, scriptType } from '../markup/tags.ts';
import type { Project } from '../project.ts';
import type { Origin } from '../render/marks.ts';
import type { InlineBlock } from '../scan/references.ts';
import { digest } from '../utils/hash.ts';
import { addEntry, type CodeContext } from './code-entries.ts';
import { inspectScriptOrFail, needsBundling, type ScriptInfo } from './script-kind.ts';
import type { Target } from './target.ts';

/** The content of a script or style element, as a file of its own. */
interface BlockFile {
  /** Starts with empty lines, so that the host's errors name the line in the template. */
  code: string;
  lang: string;
  template: Source;
}

const LEADING_SPACE = /^\s*/;
const FIRST_INDENT = /^[ \t]*(?=\S)/m;
const INDENTED_LANG = /^(?:sass|styl)/;
/** `{%`, `<%`, `<?` or `{{ name`, left in the page for a server to fill in. */
const SERVER_TAG = /\{%|<[%?]|\{\{\s*[\w$]/;
const BROWSER_URL = /^(?:https?:|data:|blob:|\/\/)/;
/** `import.meta.env`, `import.meta.glob` and `new URL(…, import.meta.url)`. */
const IMPORT_META_FOR_HOST = /\bimport\.meta\.(?:env|glob)|import\.meta\.url\s*\)/;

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
  return { code: padding + content, lang, template: origin.source };
}

/** The id is a path beside the template, so that relative imports start from its folder. */
function idOf({ code, template }: BlockFile, extension: string): string {
  return `${template.file}.${digest(code, 8)}.${extension}`;
}

function compileToJs({ host }: Project, { code, lang, template }: BlockFile): Promise<string> {
  const { file, text } = template;
  return host.toolchain.stripTypes(code, `${file}.${lang}`).catch((error: Problem) => {
    const place = { ...error.place, file, text };
    throw new Problem(error.reason, { place });
  });
}

/** Gives nothing for a script that does not parse because it holds a server's template tags. */
function inspectBlock({ lang, template }: BlockFile, js: string): ScriptInfo | undefined {
  function getPlace(offset: number): Place {
    const place = placeAt({ file: template.file, text: js }, offset);
    return { ...place, text: template.text };
  }
  try {
    return inspectScriptOrFail(js, getPlace);
  } catch (error) {
    if (lang === 'js' && SERVER_TAG.test(js)) return undefined;
    throw error;
  }
}

function parseImportMapKeys(json: string): string[] {
  try {
    const importMap = JSON.parse(json) as { imports?: object };
    return Object.keys(importMap.imports ?? {});
  } catch {
    return [];
  }
}

function importMapKeysOf(markup: Markup): string[] {
  const importMaps = markup.tags.filter((tag) => scriptType(tag) === 'importmap');
  return importMaps.flatMap((tag) => parseImportMapKeys(bodyOf(markup, tag)));
}

/** Whether an import is left to the browser, being a URL or a name in the page's import map. */
function isResolvedByBrowser(specifier: string, importMapKeys: string[]): boolean {
  if (BROWSER_URL.test(specifier)) return true;
  return importMapKeys.some((key) => {
    const isPrefix = key.endsWith('/');
    return isPrefix ? specifier.startsWith(key) : specifier === key;
  });
}

async function resolveScriptBlock(
  context: CodeContext,
  markup: Markup,
  blockFile: BlockFile,
  isModule: boolean,
): Promise<Target | undefined> {
  const { code, lang, template } = blockFile;
  const js = lang === 'js' ? code : await compileToJs(context.project, blockFile);
  const info = inspectBlock(blockFile, js);
  if (!info) return undefined;

  const importMapKeys = importMapKeysOf(markup);
  const external = info.specifiers.filter((name) => isResolvedByBrowser(name, importMapKeys));
  const hasImportsToBundle = external.length < info.specifiers.length;
  const shouldBundle = isModule
    ? hasImportsToBundle || IMPORT_META_FOR_HOST.test(js)
    : needsBundling(info);
  if (!shouldBundle) {
    if (lang === 'js') return undefined;
    return { kind: 'classic', file: template.file, code: js.trim() };
  }

  const kind = isModule ? 'module' : 'iife';
  // JSX is left to the host, which knows the user's settings for it.
  const isJsx = lang.endsWith('x');
  if (isJsx) return addEntry(context, kind, idOf(blockFile, lang), { code, external });
  return addEntry(context, kind, idOf(blockFile, 'js'), { code: js, external });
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
): Promise<Target | undefined> {
  const blockFile = toBlockFile(markup, block, origin);
  if (block.tag.name === 'style') {
    const id = idOf(blockFile, block.lang);
    return addEntry(context, 'style', id, { code: blockFile.code });
  }
  const isModule = scriptType(block.tag) === 'module';
  return resolveScriptBlock(context, markup, blockFile, isModule);
}
