import { type Place, Problem } from '../errors/problem.ts';
import { placeOfKey, type Source } from '../load/source.ts';
import type { IncludeRules } from '../lookup/includes.ts';
import type { Project } from '../project.ts';
import { extension, relative, resolve } from '../utils/paths.ts';
import { describeCycle } from './include-problems.ts';
import { resolveInclude } from './includes.ts';
import type { Scope } from './scope.ts';

const LAYOUT_FOLDERS = ['src/layouts', '.', 'src'];

function layoutRules({ host, options }: Project): IncludeRules {
  return {
    extensions: [...options.extensions.keys()],
    views: LAYOUT_FOLDERS.map((folder) => resolve(host.root, folder)),
  };
}

/** Plain HTML and Markdown have no syntax for printing a variable. */
function checkCanPrintContent(project: Project, layout: Source, getPlace: () => Place): void {
  const layoutExtension = extension(layout.file);
  const engine = project.options.extensions.get(layoutExtension);
  if (engine !== 'html' && engine !== 'markdown') return;

  const path = relative(project.host.root, layout.file);
  throw new Problem(`The layout ${path} has no way to print the page's content.`, {
    place: getPlace(),
    hint:
      'Write it in a template language, ' +
      `or give "${layoutExtension}" one in the option "extensions".`,
  });
}

/** The layout that the front matter of `source` names, if it names one. */
function findLayout(scope: Scope, source: Source, rules: IncludeRules): Source | undefined {
  const name = source.frontMatter.layout;
  if (name === undefined || name === null || name === false) return undefined;

  const getPlace = (): Place => placeOfKey(source, 'layout');
  if (typeof name !== 'string') {
    throw new Problem('"layout" must be a name or a path.', { place: getPlace() });
  }
  const file = resolveInclude(scope, name, source, rules, getPlace);
  const layout = scope.readSource(file);
  checkCanPrintContent(scope.project, layout, getPlace);
  return layout;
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
