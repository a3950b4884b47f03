import type { ResolvedConfig } from 'vite';

/** `source` is the name of the page's template, for warnings. */
export type EnvReplacer = (html: string, source: string) => string;

const ENV_KEY_PREFIX = 'import.meta.env.';
const ENV_PLACEHOLDER = /%([A-Za-z_]\w*)%/g;
const STRING_LITERAL = /^".*"$/s;

/** In Vite's `define`, a string is code already, and any other value stands for its JSON. */
export function defineValueToCode(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** Replaces `%VITE_X%`, as Vite does in its own HTML. */
export function createEnvReplacer(config: ResolvedConfig): EnvReplacer {
  const { envPrefix = 'VITE_', logger } = config;
  const prefixes = [envPrefix].flat();
  const variables = envVariables(config);

  return (html, source) =>
    html.replace(ENV_PLACEHOLDER, (placeholder, name: string) => {
      if (variables.has(name)) return String(variables.get(name));
      if (prefixes.some((prefix) => name.startsWith(prefix))) {
        logger.warnOnce(`[pagewright] ${placeholder} in ${source} is not defined.`);
      }
      return placeholder;
    });
}

function envVariables({ env, define = {} }: ResolvedConfig): Map<string, unknown> {
  const variables = new Map<string, unknown>(Object.entries(env));
  for (const [key, value] of Object.entries(define)) {
    if (!key.startsWith(ENV_KEY_PREFIX)) continue;
    const name = key.slice(ENV_KEY_PREFIX.length);
    const code = defineValueToCode(value);
    const text = STRING_LITERAL.test(code) ? JSON.parse(code) : code;
    variables.set(name, text);
  }
  return variables;
}
