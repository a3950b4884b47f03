import { type Place, Problem } from '../errors/problem.ts';
import { nearMissHint } from '../errors/suggest.ts';
import { defaultsFor } from '../find/defaults.ts';
import { placeOfKey, type Source } from '../load/source.ts';
import type { IncludeRules } from '../lookup/includes.ts';
import type { Project } from '../project.ts';
import { isRecord, cached } from '../utils/collections.ts';
import { extension, relative, resolve, isRelative } from '../utils/paths.ts';
import { describeCycle } from './include-problems.ts';
import { resolveInclude, findIncludedFile } from './includes.ts';
import type { Scope } from './scope.ts';

const LAYOUT_FOLDERS = ['src/layouts', '.', 'src'];

const rulesByProject = new WeakMap<Project, IncludeRules>();

function layoutRules(project: Project): IncludeRules {
  return cached(rulesByProject, project, () => ({
    extensions: [...project.options.extensions.keys()],
    views: LAYOUT_FOLDERS.map((folder) => resolve(project.host.root, folder)),
  }));
}

/** Plain HTML and Markdown cannot print a variable. A layout from `defaults` has no place. */
function checkCanPrintContent(project: Project, layout: Source, getPlace?: () => Place): void {
  const layoutExtension = extension(layout.file);
  const engine = project.options.extensions.get(layoutExtension);
  if (engine !== 'html' && engine !== 'markdown') return;

  const path = relative(project.host.root, layout.file);
  throw new Problem(`The layout ${path} has no way to print the page's content.`, {
    place: getPlace?.(),
    isInOptions: !getPlace,
    hint:
      'Write it in a template language, ' +
      `or give "${layoutExtension}" one in the option "extensions".`,
  });
}

/** The name in the front matter of `source`, or for a page's own template in its defaults. */
function layoutNameOf({ project, template, settings }: Scope, source: Source): unknown {
  const { frontMatter, file } = source;
  const takesDefault = source === template && settings.isPage && !('layout' in frontMatter);
  if (!takesDefault) return frontMatter.layout;
  const { layout } = defaultsFor(project, file);
  // As every path of the options does, this one starts from the root.
  return typeof layout === 'string' && isRelative(layout)
    ? resolve(project.host.root, layout)
    : layout;
}

function findLayout(scope: Scope, source: Source, rules: IncludeRules): Source | undefined {
  const name = layoutNameOf(scope, source);
  if (name === undefined || name === null || name === false) return undefined;

  const getPlace = (): Place => placeOfKey(source, 'layout');
  const isOwn = 'layout' in source.frontMatter;
  const subject = isOwn ? '"layout"' : 'The "layout" of the option "defaults"';
  if (typeof name !== 'string') {
    const details = isOwn ? { place: getPlace() } : { isInOptions: true };
    throw new Problem(`${subject} must be a name or a path.`, details);
  }
  if (!isOwn && !findIncludedFile(scope, name, source, rules)) {
    throw missingDefaultProblem(scope, name, rules);
  }
  const file = resolveInclude(scope, name, source, rules, getPlace);
  const layout = scope.readSource(file);
  checkCanPrintContent(scope.project, layout, isOwn ? getPlace : undefined);
  warnOfComputed(scope.project, layout);
  return layout;
}

/** It has no place, so that it is one error for all the pages. */
function missingDefaultProblem({ project }: Scope, name: string, rules: IncludeRules): Problem {
  const tried = rules.views.flatMap((folder) =>
    rules.extensions.map((it) => resolve(folder, name + it)),
  );
  const hint =
    nearMissHint(tried, project.host.root) ?? 'It is looked for in src/layouts, the root and src.';
  const shownName = name.startsWith(project.host.root) ? relative(project.host.root, name) : name;
  const reason = `Cannot find the layout "${shownName}" of the option "defaults".`;
  return new Problem(reason, { hint, isInOptions: true });
}

function warnOfComputed(project: Project, layout: Source): void {
  if (!isRecord(layout.frontMatter.computed)) return;
  const problem = new Problem(`A layout's "computed" is not applied.`, {
    place: placeOfKey(layout, 'computed'),
    hint: 'Move it to the page, or to the option "defaults".',
  });
  project.warnOnce(problem);
}

/** Call this once a page with no layout is rendered, as it may use `layout` in a way of its own. */
export function warnOfLayoutInData(scope: Scope, name: unknown): void {
  const { project, template, sources } = scope;
  if (typeof name !== 'string' || layoutNameOf(scope, template) !== undefined) return;
  const file = findIncludedFile(scope, name, template, layoutRules(project));
  if (!file || [...sources.values()].some((source) => source.file === file)) return;
  const reason = `The data has "layout: ${name}", but only front matter gives a page its layout.`;
  const hint = `Set defaults: { 'src/pages/**': { layout: '${name}' } }, or "layout: false" in a page that needs none.`;
  project.warnOnce(new Problem(reason, { hint }));
}

/** The layouts that front matter wraps a page in, the innermost first. */
export function layoutsOf(scope: Scope): Source[] {
  const { project, template } = scope;
  const rules = layoutRules(project);
  const chain = [template];
  // The loop also visits the layouts that it adds.
  for (const source of chain) {
    const layout = findLayout(scope, source, rules);
    if (!layout) break;
    if (chain.includes(layout)) {
      const cycle = describeCycle(chain, layout, project.host.root);
      throw new Problem(`Circular layouts: ${cycle}.`, { place: placeOfKey(source, 'layout') });
    }
    chain.push(layout);
  }
  return chain.slice(1);
}
