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

export const IMAGE_FORMATS = ['webp', 'avif', 'jpeg', 'jpg', 'png', 'gif', 'tiff'];
export const MAX_IMAGE_WIDTH = 16_383;

const HTTP_URL = /^https?:\/\//;

const stringOrList = is.anyOf(is.string, is.listOf(is.string));
const stringOrRegExp = is.anyOf(is.string, is.regExp);
const stringOrFunction = is.anyOf(is.string, is.func);

/** Helpers, filters and the like: the paths to load them from, or the functions by name. */
const pathsOrFunctions = is.anyOf(stringOrList, is.recordOf(is.func));

function oneOf(...strings: string[]): is.Validator {
  return is.anyOf(...strings.map(is.literal));
}

/** Keys that are not listed are allowed, as they are options of the engine itself. */
function engineOptions(validators: Record<string, is.Validator> = {}): is.Validator {
  return is.shape({ views: stringOrList, ...validators }, { open: true });
}

const engines = is.shape({
  pug: engineOptions({
    basedir: is.string,
    filters: is.object,
    plugins: is.listOf(is.object),
  }),
  handlebars: engineOptions({
    partials: is.anyOf(stringOrList, is.recordOf(is.string)),
    helpers: pathsOrFunctions,
  }),
  nunjucks: engineOptions({
    filters: pathsOrFunctions,
    globals: is.object,
    extensions: is.object,
  }),
  eta: engineOptions(),
  ejs: engineOptions(),
  liquid: engineOptions({ filters: pathsOrFunctions }),
  twig: engineOptions({
    filters: pathsOrFunctions,
    functions: pathsOrFunctions,
  }),
  tempura: engineOptions({ blocks: pathsOrFunctions }),
  markdown: engineOptions(),
});

const engineName = oneOf(...Object.keys(ENGINE_EXTENSIONS));

const pageObject = is.shape(
  {
    template: is.string,
    output: is.string,
    data: is.anyOf(is.object, is.string),
  },
  { required: 'template' },
);

const pageEntry = is.anyOf(is.string, pageObject);

const attributeSource = is.shape(
  {
    tag: is.string,
    attribute: is.string,
    type: oneOf('url', 'srcset'),
    filter: is.func,
  },
  { required: 'attribute' },
);

const inlineRule = is.anyOf(is.boolean, is.number, is.regExp);

const inlineOptions = is.shape({
  css: inlineRule,
  js: inlineRule,
  assets: inlineRule,
  svg: inlineRule,
});

const hooks = is.shape({
  rendered: is.func,
  emit: is.func,
  done: is.func,
});

const preloadRule = is.shape(
  {
    test: is.regExp,
    as: is.string,
    attributes: is.object,
  },
  { required: 'test' },
);

const faviconOptions = is.shape({
  name: is.string,
  shortName: is.string,
  themeColor: is.string,
  background: is.string,
  manifest: is.object,
});

const imageWidth: is.Validator = {
  expected: `a whole number from 1 to ${MAX_IMAGE_WIDTH}`,
  accepts(value) {
    if (typeof value !== 'number') return false;
    return Number.isInteger(value) && value >= 1 && value <= MAX_IMAGE_WIDTH;
  },
};

const imageOptions = is.shape({
  widths: is.listOf(imageWidth),
  format: oneOf(...IMAGE_FORMATS),
  sizes: is.string,
  dimensions: is.boolean,
  test: is.regExp,
});

const siteUrl: is.Validator = {
  expected: 'a URL such as https://example.com',
  accepts(value) {
    if (typeof value !== 'string') return false;
    return HTTP_URL.test(value) && URL.canParse(value);
  },
};

/** The `pages` option, or what it returns if it is a function. */
export const PAGES = is.anyOf(is.string, is.listOf(pageEntry), is.recordOf(pageEntry));

export const OPTIONS: Record<keyof Options, is.Validator> = {
  pages: is.anyOf(is.func, PAGES),
  output: is.anyOf(is.func, oneOf('file', 'directory')),
  data: is.anyOf(is.object, is.string, is.func),
  defaults: is.recordOf(is.object),
  engines,
  extensions: is.recordOf(is.anyOf(is.func, engineName)),
  sources: is.listOf(attributeSource),
  searchPaths: stringOrList,
  ignore: is.listOf(is.anyOf(is.string, is.regExp, is.func)),
  missing: oneOf('error', 'warn'),
  inline: is.anyOf(is.boolean, inlineOptions),
  replace: is.listOf(is.pairOf(stringOrRegExp, stringOrFunction)),
  hooks: is.anyOf(hooks, is.listOf(hooks)),
  entries: is.anyOf(stringOrList, is.recordOf(is.string)),
  copy: is.recordOf(is.string),
  minify: is.boolean,
  pretty: is.boolean,
  integrity: is.anyOf(is.boolean, oneOf('sha256', 'sha384', 'sha512')),
  csp: is.anyOf(is.boolean, is.recordOf(stringOrList)),
  preload: is.listOf(preloadRule),
  images: is.anyOf(is.boolean, imageOptions),
  favicons: is.anyOf(is.boolean, faviconOptions),
  site: siteUrl,
};
