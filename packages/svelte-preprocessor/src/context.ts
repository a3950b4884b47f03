import type { Computation, Project } from '@pagewright/core';
import type { RequirePug } from '@pagewright/core/pug-parts';
import type { Placeholders } from './placeholders.ts';

/** What the steps share while they work on one component. */
export interface Context {
  project: Project;
  computation: Computation;
  pug: RequirePug;
  placeholders: Placeholders;
  /** The code of the component's scripts. */
  scripts: string[];
}

/** The variable through which Pug's generated code calls the preprocessor. */
export const RUNTIME = 'pug_svelte';
