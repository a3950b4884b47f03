// What the Vite and Rollup adapters share: Rollup's plugin protocol, and the compiling that neither host does.
export type { HostAdapter, CssOutput } from './build/dialect.ts';
export type { FileStore } from './build/file-store.ts';
export { SiteBuilder } from './build/plugin.ts';
export { finishClassic, type ScriptSettings } from './compile/classic.ts';
export { transform } from './compile/esbuild.ts';
export { joinChunks } from './compile/join.ts';
export { createToolchain } from './compile/node-modules.ts';
export { type HostError, withHostErrors, withHostErrorsSync, toHostError } from './errors.ts';
export { isStyleId, modulesInOrder } from './import-order.ts';
export { type InputEntry, readInput, scriptInput, styleEntries } from './input.ts';
export { exportedUrl, splitPlaceholders } from './plugin-url.ts';
export { sheetCandidates } from './sheet-imports.ts';
export { templateImports } from './template-imports.ts';
export { progressLine } from './terminal.ts';
export { asScript, EXTERNAL, VirtualModules } from './virtual-modules.ts';
export { createWatcher, pathToWatch } from './watch.ts';
