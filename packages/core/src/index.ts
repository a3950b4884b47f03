// What the adapters use. Users get only `public.ts`.
export { Build, type HtmlTransform, type WriteResult } from './build.ts';
export { describeProblem, frameOf } from './errors/describe.ts';
export {
  findProblem,
  messageOf,
  type Place,
  placeOf,
  Problem,
  throwAll,
  toProblem,
} from './errors/problem.ts';
export { hintForMissing } from './errors/suggest.ts';
export { applyAlias } from './files/aliases.ts';
export { cached, isRecord, limiter, reachable, toArray } from './files/collections.ts';
export { decode } from './files/decode.ts';
export { type Dependency, Computation } from './files/graph.ts';
export { digest } from './files/hash.ts';
export { hasTypes, isInPackage, isPlainOutput, isStyleFile, mimeType } from './files/kinds.ts';
export { glob, lazyImport, postcss } from './files/libraries.ts';
export { packagePaths, STYLE_FIELDS } from './files/packages.ts';
export * as paths from './files/paths.ts';
export { findPeer, installCommand, loadPeer } from './files/peers.ts';
export type { Catalog } from './find/catalog.ts';
export type { SitePage } from './find/pages.ts';
export { OutputGraph } from './finish/delivery.ts';
export { PageContext } from './finish/draft.ts';
export { rewritePage } from './finish/finish.ts';
export type * from './host.ts';
export { importPattern, parseImport, type TemplateImport } from './imports/request.ts';
export { templateModule } from './imports/template-module.ts';
export { cssUrls, replaceCssUrls } from './markup/css-urls.ts';
export { applyEdits, insertAt } from './markup/edits.ts';
export { isEmptyScript, withoutMapComment } from './markup/inline-code.ts';
export { attributeOf, readPage, relsOf } from './markup/tags.ts';
export {
  decodePercents,
  encodePath,
  isExternal,
  isRelativeBase,
  pathFor,
  urlFor,
} from './markup/urls.ts';
export { addAttributes, escapeHtml, writeTag } from './markup/write.ts';
export { type ResolvedOptions, resolveOptions, shouldInline } from './options/resolve.ts';
export * as is from './options/validate.ts';
export type { Project } from './project.ts';
export type * from './public.ts';
export { runHooks } from './render/renderer.ts';
export { encodeFile, inlinesAsset } from './resolve/assets.ts';
export { fileReferrer } from './resolve/authorship.ts';
export { parseUrl } from './resolve/request.ts';
export { assetRequest, type Resolver } from './resolve/resolver.ts';
export type { ResolvedUrl } from './resolve/target.ts';
export { inspectScript, parseScript } from './resolve/script-kind.ts';
export { Site } from './site.ts';
