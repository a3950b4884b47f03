import { isStyleId, withHostErrors } from '@pagewright/adapter-kit';
import {
  Computation,
  cssUrls,
  lookUp,
  LOOKUP_RULES,
  hintForMissingUrl,
  joinPluginUrl,
  paths,
  Problem,
  type Project,
  replaceCssUrls,
  type Site,
  STYLE_ID,
  throwAll,
  warnOfCopiedSvg,
  sourceFileOf,
} from '@pagewright/core';
import type { Logger, Plugin, Rollup } from 'vite';
import { urlOfLoadedAsset } from '../assets.ts';
import type { ViteSession } from '../session.ts';
import { assertAssetsPublishable, checkAliasedUrls } from './checks.ts';
import { findBesideComputers } from './computed.ts';
import { copiedFileAt, SheetCopies } from './copies.ts';
import { explainMissingFiles, filesMeantBy, missingPathProblem, failsIfMissing } from './errors.ts';
import { guardSheets } from './guard.ts';
import { readLoaderQueries } from './queries.ts';
import { extendSheetResolvers, TILDE } from './resolvers.ts';
import {
  aliasedUrls,
  findBesideWriters,
  findOriginalUrl,
  type OriginalUrl,
  pathOf,
  readSheetWithImports,
  urlAsWritten,
  type WrittenPath,
  isUnresolved,
  resolveBeside,
} from './sources.ts';
import { extendStylus } from './stylus.ts';
import { keepWebAliases } from './web-aliases.ts';

const URL_FUNCTION = /url\(|image-set\(/;
/** Queries under which Vite still compiles a sheet, though it is not added to the page. */
const COMPILED_SHEET_QUERY = /[?&](?:inline|transform-only)\b/;
/** What Vite leaves in a sheet for a file that it has emitted or inlined. */
const BUNDLED_ASSET = /__VITE_ASSET__|data:application/;
/** Captures the query that tells Vite whether to inline a file. */
const INLINE_QUERY = /[?&]((?:no-)?inline)(?=[&#]|$)/;
const UNRESOLVED_URL_WARNING = /^\s*(\S+) referenced in .* didn't resolve at build time/s;

/**
 * Finishes the `url()`s that Vite could not resolve. A URL in a partial is also looked up from the
 * entry sheet, and one that names no file is reported with its place, as it is under Rollup.
 */
export function sheetUrlsPlugin(session: ViteSession): Plugin {
  const getProject = (): Project => session.site.project;
  const copies = new SheetCopies(getProject);
  return {
    name: 'pagewright:sheet-urls',
    buildStart: () => copies.reset(),
    configResolved(config) {
      muteUnresolvedUrlWarnings(config.logger, getProject);
      readLoaderQueries(config, session);
      keepWebAliases(config, getProject);
      extendSheetResolvers(config, getProject);
      extendStylus(config, getProject);
      guardSheets(config, session, copies);
      // The last wrapper is the outermost, and so has the sheet as it was written.
      explainMissingFiles(config, getProject);
    },
    transform: {
      filter: { id: STYLE_ID, code: URL_FUNCTION },
      handler(css, id) {
        return transformSheet(this, session.site, css, id);
      },
    },
  };
}

/** Vite's own warning would come even for a URL that this plugin then finds. */
function muteUnresolvedUrlWarnings(logger: Logger, getProject: () => Project): void {
  const { warnOnce } = logger;
  logger.warnOnce = (message, options) => {
    const url = UNRESOLVED_URL_WARNING.exec(message)?.[1];
    const isIgnored = url && getProject().options.isIgnored(url);
    if (url && (isIgnored || isUnresolved(url) || copiedFileAt(getProject(), url))) return;
    warnOnce.call(logger, message, options);
  };
}

async function transformSheet(
  context: Rollup.PluginContext,
  site: Site,
  css: string,
  id: string,
): Promise<{ code: string; map: null } | undefined> {
  const isSheet = isStyleId(id.replace(COMPILED_SHEET_QUERY, '?'));
  if (!isSheet) return undefined;

  const { project } = site;
  const { host } = project;
  const [entry] = paths.splitQuery(id);
  if (!host.isDevServer && BUNDLED_ASSET.test(css)) {
    await withHostErrors(host.root, () => assertAssetsPublishable(project, entry));
  }

  if (host.isDevServer) await withHostErrors(host.root, () => checkAliasedUrls(site, entry, css));

  const unresolvedUrls = cssUrls(css)
    .filter(({ url, isImport }) => !isImport && isUnresolved(url))
    .map(({ url }) => url);
  if (unresolvedUrls.length === 0) return undefined;

  const replacements = await resolveUrls(context, site, id, unresolvedUrls);
  const code = replaceCssUrls(css, ({ url }) => replacements.get(url));
  return { code, map: null };
}

/** Maps each URL that is found from the entry sheet to its replacement, and reports the others. */
async function resolveUrls(
  context: Rollup.PluginContext,
  site: Site,
  id: string,
  urls: readonly string[],
): Promise<Map<string, string>> {
  const entry = sourceFileOf(id);
  const isBlock = entry !== paths.splitQuery(id)[0];
  const { project } = site;
  const { host } = project;
  const computation = new Computation();
  const sheets = readSheetWithImports(project, computation, entry);
  const replacements = new Map<string, string>();
  const errors: Problem[] = [];
  const warnings: Problem[] = [];

  for (const url of urls) {
    const original = findOriginalUrl(url, entry, sheets);
    // In a partial, Vite turns an aliased URL into a path from the entry sheet.
    const target = resolveBeside(entry, pathOf(url));
    const isTarget = (written: WrittenPath): boolean =>
      filesMeantBy(project, written).includes(target);
    const aliased = original ? undefined : aliasedUrls(project, sheets).find(isTarget);

    const source = original ?? aliased;
    const writtenUrl = source ? urlAsWritten(source, sheets, url) : url;
    const path = original?.path ?? url;
    // An `ignore` may also be written for the path that the error quotes, or for Vite's rewrite.
    if ([...new Set([writtenUrl, path])].some((text) => project.options.isIgnored(text))) {
      replacements.set(url, writtenUrl);
      continue;
    }
    if (url !== writtenUrl && project.options.isIgnored(url)) continue;

    const file =
      project.files.find(computation, '', resolveBeside(entry, path)) ??
      findBesideWriters(project, computation, url, sheets) ??
      findBesideComputers(project, computation, pathOf(url), sheets) ??
      findElsewhere(project, computation, pathOf(path), original?.place.file ?? entry);
    if (file) {
      await withHostErrors(host.root, () => project.checkPublishable(computation, file));
      warnOfCopiedSvg(project, file);
      const assetUrl = await loadAssetUrl(context, file, url);
      replacements.set(url, assetUrl + hashOf(url));
      continue;
    }

    const problem = aliased
      ? missingPathProblem(project, aliased)
      : missingFileProblem(project, entry, path, original);
    // The text of a block's template has more in it than the block.
    if (!isBlock && failsIfMissing(project, original)) errors.push(problem);
    else warnings.push(problem);
  }

  if (host.isDevServer) computation.invalidate();
  site.warn(warnings);
  await withHostErrors(host.root, () => throwAll(errors));
  return replacements;
}

/** Vite makes its resolver for `url()` before any plugin could teach it `~` or more folders. */
function findElsewhere(
  project: Project,
  computation: Computation,
  path: string,
  sheet: string,
): string | undefined {
  const rules = TILDE.test(path) ? LOOKUP_RULES.tildeUrl : LOOKUP_RULES.unfoundUrl;
  const request = { name: path, importers: [sheet] };
  return lookUp(project, computation, request, rules).found?.file;
}

/** Has Vite load `file` as an asset. In a build, the URL holds one of Vite's placeholders. */
async function loadAssetUrl(
  context: Rollup.PluginContext,
  file: string,
  writtenUrl: string,
): Promise<string | undefined> {
  const { environment } = context;
  const inlineQuery = INLINE_QUERY.exec(writtenUrl)?.[1];
  const id = inlineQuery ? `${file}?url&${inlineQuery}` : `${file}?url`;
  context.addWatchFile(file);
  const loading =
    environment.mode === 'dev' ? environment.pluginContainer.load(id) : context.load({ id });
  const url = urlOfLoadedAsset(await loading);
  if (!url) return undefined;
  return joinPluginUrl(url, (reference) => `__VITE_ASSET__${reference}__`);
}

function missingFileProblem(
  { host }: Project,
  entry: string,
  path: string,
  original: OriginalUrl | undefined,
): Problem {
  const place = original?.place ?? { file: entry };
  const triedFiles = [resolveBeside(place.file, path), resolveBeside(entry, path)];
  const hint = hintForMissingUrl(path, triedFiles, host);
  return new Problem(`Cannot find "${path}".`, { place, hint });
}

function hashOf(url: string): string {
  const hashStart = url.indexOf('#');
  return hashStart < 0 ? '' : url.slice(hashStart);
}
