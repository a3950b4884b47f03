/** At-rules that a browser ignores, as they are meant for Tailwind, UnoCSS or PostCSS. */
const PLUGIN_AT_RULE = /@(?:apply|tailwind|reference|variant|screen|custom-media|mixin)(?=\s)/;

/** The name of the first such rule in `css`, with its `@`. */
export function findPluginRule(css: string): string | undefined {
  return PLUGIN_AT_RULE.exec(css)?.[0];
}
