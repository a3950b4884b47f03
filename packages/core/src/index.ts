// What the adapters use. Users get only `public.ts`.
export { Build, type EarlyHtmlTransform } from './build.ts';
export { codeFrame, describeProblem } from './errors/describe.ts';
export { groupProblems } from './errors/group.ts';
export {
  Problem,
  findProblem,
  inRealFile,
  messageOf,
  placeAt,
  placeOf,
  throwAll,
  toProblem,
  type Place,
} from './errors/problem.ts';
export { hintForMissing, hintForMissingUrl } from './errors/suggest.ts';
export { leftRequireProblem, WEBPACK_CODE } from './errors/webpack-features.ts';
export type { Catalog } from './find/catalog.ts';
export { checkNameLength } from './find/outputs.ts';
export type { SitePage } from './find/pages.ts';
export { rewritePage } from './finish/finish.ts';
export { moveImportMapsFirst } from './finish/import-map-order.ts';
export { addNamedEntry } from './finish/named-entries.ts';
export { OutputGraph } from './finish/output-graph.ts';
export { PageContext } from './finish/page-context.ts';
export type { BundleFiles, HtmlTransform, PageWriter, WriteResult } from './finish/page-writer.ts';
export { decode } from './formats/decode.ts';
export type * from './host.ts';
export { templateModule } from './imports/index.ts';
export { ModuleCode } from './imports/module-code.ts';
export { importPattern, parseImport, type TemplateImport } from './imports/parse-import.ts';
export { patternModule } from './imports/pattern-module.ts';
export { type SiteDataRead, siteDataWarnings, type TemplateImporter } from './imports/site-data.ts';
export type { ImportContext } from './imports/template-module.ts';
export { findPeer, installCommand, loadPeer } from './load/peers.ts';
export { aliasedWebUrl, applyAlias, expandWebAliases } from './lookup/aliases.ts';
export { lookUp } from './lookup/look-up.ts';
export { packagePaths } from './lookup/packages.ts';
export { copiedPathOf, findCopiedFile, findPublicFile } from './lookup/public-files.ts';
export { fileReferrer } from './lookup/referrer.ts';
export { leftAsWritten } from './lookup/left-as-written.ts';
export { LOOKUP_RULES } from './lookup/rules.ts';
export { lookUpSheet } from './lookup/sheet-imports.ts';
export { tsconfigPaths } from './lookup/tsconfig-paths.ts';
export { cssUrls, escapeCssUrl, isComputedUrl, replaceCssUrls } from './markup/css-urls.ts';
export { applyEdits, insertAt } from './markup/edits.ts';
export { isMapped, mappedNamesOf, mayHaveImportMap } from './markup/import-maps.ts';
export { isEmptyScript, withPrelude, withoutMapComment } from './markup/inline-code.ts';
export { attributeOf, readPage, relsOf } from './markup/tags.ts';
export {
  decodePercents,
  encodePath,
  isExternal,
  isRelativeBase,
  pathFor,
  urlFor,
  withoutQueryAndHash,
} from './markup/urls.ts';
export { addAttributes, escapeHtml, writeTag } from './markup/write.ts';
export type { NamedOutput } from './options/named-outputs.ts';
export { resolveOptions, shouldInline, type ResolvedOptions } from './options/resolve.ts';
export * as is from './options/validate.ts';
export type { Project } from './project.ts';
export type * from './public.ts';
export { importInstalledEngines } from './render/engines/index.ts';
export { type RenderedPage, runHooks } from './render/renderer.ts';
export { fileToDataUrl, shouldInlineAsset } from './resolve/assets.ts';
export { warnOfCopiedSvg } from './resolve/copied-svg.ts';
export { resolveNamedEntry } from './resolve/named-entries.ts';
export { resolvePage } from './resolve/page.ts';
export { parseUrl } from './resolve/parse-url.ts';
export { assetRequest } from './resolve/request.ts';
export { findRequires, type ScriptRequires } from './resolve/require-calls.ts';
export { PATTERN_PREFIX, replaceRequires } from './resolve/require-functions.ts';
export { type Resolver } from './resolve/resolver.ts';
export { withOwnVariables } from './resolve/own-variables.ts';
export { inspectScript, parseScript, parsesAsEs2021 } from './resolve/script-kind.ts';
export { scriptUsersOf, type ScriptUser } from './resolve/script-users.ts';
export { joinPluginUrl, targetUrl } from './resolve/target-url.ts';
export type { ResolvedUrl } from './resolve/target.ts';
export { Site } from './site.ts';
export { Computation, type Dependency } from './tracking/computation.ts';
export { cached, createLimiter, isRecord, reachable, toArray } from './utils/collections.ts';
export { StageTimer } from './utils/debug.ts';
export { isInSpareCache } from './utils/disk-cache.ts';
export {
  CSS_EXTENSIONS,
  PREPROCESSOR_EXTENSIONS,
  STYLE_EXTENSIONS,
  STYLE_ID,
  hasTypes,
  isAssetFile,
  isInPackage,
  isPlainOutput,
  isScriptFile,
  isStyleFile,
  mimeType,
} from './utils/file-types.ts';
export { digest } from './utils/hash.ts';
export { lazyFunction, loadLazyFunctions } from './utils/lazy-function.ts';
export { glob, lazyImport, picomatch, postcss } from './utils/libraries.ts';
export * as paths from './utils/paths.ts';
export { escapeRegExp } from './utils/regexp.ts';
export { flagOf } from './markup/flags.ts';
export { sourceFileOf } from './utils/source-file.ts';
