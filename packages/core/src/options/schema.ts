import type { EngineName, Options } from '../public.ts';
import * as is from './validate.ts';

export const ENGINE_EXTENSIONS: Record<EngineName, readonly string[]> = {
  html: ['.html', '.htm'],
  pug: ['.pug', '.jade'],
  handlebars: ['.hbs', '.handlebars'],
  nunjucks: ['.njk', '.nunjucks'],
  eta: ['.eta'],
  ejs: ['.ejs'],
  liquid: ['.liquid'],
  twig: ['.twig'],
  tempura: ['.tempura'],
  markdown: ['.md'],
};

const paths = is.anyOf(is.string, is.listOf(is.string));
const functions = is.anyOf(paths, is.recordOf(is.func));
const engine = (rules: Record<string, is.Validator> = {}): is.Validator =>
  is.shape({ views: paths, ...rules }, { open: true });
const entry = is.anyOf(
  is.string,
  is.shape({ template: is.string, output: is.string, data: is.object }, { required: 'template' }),
);
const hooks = is.shape({ rendered: is.func, emit: is.func, done: is.func });
const inlineRule = is.anyOf(is.boolean, is.number, is.regExp);
const oneOf = (...texts: string[]): is.Validator => is.anyOf(...texts.map(is.literal));

export const PAGES = is.anyOf(is.string, is.listOf(entry), is.recordOf(entry));

export const OPTIONS: Record<keyof Options, is.Validator> = {
  pages: is.anyOf(is.func, PAGES),
  output: is.anyOf(is.func, oneOf('file', 'directory')),
  data: is.anyOf(is.object, is.string, is.func),
  engines: is.shape({
    pug: engine({ basedir: is.string, filters: is.object, plugins: is.listOf(is.object) }),
    handlebars: engine({ partials: is.anyOf(paths, is.recordOf(is.string)), helpers: functions }),
    nunjucks: engine({ filters: functions, globals: is.object, extensions: is.object }),
    eta: engine(),
    ejs: engine(),
    liquid: engine({ filters: functions }),
    twig: engine({ filters: functions, functions }),
    tempura: engine({ blocks: functions }),
    markdown: engine(),
  }),
  extensions: is.recordOf(is.anyOf(is.func, oneOf(...Object.keys(ENGINE_EXTENSIONS)))),
  sources: is.listOf(
    is.shape(
      { tag: is.string, attribute: is.string, type: oneOf('url', 'srcset'), filter: is.func },
      { required: 'attribute' },
    ),
  ),
  ignore: is.listOf(is.anyOf(is.string, is.regExp, is.func)),
  missing: oneOf('error', 'warn'),
  inline: is.anyOf(
    is.boolean,
    is.shape({ css: inlineRule, js: inlineRule, assets: inlineRule, svg: inlineRule }),
  ),
  replace: is.listOf(is.pairOf(is.anyOf(is.string, is.regExp), is.anyOf(is.string, is.func))),
  hooks: is.anyOf(hooks, is.listOf(hooks)),
  entries: paths,
  minify: is.boolean,
  pretty: is.boolean,
  integrity: is.anyOf(is.boolean, oneOf('sha256', 'sha384', 'sha512')),
  csp: is.anyOf(is.boolean, is.recordOf(paths)),
  preload: is.listOf(
    is.shape({ test: is.regExp, as: is.string, attributes: is.object }, { required: 'test' }),
  ),
  favicons: is.anyOf(
    is.boolean,
    is.shape({
      name: is.string,
      shortName: is.string,
      themeColor: is.string,
      background: is.string,
      manifest: is.object,
    }),
  ),
  site: {
    expected: 'a URL such as https://example.com',
    accepts: (value) =>
      typeof value === 'string' && /^https?:\/\//.test(value) && URL.canParse(value),
  },
};
