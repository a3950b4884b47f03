// What the Vite and Rollup adapters share: Rollup's plugin protocol, and the compiling that
// neither host does.
export type { FileStore } from './build/file-store.ts';
export type { CssOutput, HostAdapter } from './build/host-adapter.ts';
export { keepFromManualChunks } from './build/manual-chunks.ts';
export { SiteBuilder, type BuilderPlugins } from './build/site-builder.ts';
export { toCommonJsExport } from './commonjs-export.ts';
export { compileClassicScript, wouldCompile, type ScriptSettings } from './compile/classic.ts';
export { transform } from './compile/esbuild.ts';
export { joinChunks } from './compile/join.ts';
export { createToolchain } from './compile/toolchain.ts';
export { rebaseImportedUrls } from './css/inline-imports.ts';
export type { CssCompiler } from './css/page-style.ts';
export { postcssCompiler } from './css/postcss-compiler.ts';
export { loadPostcssConfig, type PostcssConfig } from './css/postcss-config.ts';
export { readStylusError, type SheetMistake, problemInSheet } from './css/preprocessor-errors.ts';
export { findStylusImport, FROM_ENTRY, rebaseStylusUrl } from './css/stylus-paths.ts';
export { stylusPlugin } from './css/stylus-plugin.ts';
export { toHostError, withHostErrors, withHostErrorsSync, type HostError } from './errors.ts';
export { externalUrlOf } from './external.ts';
export { SourceCrawler } from './import-maps/crawl.ts';
export {
  BARE_NAME,
  prefersBundling,
  standaloneUser,
  userWith,
  userWithout,
} from './import-maps/names.ts';
export { sharedModuleWarning, unmappedNameProblem } from './import-maps/problems.ts';
export { isStyleId, modulesInOrder } from './import-order.ts';
export { templateImports } from './imports/plugin.ts';
export { HostInputs, readInput } from './input.ts';
export { flattenPlugins } from './plugin-list.ts';
export { exportedUrl, hasPlaceholder, splitPlaceholders } from './plugin-url.ts';
export { PRIVATE_FILES } from './private-files.ts';
export { progressLine } from './terminal.ts';
export {
  isOwnPlugin,
  sortedHooks,
  splitHooksAt,
  type NamedPlugin,
  type TransformHook,
} from './transforms/hooks.ts';
export { textTransforms, type UserTransforms } from './transforms/text-transforms.ts';
export {
  EXTERNAL_PREFIX,
  UNBUNDLED_SCRIPT_ID,
  VirtualModules,
  templateAsImporter,
} from './virtual-modules.ts';
export { createWatcher, pathToWatch } from './watch.ts';
export { type CopiedFiles, createCopiedFiles } from './copy/plugin.ts';
export { isBlocked } from './file-stamp.ts';
export { leftRequireProblems } from './imports/script-requires.ts';
