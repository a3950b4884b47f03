// What is used of the parts of Rolldown's plugin API that Rollup's has not.
import type { ScriptSettings } from '@pagewright/adapter-kit';
import { Problem } from '@pagewright/core';
import type { MinimalPluginContext, SourceMapInput } from 'rollup';

/** Rolldown's native editor of a chunk's code. */
export interface CodeEditor {
  overwrite(start: number, end: number, text: string): unknown;
  toString(): string;
  generateMap(options: { hires: 'boundary' }): { toString(): string };
}

export interface CodeEdit {
  start: number;
  end: number;
  text: string;
}

/** Rolldown would take a module's language from its extension, and refuse that of a sheet. */
export const AS_JAVASCRIPT: object = { moduleType: 'js' };

export function isRolldown({ meta }: MinimalPluginContext): boolean {
  return 'rolldownVersion' in meta;
}

/** The extensions that the user has told Rolldown how to load, with the option `moduleTypes`. */
export function typedExtensions(inputOptions: object): string[] {
  const { moduleTypes = {} } = inputOptions as { moduleTypes?: object };
  return Object.keys(moduleTypes).map((name) => (name.startsWith('.') ? name : `.${name}`));
}

/** The result for a `renderChunk` hook, whose last argument is `meta`. */
export function editChunk(
  meta: object,
  edits: readonly CodeEdit[],
  needsMap: boolean,
): { code: string; map: SourceMapInput } {
  const { magicString: editor } = meta as { magicString?: CodeEditor };
  if (typeof editor?.overwrite !== 'function') {
    throw new Problem('This version of Rolldown does not let a plugin edit a chunk.', {
      hint: 'Install Rolldown 1.5 or later.',
    });
  }

  for (const { start, end, text } of edits) editor.overwrite(start, end, text);
  const map = needsMap ? editor.generateMap({ hires: 'boundary' }).toString() : null;
  return { code: editor.toString(), map };
}

/** The `define`, `target` and `inject` of Rolldown's option `transform`. */
export function transformSettings(inputOptions: object): ScriptSettings {
  const { transform = {} } = inputOptions as { transform?: ScriptSettings };
  const { define = {}, target = 'esnext', inject } = transform;
  return { define, target, inject };
}
