import {
  type Bundler,
  Problem,
  type Project,
  type TextTransform,
  toProblem,
  lazyFunction,
} from '@pagewright/core';
import type { PluginContext } from 'rollup';
import type { CssCompiler } from '../css/page-style.ts';
import type { TransformHook } from './hooks.ts';

const transformStyle = lazyFunction(() => import('../css/page-style.ts'), 'transformStyle');
const runHook = lazyFunction(() => import('./run-hook.ts'), 'runHook');

/** The user's plugins that a host would run on an HTML file and on a CSS file, in its order. */
export interface UserTransforms {
  pageHooks: readonly TransformHook[];
  hooksBeforeCompiler: readonly TransformHook[];
  /** Gives nothing if the user has set up none. */
  loadCompiler(): Promise<CssCompiler | undefined>;
  hooksAfterCompiler: readonly TransformHook[];
  /** The browsers that the host compiles its sheets for, if the user has chosen them. */
  cssTarget?: string | string[] | undefined;
}

interface TransformSettings {
  project: Project;
  getContext(): PluginContext;
  getTransforms(): UserTransforms;
}

const PAGE_HINT =
  "The page is built without this plugin's changes. " +
  'If the plugin is not meant for pages, have it exclude "**/*.html".';

function createPageTransform(settings: TransformSettings): TextTransform | undefined {
  const { pageHooks } = settings.getTransforms();
  if (pageHooks.length === 0) return undefined;

  return async (request) => {
    const { project } = settings;
    const job = {
      ...request,
      project,
      context: settings.getContext(),
      moduleType: 'html' as const,
    };
    let html = request.code;
    for (const hook of pageHooks) {
      try {
        html = await runHook(hook, job, html);
      } catch (error) {
        const { reason, place } = toProblem(error);
        request.warn(new Problem(reason, { place, hint: PAGE_HINT }));
      }
    }
    return html;
  };
}

async function loadStyleTransform(settings: TransformSettings): Promise<TextTransform | undefined> {
  const { hooksBeforeCompiler, hooksAfterCompiler, loadCompiler, cssTarget } =
    settings.getTransforms();
  // A config that cannot be loaded is reported at each element that goes without it.
  const compiler = await loadCompiler().catch((error: unknown) => error as Error);
  const hasHooks = hooksBeforeCompiler.length > 0 || hooksAfterCompiler.length > 0;
  if (!hasHooks && !compiler && !cssTarget) return undefined;

  const steps = { hooksBeforeCompiler, compiler, hooksAfterCompiler, cssTarget };
  return (request) => {
    const { project } = settings;
    const job = { ...request, project, context: settings.getContext(), moduleType: 'css' as const };
    return transformStyle(steps, job, request.code);
  };
}

/** The part of a `Bundler` that takes pages, and the CSS in them, through the user's plugins. */
export function textTransforms(
  settings: TransformSettings,
): Required<Pick<Bundler, 'pageTransform' | 'styleTransform'>> {
  let styleTransform: Promise<TextTransform | undefined> | undefined;
  return {
    pageTransform: () => createPageTransform(settings),
    styleTransform() {
      styleTransform ??= loadStyleTransform(settings);
      return styleTransform;
    },
  };
}
