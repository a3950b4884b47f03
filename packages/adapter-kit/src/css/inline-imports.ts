// Plugins may need what an imported sheet defines: a mixin, a custom media query, a theme.
import {
  CSS_EXTENSIONS,
  cssUrls,
  encodePath,
  isExternal,
  isInPackage,
  lazyImport,
  parseUrl,
  lookUpSheet,
  paths,
  postcss,
  replaceCssUrls,
} from '@pagewright/core';
import type { AtRule, Root } from 'postcss';
import type PostcssImport from 'postcss-import';
import type { TransformJob } from '../transforms/run-hook.ts';

const importPostcssImport = lazyImport<typeof PostcssImport>('postcss-import');

const BEFORE_QUERY_AND_HASH = /^[^?#]*/;

function importsLocalSheet({ name, params }: AtRule): boolean {
  if (name.toLowerCase() !== 'import') return false;
  return cssUrls(`@import ${params}`).some(({ url }) => !isExternal(url));
}

/** The `@import` rules that name files, as opposed to URLs. */
export function localImportsOf(root: Root): AtRule[] {
  const atRules = root.nodes.filter((node) => node.type === 'atrule');
  return atRules.filter(importsLocalSheet);
}

function findPlainSheet(job: TransformJob, specifier: string, folder: string): string | undefined {
  const { project, computation } = job;
  const { files, host, options } = project;
  if (options.isIgnored(specifier)) return undefined;
  // The public folder comes first, and its files are served as they are.
  const mayBePublic = specifier.startsWith('/') && host.publicDir;
  if (mayBePublic && files.find(computation, mayBePublic, specifier)) return undefined;

  const { found } = lookUpSheet(project, computation, specifier, folder, CSS_EXTENSIONS);
  if (!found) return undefined;
  const { file } = found;
  project.checkPublishable(computation, file);
  const isAllowed = isInPackage(file) || host.allow.some((top) => paths.isInside(top, file));
  return isAllowed ? found.realFile() : undefined;
}

/**
 * Replaces each `@import` with its sheet, if all of them are plain CSS. Otherwise it gives nothing,
 * and the imports are left to be built, or reported, as references.
 */
export async function inlineImports(job: TransformJob, root: Root): Promise<Root | undefined> {
  const plugin = importPostcssImport()({
    resolve(specifier, folder) {
      const file = findPlainSheet(job, specifier, paths.slash(folder));
      if (!file) throw new Error(`"${specifier}" is not a plain sheet.`);
      return file;
    },
    load: (file) => job.project.files.text(job.computation, paths.slash(file)),
  });
  try {
    const result = await postcss()([plugin]).process(root.clone(), { from: job.id });
    // postcss-import warns of an import that it skips, such as one that follows a rule.
    return result.warnings().length === 0 ? result.root : undefined;
  } catch {
    return undefined;
  }
}

/** Gives nothing for a URL that names no file beside the sheet, as it may be an alias. */
function rebaseUrl(job: TransformJob, url: string, sheet: string): string | undefined {
  if (isExternal(url) || url.startsWith('/')) return undefined;
  const { path } = parseUrl(url);
  const file = job.project.files.find(job.computation, paths.dirname(sheet), path);
  if (!file) return undefined;
  const newPath = paths.relative(paths.dirname(job.id), file);
  return url.replace(BEFORE_QUERY_AND_HASH, () => `./${encodePath(newPath)}`);
}

/** Makes the paths that came from imported sheets start from the template. Changes `root`. */
export function rebaseImportedUrls(job: TransformJob, root: Root): Root {
  root.walkDecls((declaration) => {
    const sheet = paths.slash(declaration.source?.input.file ?? job.id);
    if (sheet === job.id) return;
    declaration.value = replaceCssUrls(declaration.value, ({ url }) => rebaseUrl(job, url, sheet));
  });
  return root;
}
