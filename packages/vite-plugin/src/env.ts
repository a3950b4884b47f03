import { cached, describeProblem, escapeRegExp, paths, type RenderedPage } from '@pagewright/core';
import type { ResolvedConfig } from 'vite';
import { type Authorship, authorshipOf } from './env-authors.ts';

/** `html` is the rendered page as hooks and plugins have left it. */
export type EnvReplacer = (html: string, rendered: RenderedPage) => string;

type Env = Record<string, unknown>;

const MARKDOWN_URL = /\](?:\(|: *)\S+|<https?:\S+/g;
const ENV_KEY_PREFIX = 'import.meta.env.';
/** Captures the text of a string in single quotes or backticks, with nothing special in it. */
const PLAIN_STRING = /^['`]([^'`\\$]*)['`]$/;

/** In Vite's `define`, a string is code already, and any other value stands for its JSON. */
export function defineValueToCode(value: unknown): string {
  return typeof value === 'string' ? value : (JSON.stringify(value) ?? 'undefined');
}

/** Replaces `%VITE_X%`, as Vite does in its own HTML, but not in text from data. */
export function createEnvReplacer(config: ResolvedConfig): EnvReplacer {
  const { envPrefix = 'VITE_', logger, root } = config;
  const variables = envTexts(config);
  const knownNames = [...variables.keys()].map(escapeRegExp);
  const prefixedNames = [envPrefix].flat().map((prefix) => `${escapeRegExp(prefix)}[^\\s%]*`);
  const pattern = new RegExp(`%(${[...knownNames, ...prefixedNames].join('|')})%`, 'g');

  return (encodedHtml, rendered) => {
    const html = decodeInLinks(encodedHtml, rendered, pattern);
    const authorships = new Map<string, Authorship>();
    return html.replace(pattern, (placeholder, name: string, offset: number) => {
      const { isAuthors, doubt } = cached(authorships, placeholder, () =>
        authorshipOf(placeholder, html, rendered),
      );
      const value = variables.get(name);
      if (doubt && value !== undefined) {
        logger.warnOnce(`[pagewright] ${describeProblem(doubt, root)}`);
      }
      if (!isAuthors(offset)) return placeholder;
      if (value !== undefined) return value;

      const source = paths.relative(root, rendered.template.file);
      logger.warnOnce(`[pagewright] ${placeholder} in ${source} is not defined.`);
      return placeholder;
    });
  };
}

/** Markdown encodes the percent signs in a link's URL, but for one that two hex digits follow. */
function decodeInLinks(html: string, { sources }: RenderedPage, pattern: RegExp): string {
  if (!html.includes('%25')) return html;
  const urls = sources.flatMap(({ body }) => body.match(MARKDOWN_URL) ?? []);
  let decoded = html;
  for (const placeholder of new Set(urls.join(' ').match(pattern))) {
    const name = escapeRegExp(placeholder.slice(1, -1));
    decoded = decoded.replace(new RegExp(`%(?:25)?${name}%25`, 'g'), () => placeholder);
  }
  return decoded;
}

/** What a script finds in `import.meta.env`. */
export function importMetaEnv({ env, define, environments }: ResolvedConfig): Env {
  const values: Env = { ...env, SSR: false };
  for (const [name, code] of definedEnv(environments.client?.define ?? define)) {
    values[name] = valueOfCode(code);
  }
  return values;
}

/** The text that Vite writes for each `%NAME%`. */
function envTexts({ env, define }: ResolvedConfig): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [name, value] of Object.entries(env)) texts.set(name, String(value));
  for (const [name, code] of definedEnv(define)) {
    const value = code.startsWith('"') ? valueOfCode(code) : code;
    texts.set(name, String(value));
  }
  return texts;
}

/** From each name that `define` adds to `import.meta.env`, to its code. */
function definedEnv(define: ResolvedConfig['define'] = {}): Map<string, string> {
  const codeByName = new Map<string, string>();
  for (const [key, value] of Object.entries(define)) {
    if (!key.startsWith(ENV_KEY_PREFIX)) continue;
    codeByName.set(key.slice(ENV_KEY_PREFIX.length), String(defineValueToCode(value)));
  }
  return codeByName;
}

/** Code that is no literal has a value only in the browser, and stays text. */
function valueOfCode(code: string): unknown {
  if (code === 'undefined') return undefined;
  try {
    return JSON.parse(code);
  } catch {
    return PLAIN_STRING.exec(code)?.[1] ?? code;
  }
}
