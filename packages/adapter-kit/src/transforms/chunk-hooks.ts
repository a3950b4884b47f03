// A classic script, or an inline module with no import, is no chunk. What works on chunks is only
// asked what it would have made of such a script.
import { paths, type Place, Problem } from '@pagewright/core';
import type { NormalizedOutputOptions, PluginContext } from 'rollup';
import { isSameCode } from '../compile/classic.ts';
import { passesFilter } from './hook-filter.ts';
import { type NamedPlugin, sortedHooks, type TransformHook } from './hooks.ts';
import { contextWith } from './plugin-context.ts';
import { codeOf } from './run-hook.ts';

export interface UnbundledScript {
  code: string;
  place: Place;
}

/** Something that may change a chunk's code. */
interface ChunkStep {
  name: string;
  apply(code: string, chunk: object): Promise<string>;
}

const ADDONS = ['banner', 'intro', 'outro', 'footer', 'postBanner', 'postFooter'];
/** A script does the same without these. */
const MINIFIER = /terser|minif|uglify|esbuild/i;
const HINT = 'If the script needs that, load it from a file, with type="module".';

const ignore = (): string => '';
const WITHOUT_EFFECTS = { emitFile: ignore, warn: ignore, info: ignore, debug: ignore };

function chunkFor({ file }: Place): object {
  const name = paths.stem(file);
  return {
    type: 'chunk',
    name,
    fileName: `${name}.js`,
    facadeModuleId: file,
    isEntry: true,
    isDynamicEntry: false,
    moduleIds: [],
    modules: {},
    exports: [],
    imports: [],
    dynamicImports: [],
    viteMetadata: { importedCss: new Set(), importedAssets: new Set() },
  };
}

/** `holder` is a plugin, or the output's options. */
function addonSteps(holder: object, label: string, context: unknown): ChunkStep[] {
  return ADDONS.flatMap((key) => {
    const hook: unknown = Reflect.get(holder, key);
    if (!hook) return [];
    const addon: unknown = Object(hook).handler ?? hook;
    async function apply(code: string, chunk: object): Promise<string> {
      const text: unknown = typeof addon === 'function' ? await addon.call(context, chunk) : addon;
      return text ? `${text}\n${code}` : code;
    }
    return { name: `"${key}" of ${label}`, apply };
  });
}

function hookStep(hook: TransformHook, options: object, context: unknown): ChunkStep {
  async function apply(code: string, chunk: object): Promise<string> {
    if (!passesFilter(hook.filter, { id: '', code, moduleType: 'js' })) return code;
    const parameters = [code, chunk, options, { chunks: {} }];
    const result: unknown = await Reflect.apply(hook.handler, context, parameters);
    return codeOf(result) ?? code;
  }
  return { name: `"renderChunk" of the plugin "${hook.pluginName}"`, apply };
}

function stepsOf(
  hostContext: PluginContext,
  options: NormalizedOutputOptions,
  userPlugins: readonly NamedPlugin[],
): ChunkStep[] {
  const context = contextWith(hostContext, WITHOUT_EFFECTS);
  const allPlugins: NamedPlugin[] = [...userPlugins, ...options.plugins];
  const plugins = allPlugins.filter(({ name = '' }) => !MINIFIER.test(name));
  return [
    ...addonSteps(options, 'the output options', context),
    ...plugins.flatMap((plugin) => addonSteps(plugin, `the plugin "${plugin.name}"`, context)),
    ...sortedHooks(plugins, 'renderChunk').map((hook) => hookStep(hook, options, context)),
  ];
}

async function wouldChange(step: ChunkStep, { code, place }: UnbundledScript): Promise<boolean> {
  // A hook that fails on a chunk which it does not know has nothing to add to it.
  const result = await step.apply(code, chunkFor(place)).catch(() => code);
  return result !== code && !(await isSameCode(code, result));
}

/** One warning for each hook or addon, at the first script that it would have changed. */
export async function missedChunkHooks(
  context: PluginContext,
  options: NormalizedOutputOptions,
  userPlugins: readonly NamedPlugin[],
  scripts: readonly UnbundledScript[],
): Promise<Problem[]> {
  const warnings: Problem[] = [];
  for (const step of stepsOf(context, options, userPlugins)) {
    for (const script of scripts) {
      if (!(await wouldChange(step, script))) continue;
      const reason = `This script is not bundled, so ${step.name} does not reach it.`;
      warnings.push(new Problem(reason, { place: script.place, hint: HINT }));
      break;
    }
  }
  return warnings;
}
