// Vite publishes, or inlines, whatever file a `url()` reaches, and a path that a preprocessor has
// built stands in no source. So the context that Vite's CSS plugin works with is observed.
import { withHostErrors } from '@pagewright/adapter-kit';
import {
  Computation,
  paths,
  Problem,
  type Project,
  toProblem,
  warnOfCopiedSvg,
} from '@pagewright/core';
import type { ResolvedConfig, Rollup } from 'vite';
import type { ViteSession } from '../session.ts';
import { placeInSheets } from './computed.ts';
import { type SheetCopies } from './copies.ts';
import { wrapCssTransform } from './css-transform.ts';
import { hideIgnoredUrls, restoreIgnoredUrls, warnOfBuiltUrls } from './ignores.ts';
import { warnOfNamesakes } from './namesakes.ts';
import { readOnce } from './read-once.ts';
import { restoreServerImports } from './server-imports.ts';
import type { BuiltSheet } from './sources.ts';

type UsedFiles = Pick<BuiltSheet, 'watched' | 'emitted'>;

/** Refuses a sheet that holds a private file, and keeps the URLs that are left to the server. */
export function guardSheets(
  config: ResolvedConfig,
  session: ViteSession,
  copies: SheetCopies,
): void {
  wrapCssTransform(config, async (transform, context, source, id) => {
    const used: UsedFiles = { watched: new Set(), emitted: new Set() };
    const { site } = session;
    const observed = observe(context, config.root, used, copies);
    const result = await transform(observed, hideIgnoredUrls(site.project, source));
    if (typeof result?.code !== 'string') return result;

    const { code } = result;
    if (/url\(|image-set\(/i.test(code)) {
      const sheet: BuiltSheet = { ...used, id, source, css: code };
      await withHostErrors(config.root, () => checkFiles(site.project, sheet));
      for (const file of used.watched) warnOfCopiedSvg(site.project, file);
      readOnce((computation) => warnOfTemplates(site.project, computation, sheet));
      warnOfNamesakes(site.project, sheet);
    }
    const withCopies = copies.withUrls(context, code);
    const css = restoreIgnoredUrls(withCopies);
    warnOfBuiltUrls(site.project, { ...used, id, source, css });
    return { ...result, code: restoreServerImports(site, css, source, id) };
  });
}

function observe(
  context: Rollup.PluginContext,
  root: string,
  used: UsedFiles,
  copies: SheetCopies,
): object {
  const spies: Partial<Rollup.PluginContext> = {
    addWatchFile(file) {
      used.watched.add(paths.slash(file));
      context.addWatchFile(file);
    },
    emitFile(file) {
      const original = file.type === 'asset' && file.originalFileName;
      if (!original) return context.emitFile(file);
      const sourceFile = paths.resolve(root, original);
      used.emitted.add(sourceFile);
      return copies.emitIfCopied(context, sourceFile) ?? context.emitFile(file);
    },
  };
  return new Proxy(context, {
    get(target, key) {
      if (Object.hasOwn(spies, key)) return Reflect.get(spies, key);
      const value: unknown = Reflect.get(target, key);
      // The methods use private fields, which a proxy does not have.
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
}

function checkFiles(project: Project, sheet: BuiltSheet): void {
  const { watched, emitted, css, source, id } = sheet;
  const computation = new Computation();
  const suspects = css.includes('data:') ? new Set([...emitted, ...watched]) : emitted;
  try {
    for (const file of suspects) {
      if (project.files.kind(computation, file) !== 'file') continue;
      try {
        project.checkPublishable(computation, file);
      } catch (error) {
        if (!isPublished(project, computation, file, sheet)) continue;
        throw toProblem(error, placeInSheets(project, file, source, id));
      }
    }
  } finally {
    if (project.host.isDevServer) computation.invalidate();
  }
}

/** A template may make an image, as `icon.svg.njk` does, but Vite takes the template itself. */
function warnOfTemplates(project: Project, computation: Computation, sheet: BuiltSheet): void {
  const { watched, emitted, css, source, id } = sheet;
  for (const file of css.includes('data:application') ? watched : emitted) {
    const isTemplate = project.options.extensions.has(paths.extension(file));
    if (!isTemplate || !paths.extension(paths.stem(file))) continue;
    if (project.files.kind(computation, file) !== 'file') continue;
    if (!isPublished(project, computation, file, sheet)) continue;
    const name = paths.basename(file);
    const reason = `Vite publishes the source of ${name}, and not what that template makes.`;
    const hint = 'Write the URL of its output, and list that in the option "ignore".';
    project.warnOnce(
      new Problem(reason, { place: placeInSheets(project, file, source, id), hint }),
    );
  }
}

/** Whether the sheet has had the file emitted, or holds it as a data URL. */
function isPublished(
  project: Project,
  computation: Computation,
  file: string,
  { emitted, css }: BuiltSheet,
): boolean {
  if (emitted.has(file)) return true;
  // Vite rewrites the text of an SVG, so it cannot be searched for.
  if (file.endsWith('.svg')) return css.includes('data:image/svg+xml');
  const content = project.files.bytes(computation, file).toString('base64');
  return content !== '' && css.includes(`;base64,${content}`);
}
