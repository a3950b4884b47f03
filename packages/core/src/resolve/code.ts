import { messageOf, type Place, placeAt, Problem } from '../errors/problem.ts';
import { decode } from '../formats/decode.ts';
import type { Bundler, Entry } from '../host.ts';
import { bodyOf, type Markup, scriptType } from '../markup/tags.ts';
import type { Project } from '../project.ts';
import type { Origin } from '../render/marks.ts';
import type { Block } from '../scan/references.ts';
import type { Computation } from '../tracking/computation.ts';
import { hasTypes, isInPackage, isStyleFile } from '../utils/file-types.ts';
import { digest } from '../utils/hash.ts';
import { splitQuery, stem } from '../utils/paths.ts';
import { inspectScript, isSloppy, needsBundling, type ScriptInfo } from './script-kind.ts';
import type { Target } from './target.ts';

interface Context {
  project: Project;
  bundler: Bundler;
}

export function addEntry(
  { bundler }: Context,
  kind: 'style' | 'module' | 'iife',
  id: string,
  more: Partial<Entry> = {},
): Target {
  const name = stem(splitQuery(id)[0])
    .replace(/\.\w+\.[\da-f]{8}$/, '')
    .replace(/^\W+|[^\p{L}\p{N}._-]+/gu, '_');
  const entry: Entry = {
    kind: kind === 'style' ? 'style' : 'script',
    id,
    name,
    isClassic: kind === 'iife',
    ...more,
  };
  bundler.addEntry(entry);
  return { kind, entry };
}

function inspect(code: string, placeOf: (offset: number) => Place): ScriptInfo {
  try {
    return inspectScript(code);
  } catch (error) {
    const place = placeOf((error as { pos: number }).pos);
    throw new Problem(
      `The script does not parse: ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}.`,
      { place },
    );
  }
}

/** Old libraries have Latin-1 in their comments. A browser reads past such bytes, and so does the build. */
function readScript({ files }: Project, computation: Computation, file: string): string {
  const bytes = files.bytes(computation, file);
  return /^(?:fffe|feff)/.test(bytes.toString('hex', 0, 2))
    ? decode(bytes, file)
    : bytes.toString().replace(/^\uFEFF/, '');
}

/** A classic script is bundled only if it must be, as bundling would take its globals and its sloppy mode. */
export async function resolveClassic(
  context: Context,
  computation: Computation,
  file: string,
): Promise<Target> {
  const { project, bundler } = context;
  const { toolchain } = project.host;
  const text = readScript(project, computation, file);
  const strip = (code: string): Promise<string> | string =>
    hasTypes(file) ? toolchain.stripTypes(code, file) : code;
  const code = await strip(text);
  if (needsBundling(inspect(code, (offset) => placeAt({ file, text: code }, offset)))) {
    return addEntry(context, 'iife', file);
  }
  // A CommonJS plugin would take a UMD library for a module.
  if (isInPackage(file) || /\btypeof (?:module|exports|define|require)\b/.test(code)) {
    return { kind: 'classic', file, code };
  }
  const byPlugins = await strip(
    await bundler.transformClassic(text, file).catch((error: unknown) => {
      // Plugins parse what they are given as a module.
      if (isSloppy(code)) return text;
      throw error;
    }),
  );
  // A TypeScript plugin adds the directive wherever the tsconfig is strict.
  const transformed = text.includes('use strict')
    ? byPlugins
    : byPlugins.replace(/^["']use strict["'];\s*/, '');
  const isStillClassic =
    transformed === code || !needsBundling(inspect(transformed, () => ({ file })));
  return { kind: 'classic', file, code: isStillClassic ? transformed : code };
}

export function resolveStyle(context: Context, id: string): Target {
  if (isStyleFile(splitQuery(id)[0]) || isStyleFile(id)) return addEntry(context, 'style', id);
  throw new Problem(`${id.replace(/^.*\//, '')} is linked as a style sheet, but is not one.`);
}

/** The names that the page's import map leaves to the browser. */
function mappedNames(markup: Markup): string[] {
  return markup.tags
    .filter((tag) => scriptType(tag) === 'importmap')
    .flatMap((tag) => {
      try {
        return Object.keys((JSON.parse(bodyOf(markup, tag)) as { imports?: object }).imports ?? {});
      } catch {
        return [];
      }
    });
}

/** Gives the content of a script or style element to the host, as a file beside the template that holds it. */
export async function resolveBlock(
  context: Context,
  markup: Markup,
  { tag, lang }: Block,
  { source, start }: Origin,
): Promise<Target | undefined> {
  const body = bodyOf(markup, tag);
  const found = source.text.indexOf(body.trim().split('\n', 1)[0]!, start);
  const line =
    placeAt(source, Math.max(found, start)).line! - (/^\s*/.exec(body)![0].split('\n').length - 1);
  const indent = /^[ \t]*(?=\S)/m.exec(body)?.[0] ?? '';
  const isIndented = /^(?:sass|styl)/.test(lang);
  // With the same lines as in the template, the host's errors point to the right one.
  const padded =
    '\n'.repeat(Math.max(0, line - 1)) + (isIndented ? body.replaceAll(`\n${indent}`, '\n') : body);
  const idFor = (extension: string): string => `${source.file}.${digest(padded, 8)}.${extension}`;
  if (tag.name === 'style') return addEntry(context, 'style', idFor(lang), { code: padded });

  const { toolchain } = context.project.host;
  const code =
    lang === 'js'
      ? padded
      : await toolchain.stripTypes(padded, `${source.file}.${lang}`).catch((error: Problem) => {
          throw new Problem(error.reason, {
            place: { ...error.place, file: source.file, text: source.text },
          });
        });
  const placeOf = (offset: number): Place => ({
    ...placeAt({ file: source.file, text: code }, offset),
    text: source.text,
  });
  const isServerCode = lang === 'js' && /\{%|<[%?]|\{\{\s*[\w$]/.test(code);
  let info: ScriptInfo;
  try {
    info = inspect(code, placeOf);
  } catch (error) {
    if (isServerCode) return undefined;
    throw error;
  }
  const mapped = mappedNames(markup);
  const isForBrowser = (name: string): boolean =>
    /^(?:https?:|data:|blob:|\/\/)/.test(name) ||
    mapped.some((key) => name === key || (key.endsWith('/') && name.startsWith(key)));
  const isModule = scriptType(tag) === 'module';
  const isBundled = isModule
    ? !info.specifiers.every(isForBrowser) ||
      /\bimport\.meta\.(?:env|glob)|import\.meta\.url\s*\)/.test(code)
    : needsBundling(info);
  if (!isBundled) {
    return lang === 'js' ? undefined : { kind: 'classic', file: source.file, code: code.trim() };
  }
  // JSX is left to the host, which knows the user's settings for it.
  const isJsx = lang.endsWith('x');
  const external = info.specifiers.filter(isForBrowser);
  return addEntry(context, isModule ? 'module' : 'iife', idFor(isJsx ? lang : 'js'), {
    code: isJsx ? padded : code,
    external,
  });
}
