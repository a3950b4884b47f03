import type Handlebars from 'handlebars';

/** Handlebars takes these as a template runs, and the others as it compiles. */
const RUNTIME_OPTIONS = new Set([
  'allowCallsToHelperMissing',
  'allowedProtoMethods',
  'allowedProtoProperties',
  'allowProtoMethodsByDefault',
  'allowProtoPropertiesByDefault',
  'decorators',
]);

/** The options that cannot apply, each with a hint. */
export const UNUSED_OPTIONS = {
  views: 'Give the folders as "partials".',
  srcName: 'Errors name their template without it.',
};

interface SplitOptions {
  compileOptions: object;
  runtimeOptions: Handlebars.RuntimeOptions;
}

export function splitOptions(options: Record<string, unknown>): SplitOptions {
  const compileOptions: Record<string, unknown> = {};
  const runtimeOptions: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) {
    if (Object.hasOwn(UNUSED_OPTIONS, name)) continue;
    // `data` is a switch for the compiler, and holds the `@` variables for the runtime.
    const isForRuntime =
      RUNTIME_OPTIONS.has(name) || (name === 'data' && typeof value === 'object');
    const target = isForRuntime ? runtimeOptions : compileOptions;
    target[name] = value;
  }
  return { compileOptions, runtimeOptions };
}
