import { messageOf, Problem } from '../errors/problem.ts';
import { findPublicFile } from '../lookup/public-files.ts';
import { applyEdits, type Edit, insertAt } from '../markup/edits.ts';
import { loadsModule } from '../markup/import-maps.ts';
import { scriptJson } from '../markup/inline-code.ts';
import {
  attributeOf,
  bodyOf,
  keywordOf,
  type Markup,
  readPage,
  relsOf,
  scriptType,
  type Tag,
  valueOf,
} from '../markup/tags.ts';
import { addAttributes, writeTag } from '../markup/write.ts';
import type { PageContext } from './page-context.ts';
import { HASH_ALGORITHM } from './written-hashes.ts';

/** The `integrity` member of an import map: from a module's URL to its hash. */
type ModuleHashes = Record<string, string | undefined>;

/** Browsers check scripts and styles, and warn of `integrity` on any other preload. */
function isCheckedLink(tag: Tag): boolean {
  const rels = relsOf(tag);
  if (rels.includes('stylesheet') || rels.includes('modulepreload')) return true;
  if (!rels.includes('preload')) return false;
  const destination = keywordOf(tag, 'as');
  return destination === 'script' || destination === 'style';
}

/** The URL that a tag loads, if browsers check the tag's `integrity`. */
function checkedUrl(tag: Tag): string | undefined {
  if (tag.name === 'script' && scriptType(tag) !== 'other') return valueOf(tag, 'src');
  if (isCheckedLink(tag)) return valueOf(tag, 'href');
  return undefined;
}

function readFile(context: PageContext, path: string): string | Uint8Array | undefined {
  const { output, project, computation } = context;
  const content = output.read(path);
  if (content !== undefined || !project.options.integrity) return content;
  const publicFile = findPublicFile(project, computation, path);
  return publicFile && project.files.bytes(computation, publicFile);
}

function hashFile(context: PageContext, path: string, algorithm: string): string | undefined {
  return context.outputGraph.integrity(path, algorithm, () => readFile(context, path));
}

/** The edits that give a tag the hash of the file at `path`. None, if it is to stay as it is. */
function hashTag(context: PageContext, tag: Tag, path: string): Edit[] {
  const existing = attributeOf(tag, 'integrity');
  const { options } = context.project;
  const algorithm = options.integrity ?? HASH_ALGORITHM.exec(existing?.raw ?? '')?.[0];
  if (!algorithm) return [];
  const integrity = hashFile(context, path, algorithm);
  if (!integrity) return [];

  const crossorigin = attributeOf(tag, 'crossorigin') ? undefined : 'anonymous';
  if (!existing) return [addAttributes(tag, { integrity, crossorigin })];

  // The build does not change a public file, so the hash that the page has for one is kept.
  const isPublicFile = context.output.read(path) === undefined;
  if (isPublicFile) return [];
  const { start, end } = existing;
  const replacement = { start, end, text: `integrity="${integrity}"` };
  return [replacement, addAttributes(tag, { crossorigin })];
}

/** A template's output may not be final yet, and a browser refuses a file whose hash is stale. */
function warnOfUnhashedPage({ project, page }: PageContext, path: string): void {
  if (!project.options.integrity || project.host.isDevServer) return;
  const reason = `${path} is made by a template, so it gets no integrity hash.`;
  const hint = 'Make it a plain style sheet or script.';
  project.warnOnce(new Problem(reason, { place: { file: page.file }, hint }));
}

function insertImportMap(markup: Markup, integrity: ModuleHashes): Edit {
  const firstModuleTag = markup.tags.find(loadsModule);
  const nonce = firstModuleTag && valueOf(firstModuleTag, 'nonce');
  const json = scriptJson({ integrity });
  const script = writeTag('script', { type: 'importmap', nonce }, json);
  return insertAt(firstModuleTag?.start ?? markup.headEnd, script);
}

/** Adds the hashes to the page's import map, or adds an import map to hold them. */
function editImportMap({ page }: PageContext, markup: Markup, hashes: ModuleHashes): Edit {
  const script = markup.tags.find((tag) => scriptType(tag) === 'importmap');
  if (!script) return insertImportMap(markup, hashes);

  try {
    const importMap = JSON.parse(bodyOf(markup, script)) as { integrity?: object };
    const integrity = { ...importMap.integrity, ...hashes };
    const text = scriptJson({ ...importMap, integrity });
    return { start: script.end, end: script.bodyEnd, text };
  } catch (error) {
    throw new Problem(`The page's import map is not valid JSON: ${messageOf(error)}`, {
      place: { file: page.file },
    });
  }
}

/** A module that is only imported has no tag to carry its hash, so the import map carries it. */
function hashImportedModules(
  context: PageContext,
  markup: Markup,
  hashedPaths: ReadonlySet<string>,
): Edit | undefined {
  const { project, output, outputGraph, urlsFrom } = context;
  const algorithm = project.options.integrity;
  if (!algorithm || !output.hasModules) return undefined;

  const hashes: ModuleHashes = {};
  const files = outputGraph.reachableFrom([...context.loadedFiles, ...context.lazyChunks]);
  for (const path of files) {
    if (!outputGraph.isModule(path) || hashedPaths.has(path)) continue;
    const url = output.url(path, urlsFrom, 'asset');
    hashes[url] = hashFile(context, path, algorithm);
  }
  if (Object.keys(hashes).length === 0) return undefined;
  return editImportMap(context, markup, hashes);
}

/**
 * Hashes what the page loads. `html` is parsed again, so that the tags that other plugins added are
 * covered too. With the `integrity` option off, this only renews the hashes that the page already
 * has for files that the build has changed.
 */
export function addIntegrity(context: PageContext, html: string): string {
  const { output, page } = context;
  const markup = readPage(html, page.output);
  const edits: Edit[] = [];
  const hashedPaths = new Set<string>();
  const loadedPages = context.loadedPages();
  for (const tag of markup.tags) {
    const url = checkedUrl(tag) ?? '';
    const path = output.pathOf(url, context.urlsFrom);
    if (!path) continue;
    if (loadedPages.includes(path)) {
      warnOfUnhashedPage(context, path);
      continue;
    }
    const tagEdits = hashTag(context, tag, path);
    if (tagEdits.length > 0) hashedPaths.add(path);
    edits.push(...tagEdits);
  }

  const importMapEdit = hashImportedModules(context, markup, hashedPaths);
  if (importMapEdit) edits.push(importMapEdit);
  return applyEdits(html, edits);
}
