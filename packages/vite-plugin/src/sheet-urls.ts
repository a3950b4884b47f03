import { exportedUrl, isStyleId, withHostErrors } from '@pagewright/adapter-kit';
import * as core from '@pagewright/core';
import {
  Computation,
  paths,
  type Place,
  Problem,
  type Project,
  sheetCandidates,
} from '@pagewright/core';
import type { Plugin } from 'vite';
import type { Session } from './session.ts';

const EXTENSIONS = [...core.PREPROCESSOR_EXTENSIONS, ...core.CSS_EXTENSIONS];
const IMPORT = /@(?:use|forward|import|require)\s+(?:\([^)]*\)\s*)?(?:url\(\s*)?["']([^"']+)["']/g;

/** Vite has made every URL that it found absolute, or a placeholder. */
const isUnresolved = (url: string): boolean =>
  !core.isExternal(url) && !/^(?:\/|__VITE_|%23)|[$({]/.test(url);

function sheetsOf(
  project: Project,
  computation: Computation,
  entry: string,
): { file: string; text: string }[] {
  const { files } = project;
  const textOf = (file: string): string =>
    files.kind(computation, file) === 'file' ? files.bytes(computation, file).toString() : '';
  const imported = (file: string): string[] =>
    [...textOf(file).matchAll(IMPORT)].flatMap(
      ([, name = '']) =>
        [...sheetCandidates(project, computation, name, paths.dirname(file), EXTENSIONS)].find(
          (it) => files.kind(computation, it) === 'file',
        ) ?? [],
    );
  return core.reachable([entry], imported).map((file) => ({ file, text: textOf(file) }));
}

/** The URL as its author wrote it, which Vite has rewritten to start from the entry sheet, and where that is. */
function findWritten(
  url: string,
  entry: string,
  sheets: { file: string; text: string }[],
): { written: string; place: Place } | undefined {
  const [path] = core.decodePercents(url).split(/[?#]/) as [string];
  for (const sheet of sheets) {
    const rebased = paths.relative(
      paths.dirname(sheet.file),
      paths.resolve(paths.dirname(entry), path),
    );
    const written = [path, rebased].find((it) =>
      ['"', "'", '(', '"./', "'./", '(./'].some((before) => sheet.text.includes(before + it)),
    );
    if (written) return { written, place: core.placeOf(written, [sheet])! };
  }
  return undefined;
}

/** Vite would publish, or inline, whatever a `url()` names. */
function refuseSecrets(project: Project, entry: string): void {
  const computation = new Computation();
  for (const sheet of sheetsOf(project, computation, entry)) {
    for (const [, url = ''] of sheet.text.matchAll(/url\(\s*["']?([^"')?#]+)/g)) {
      const path = core.decodePercents(url.trim());
      const files = [
        paths.resolve(paths.dirname(sheet.file), path),
        project.host.root + path,
        ...(core.applyAlias(project.host, path)?.paths ?? []),
      ];
      try {
        for (const file of files) {
          if (!core.isExternal(url) && project.files.kind(computation, file) === 'file')
            project.checkPublishable(computation, file);
        }
      } catch (error) {
        throw core.toProblem(error, core.placeOf(url, [sheet])!);
      }
    }
  }
}

/**
 * Finishes the `url()`s that Vite could not resolve. One in a partial is also looked up from the entry sheet, and one
 * that names no file is reported with its place, as it is under Rollup.
 */
export function sheetUrls(session: Session): Plugin {
  return {
    name: 'pagewright:sheet-urls',
    configResolved({ logger }) {
      // Vite's own warning would come even for a URL that is then found.
      const { warnOnce } = logger;
      logger.warnOnce = (message, options) => {
        const url = /^\s*(\S+) referenced in .* didn't resolve at build time/s.exec(message)?.[1];
        if (!url || !isUnresolved(url)) warnOnce.call(logger, message, options);
      };
    },
    transform: {
      filter: {
        id: core.STYLE_ID,
        code: /url\(|image-set\(/,
      },
      async handler(css, id) {
        if (!isStyleId(id.replace(/[?&](?:inline|transform-only)\b/, '?'))) return undefined;
        const { site, options } = session;
        const { project } = site;
        const [entry] = paths.splitQuery(id);
        if (!project.host.isDevServer && /__VITE_ASSET__|data:application/.test(css)) {
          await withHostErrors(project.host.root, () => refuseSecrets(project, entry));
        }
        const unresolved = core
          .cssUrls(css)
          .filter(({ url, isImport }) => !isImport && isUnresolved(url) && !options.isIgnored(url));
        if (unresolved.length === 0) return undefined;

        const computation = new Computation();
        const sheets = sheetsOf(project, computation, entry);
        const urlOf = async (file: string): Promise<string | undefined> => {
          const { environment } = this;
          this.addWatchFile(file);
          const loaded =
            environment.mode === 'dev'
              ? await environment.pluginContainer.load(`${file}?url`)
              : await this.load({ id: `${file}?url` });
          const parts = exportedUrl((typeof loaded === 'string' ? loaded : loaded?.code) ?? '');
          return parts && core.joinPluginUrl(parts, (reference) => `__VITE_ASSET__${reference}__`);
        };
        const replacements = new Map<string, string | undefined>();
        const problems: Problem[] = [];
        for (const { url } of unresolved) {
          const { written, place } = findWritten(url, entry, sheets) ?? {};
          const tried = [place?.file ?? entry, entry].map((file) =>
            paths.resolve(paths.dirname(file), written ?? url),
          );
          const file = project.files.find(computation, '', tried[1]!);
          if (file) {
            await withHostErrors(project.host.root, () =>
              project.checkPublishable(computation, file),
            );
          }
          const problem = new Problem(`Cannot find "${written ?? url}".`, {
            place: place ?? { file: entry },
            hint: core.hintForMissing(tried, project.host.root),
          });
          if (file) replacements.set(url, (await urlOf(file)) + url.replace(/^[^#]*/, ''));
          // What no sheet holds was made by a plugin, and a package's mistakes are not the user's to mend.
          else if (place && options.missing !== 'warn' && !core.isInPackage(place.file)) {
            problems.push(problem);
          } else site.warn([problem]);
        }
        if (project.host.isDevServer) computation.invalidate();
        await withHostErrors(project.host.root, () => core.throwAll(problems));
        return { code: core.replaceCssUrls(css, ({ url }) => replacements.get(url)), map: null };
      },
    },
  };
}
