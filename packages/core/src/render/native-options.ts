// Shared by the engines, to apply the options that are their own.
import { Problem } from '../errors/problem.ts';
import type { Source } from '../load/source.ts';
import type { IncludeRules } from '../lookup/includes.ts';
import type { Project } from '../project.ts';
import type { EngineOptions } from '../public.ts';
import { resolve } from '../utils/paths.ts';
import { findIncludedFile } from './includes.ts';
import type { Scope } from './scope.ts';

/** Warns of each option that is set and cannot apply. `hints` has a likely fix by its name. */
export function warnOfUnusedOptions(
  project: Project,
  engine: keyof EngineOptions,
  hints: Record<string, string>,
): void {
  const options = (project.options.engines?.[engine] ?? {}) as Record<string, unknown>;
  for (const [name, hint] of Object.entries(hints)) {
    if (!options[name]) continue;
    const reason = `The option "engines.${engine}.${name}" cannot apply, and is ignored.`;
    project.warn(new Problem(reason, { hint }));
  }
}

/** Rules that try the extension from an engine's own option first. */
export function withExtension(rules: IncludeRules, extension: unknown): IncludeRules {
  if (typeof extension !== 'string' || extension === '') return rules;
  return { ...rules, extensions: [...new Set([extension, ...rules.extensions])] };
}

/** The file for `name` in the first of `folders` that has it. They start from the root. */
export function findInFolders(
  scope: Scope,
  name: string,
  folders: readonly string[],
  from: Source,
  rules: IncludeRules,
): string | undefined {
  for (const folder of folders) {
    const path = resolve(scope.project.host.root, folder, `./${name}`);
    const file = findIncludedFile(scope, path, from, rules);
    if (file) return file;
  }
  return undefined;
}
