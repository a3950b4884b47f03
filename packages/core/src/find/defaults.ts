import { Problem } from '../errors/problem.ts';
import { nearMissHint } from '../errors/suggest.ts';
import { readFrontMatter } from '../load/source.ts';
import type { Project } from '../project.ts';
import type { Data } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { cached, isRecord } from '../utils/collections.ts';
import { picomatch } from '../utils/libraries.ts';
import { relative, resolve } from '../utils/paths.ts';
import { toGlobFromRoot } from './match-files.ts';
import { readsVariable } from './placeholders.ts';

interface DefaultsRule {
  glob: string;
  values: Data;
  matches(file: string): boolean;
}

const rulesByProject = new WeakMap<Project, DefaultsRule[]>();

function createRule(root: string, glob: string, values: Data): DefaultsRule {
  const pattern = toGlobFromRoot(root, glob).replace(/\/$/, '');
  // As in `pages`, a folder stands for all that is below it, and its name may hold brackets.
  const isMatch = picomatch()(
    [pattern, `${pattern}/**`].filter(() => pattern),
    { dot: true },
  );
  function matches(file: string): boolean {
    const path = relative(root, file);
    return path === pattern || path.startsWith(`${pattern}/`) || isMatch(path);
  }
  return { glob, values, matches };
}

function rulesOf(project: Project): DefaultsRule[] {
  return cached(rulesByProject, project, () => {
    const entries = Object.entries(project.options.defaults ?? {});
    return entries.map(([glob, values]) => createRule(project.host.root, glob, values));
  });
}

/** A plain value wins over an earlier computed one, unless that one is made from it. */
function merge(earlier: Data, later: Data): Data {
  const merged = { ...earlier, ...later };
  const { computed = {} } = later;
  if (!isRecord(earlier.computed) || !isRecord(computed)) return merged;
  const kept = Object.entries(earlier.computed).filter(([key, value]) => {
    return !Object.hasOwn(later, key) || readsVariable(JSON.stringify(value), key);
  });
  return { ...merged, computed: { ...Object.fromEntries(kept), ...computed } };
}

/** What the option `defaults` gives a page's template. */
export function defaultsFor(project: Project, file: string): Data {
  const rules = rulesOf(project).filter((rule) => rule.matches(file));
  return rules.map(({ values }) => values).reduce(merge, {});
}

/** The front matter of a page's template, on top of its defaults. */
export function frontMatterWithDefaults(
  project: Project,
  computation: Computation,
  file: string,
): Data {
  const frontMatter = readFrontMatter(project, computation, file);
  return project.options.defaults ? merge(defaultsFor(project, file), frontMatter) : frontMatter;
}

export function warnOfUnusedDefaults(
  project: Project,
  templates: readonly { file: string }[],
): void {
  const { root } = project.host;
  for (const { glob, matches } of rulesOf(project)) {
    if (templates.some(({ file }) => matches(file))) continue;
    const folder = resolve(root, picomatch().scan(glob).base);
    const hint =
      nearMissHint([folder], root) ?? 'A glob starts from the root, as "src/pages/blog/**" does.';
    project.warnOnce(new Problem(`"${glob}" in the option "defaults" matches no page.`, { hint }));
  }
}
