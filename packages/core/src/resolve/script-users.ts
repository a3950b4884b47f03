// Who loads a script decides whether an import in it can be left to an import map.
import type { SitePage } from '../find/pages.ts';
import type { Entry } from '../host.ts';
import type { Project } from '../project.ts';
import { pageMappedNames } from './import-map-scopes.ts';
import type { ResolvedPage } from './page.ts';

/** Something that loads scripts: a page's modules, its classic scripts, or an entry by itself. */
export interface ScriptUser {
  /** For messages, such as `the page src/pages/index.pug`. */
  label: string;
  /** It is part of a page, so all the import maps that it will have are known. */
  isInPage?: boolean;
  /** It can be given an import map. */
  canMap?: boolean;
  /** The names that a browser will resolve for it. */
  mappedNames: readonly string[];
  entries: readonly Pick<Entry, 'id' | 'code' | 'injectedIds'>[];
}

function entriesOf({ references }: ResolvedPage, kind: 'module' | 'iife'): Entry[] {
  return references.flatMap(({ target }) => (target.kind === kind ? target.entry : []));
}

/** What a classic script loads with `import()` runs as modules, which the page's map serves. */
function preludesOf({ references }: ResolvedPage): Entry[] {
  return references.flatMap(({ target }) => (target.kind === 'classic' && target.prelude) || []);
}

/** A bundled classic script has no `import` statements left, so the page's map cannot serve it. */
export function scriptUsersOf(
  project: Project,
  { source }: SitePage,
  resolvedPage: ResolvedPage,
): ScriptUser[] {
  const modules: ScriptUser = {
    label: `the page ${source}`,
    isInPage: true,
    canMap: true,
    mappedNames: pageMappedNames(project, resolvedPage),
    entries: [...entriesOf(resolvedPage, 'module'), ...preludesOf(resolvedPage)],
  };
  const classicScripts: ScriptUser = {
    label: `a classic script of ${source}`,
    isInPage: true,
    mappedNames: [],
    entries: entriesOf(resolvedPage, 'iife'),
  };
  return [modules, classicScripts].filter(({ entries }) => entries.length > 0);
}
