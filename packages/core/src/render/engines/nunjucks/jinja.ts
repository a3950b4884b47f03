// The option `jinjaCompatibility`. Nunjucks' own switch patches the package for all its users in
// the process, so it is on only while a template is compiled.
import type { NunjucksModule, NunjucksRenderFunctions } from './types.ts';

export interface JinjaOption {
  jinjaCompatibility?: unknown;
}

/** Runs `work`, which must not wait, with Jinja's syntax if the options ask for it. */
export function withJinja<T>(nunjucks: NunjucksModule, options: JinjaOption, work: () => T): T {
  if (!options.jinjaCompatibility) return work();
  const uninstall = nunjucks.installJinjaCompat();
  try {
    return work();
  } finally {
    uninstall();
  }
}

/** Gives a template the patched runtime, which it passes on to its blocks and macros. */
export function useJinjaRuntime(
  nunjucks: NunjucksModule,
  functions: NunjucksRenderFunctions,
): void {
  const runtime = withJinja(nunjucks, { jinjaCompatibility: true }, () => ({
    ...nunjucks.runtime,
  }));
  const render = functions.root;
  functions.root = (env, context, frame, _runtime, done) =>
    render(env, context, frame, runtime, done);
}
