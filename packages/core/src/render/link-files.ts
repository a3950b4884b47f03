import type { Source } from '../load/source.ts';
import type { IncludeRules } from '../lookup/includes.ts';
import { hasRenderQuery } from '../utils/template-query.ts';
import { findIncludedFile, readInclude } from './includes.ts';
import type { Scope } from './scope.ts';

export interface CompiledFile {
  /** An expression for what the engine made of the file. */
  code: string;
  /** The names that it includes, and whether each may be missing. */
  includes: readonly { name: string; isOptional?: boolean }[];
}

/**
 * An object literal that holds a template and all that it includes, by id. The runtime reads it as
 * `LinkedFiles`.
 */
export function linkFiles(
  template: Source,
  scope: Scope,
  rules: IncludeRules,
  compile: (source: Source) => CompiledFile,
): string {
  const members: string[] = [];
  // A set's loop also visits what is added to it on the way.
  const queue = new Set([template]);
  for (const source of queue) {
    const { code, includes } = compile(source);
    const links: Record<string, string> = {};
    for (const { name, isOptional } of includes) {
      const canSkip =
        isOptional && !hasRenderQuery(name) && !findIncludedFile(scope, name, source, rules);
      if (canSkip) continue;
      const included = readInclude(scope, name, source, rules);
      links[name] = included.id;
      queue.add(included);
    }
    const linkedFile = `{ links: ${JSON.stringify(links)}, compiled: ${code} }`;
    members.push(`"${source.id}": ${linkedFile}`);
  }
  return `{\n${members.join(',\n')}\n}`;
}
