import { queryData } from '../find/specs.ts';
import type { ResolvedOptions } from '../options/resolve.ts';
import type { Data } from '../public.ts';
import { extension, isRelative, splitQuery } from '../utils/paths.ts';

/** An import of a template, or of a folder of them. */
export interface TemplateImport {
  path: string;
  form: 'function' | 'string' | 'folder';
  data: Data;
}

const FORMS = {
  render: 'string',
  'pug-render': 'string',
  'pug-compile': 'function',
  templates: 'folder',
} as const;
const OTHERS =
  /[?&](?:raw|url|inline|vue|svelte|astro|worker|sharedworker|html-proxy|commonjs-\w+|lang\.\w+)(?:[&=]|$)/;

/** The cheap first test of a specifier, for the host to run. */
export const importPattern = ({ extensions }: ResolvedOptions): RegExp =>
  new RegExp(
    `(?:${[...extensions.keys()].map((it) => it.replace(/\W/g, '\\$&')).join('|')})(?:\\?|$)|\\?templates\\b`,
    'i',
  );

/** Gives nothing for a request that belongs to someone else. */
export function parseImport(
  { extensions }: ResolvedOptions,
  specifier: string,
): TemplateImport | undefined {
  const [path, query] = splitQuery(specifier);
  const [, flag, rest = query] =
    /^\?(render|pug-render|pug-compile|templates)(?:&|$)(.*)/s.exec(query) ??
    /^()(.*)/s.exec(query)!;
  const trailing = flag ? undefined : /&(render|pug-render|pug-compile)$/.exec(rest);
  const asked = FORMS[(flag || trailing?.[1]) as keyof typeof FORMS] as
    | TemplateImport['form']
    | undefined;
  const engine = extensions.get(extension(path));
  if (
    specifier.startsWith('\0') ||
    (!asked && OTHERS.test(query)) ||
    (!engine && asked !== 'folder')
  ) {
    return undefined;
  }
  // Markdown imports are usually another plugin's, and a package may simply be called "twig.twig".
  if (!asked && (engine === 'markdown' || (!isRelative(path) && !path.includes('/')))) {
    return undefined;
  }
  return {
    path,
    form: asked ?? (engine === 'html' ? 'string' : 'function'),
    data: queryData(rest.slice(0, trailing?.index)),
  };
}
