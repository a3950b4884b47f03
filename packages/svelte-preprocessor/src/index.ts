import { withHostErrors, withHostErrorsSync } from '@pagewright/adapter-kit';
import { type Options, paths } from '@pagewright/core';
import { transformComponent } from './component.ts';
import { createProject, resolvePugOptions, type ViteSettings } from './project.ts';

/** Paths are relative to the working directory. */
export interface PugOptions {
  /** The variables of Pug's own code: an object, or the path of a data file or folder. */
  data?: Exclude<Options['data'], (page: never) => unknown>;
  /** Where an include that starts with `/` is looked up. Default: the project's root. */
  basedir?: string | undefined;
  /** Pug filters, by name. */
  filters?: Record<string, (text: string, options: Record<string, unknown>) => string> | undefined;
  /** Replacements in each Pug block and each included file. A string matches everywhere. */
  replace?: Options['replace'];
}

/** Svelte's `PreprocessorGroup`, written out so that these types need no other package. */
export interface PugPreprocessor {
  name: string;
  markup(component: {
    content: string;
    filename?: string | undefined;
  }): Promise<{ code: string; map: object; dependencies: string[] } | undefined>;
}

/** Every Pug block matches this, and most other components do not. */
const MAY_HAVE_PUG = /<template\s[^>]*pug/;

/** A Svelte preprocessor for `<template lang="pug">`. */
export function pug(options: PugOptions = {}): PugPreprocessor {
  const resolvedOptions = withHostErrorsSync(() => resolvePugOptions(options));
  // Vite's Svelte plugin hands its config only to a `style` hook that has this property.
  const style = Object.assign(() => undefined, {
    __resolvedConfig: undefined as ViteSettings | undefined,
  });
  const preprocessor: PugPreprocessor = {
    name: 'pagewright:pug',
    async markup({ content, filename = 'Component.svelte' }) {
      if (!MAY_HAVE_PUG.test(content)) return undefined;
      const file = paths.resolve(filename);
      const project = createProject(resolvedOptions, file, style.__resolvedConfig);
      return withHostErrors(project.host.root, () => transformComponent(project, file, content));
    },
  };
  return Object.assign(preprocessor, { style });
}
