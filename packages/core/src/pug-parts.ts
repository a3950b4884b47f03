// What the Svelte preprocessor uses beyond `index.ts`. They are apart so that the plugins, which
// load an engine only when a page needs it, do not load them at the start.
export { findRewrite, originalOffset } from './errors/rewrites.ts';
export { loadSiteData } from './find/data.ts';
export { applyReplace } from './load/replace.ts';
export { readSource, type Source } from './load/source.ts';
export { extensionsOf, findInclude, type IncludeRules } from './lookup/includes.ts';
export type { Edit, Span } from './markup/edits.ts';
export { readMarkup } from './markup/tags.ts';
export { srcsetUrls, withoutQueryAndHash } from './markup/urls.ts';
export { OPTIONS } from './options/schema.ts';
export { Project } from './project.ts';
export {
  childrenOf,
  CODE_FIELDS,
  type PugAttribute,
  type PugNode,
  type PugPosition,
  walk,
} from './render/engines/pug/ast.ts';
export { isSyntaxError } from './render/engines/pug/compile.ts';
export { locateSyntaxError, type PugError } from './render/engines/pug/errors.ts';
export { builtInFilters, hasFilter } from './render/engines/pug/filters.ts';
export { loadPug, type PugToken, type RequirePug } from './render/engines/pug/library.ts';
export { addDefaultExtensions } from './render/engines/pug/parse.ts';
export { missingProblem, nestingProblem } from './render/include-problems.ts';
export { Isolation } from './render/isolate.ts';
export { evaluate } from './utils/evaluate.ts';
export { acorn } from './utils/libraries.ts';
