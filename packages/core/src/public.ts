// The types that users can import.
export type { CustomEngine, EngineName, EngineOptions, Functions } from './public/engines.ts';
export type { Options } from './public/options.ts';
export type { Data, Page, PageEntry, Pages } from './public/pages.ts';
export type {
  BuildResult,
  BuiltPage,
  FaviconOptions,
  Hooks,
  ImageOptions,
  PreloadRule,
} from './public/production.ts';
export type { AttributeSource, InlineOptions, InlineRule } from './public/references.ts';
