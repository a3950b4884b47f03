// A host's own pipeline ends in a JavaScript module. To get text back, each hook is called here.
import {
  messageOf,
  type Place,
  placeAt,
  Problem,
  type Project,
  type TransformRequest,
} from '@pagewright/core';
import type { PluginContext } from 'rollup';
import { dependOnWatched } from './dependencies.ts';
import { type HookInput, passesFilter } from './hook-filter.ts';
import type { TransformHook } from './hooks.ts';
import { contextWith } from './plugin-context.ts';
import { isScriptResult, isScriptSyntaxError } from './script-plugins.ts';

/** One text on its way through the plugins. */
export interface TransformJob extends Omit<TransformRequest, 'code'> {
  project: Project;
  context: PluginContext;
  moduleType: HookInput['moduleType'];
}

type Position = number | { line: number; column: number };

/** One call of a hook. */
interface HookCall {
  pluginName: string;
  input: HookInput;
  warnings: Problem[];
  /** The hook gave the whole text to the host's JavaScript parser. */
  hasParsedInput: boolean;
}

function placeIn({ id, code }: HookInput, position: Position | undefined): Place {
  const file = { file: id, text: code };
  if (typeof position === 'number') return placeAt(file, position);
  if (!position?.line) return file;
  return { ...file, line: position.line };
}

function problemOf(call: HookCall, verb: string, log: unknown, position?: Position): Problem {
  const { loc, pos } = Object(log) as { loc?: Position; pos?: number };
  const place = placeIn(call.input, position ?? pos ?? loc);
  const reason = `The plugin "${call.pluginName}" ${verb}: ${messageOf(log)}`;
  return new Problem(reason, { place });
}

/** What a `transform` hook's context has beyond that of other hooks, or must do differently. */
function contextOverrides({ project, context, computation }: TransformJob, call: HookCall): object {
  const { id, code } = call.input;
  return {
    pluginName: call.pluginName,
    addWatchFile(path: string) {
      context.addWatchFile(path);
      if (context.meta.watchMode) dependOnWatched(project, computation, path);
    },
    parse(...parameters: Parameters<PluginContext['parse']>) {
      if (parameters[0] === code) call.hasParsedInput = true;
      return context.parse(...parameters);
    },
    warn(log: unknown, position?: Position) {
      const value: unknown = typeof log === 'function' ? log() : log;
      call.warnings.push(problemOf(call, 'warns', value, position));
    },
    error(log: unknown, position?: Position) {
      throw isScriptSyntaxError(log) ? log : problemOf(call, 'failed', log, position);
    },
    getCombinedSourcemap() {
      return { version: 3, sources: [id], sourcesContent: [code], names: [], mappings: '' };
    },
  };
}

/** Rolldown lets `code` be a MagicString. */
export function codeOf(result: unknown): string | undefined {
  if (typeof result === 'string') return result;
  const { code } = Object(result) as { code?: object | string | null };
  return code?.toString();
}

/** Gives `code` back if the hook does not apply to it. Throws a `Problem` if the hook fails. */
export async function runHook(
  { pluginName, handler, filter }: TransformHook,
  job: TransformJob,
  code: string,
): Promise<string> {
  const { id, moduleType } = job;
  const input = { id, code, moduleType };
  if (!passesFilter(filter, input)) return code;

  const call: HookCall = { pluginName, input, warnings: [], hasParsedInput: false };
  // Rolldown's native plugins refuse the type `html`. In plain Vite, a page comes to them as `js`.
  const isNative = pluginName.startsWith('builtin:') && moduleType === 'html';
  const options = { ssr: false, moduleType: isNative ? 'js' : moduleType, attributes: {} };
  let result: unknown;
  try {
    const context = contextWith(job.context, contextOverrides(job, call));
    result = await handler.call(context, code, id, options);
  } catch (error) {
    if (call.hasParsedInput || isScriptSyntaxError(error)) return code;
    throw error instanceof Problem ? error : problemOf(call, 'failed', error);
  }

  const newCode = codeOf(result) ?? code;
  // Its warnings would be about a script that does not parse.
  if (call.hasParsedInput && newCode === code) return code;
  if (newCode !== code && isScriptResult(input, newCode)) return code;
  for (const warning of call.warnings) job.warn(warning);
  return newCode;
}
