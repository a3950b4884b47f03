// Runs in the browser, beside templates that scripts import. It imports nothing, and is built into a file of its own.

type Data = Record<string, unknown>;
type Render = (data?: Data) => string;

/**
 * From each path to its URL or value: by the mark of the place that holds it, by a file's id for what `asset()` is
 * given there, and under '' for the paths that are passed between files.
 */
export type Urls = Record<string, Record<string, unknown> | undefined>;

/** A template and all that it includes, by id. */
type Files<T> = Record<string, { links: Record<string, string>; compiled: T }>;

const own = (record: Data | undefined, key: string): unknown =>
  record && Object.prototype.hasOwnProperty.call(record, key) ? record[key] : undefined;

const escapeHtml = (value: unknown, quote: string): string =>
  String(value).replace(
    /[&<>"']/g,
    (it) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': quote })[it] ?? '&#39;',
  );

/** Marks a value that Pug computes. What is not text keeps its meaning: `false` drops the attribute. */
export const markValue = (mark: string, value: unknown): unknown =>
  typeof value === 'string' && value ? mark + value : value;

/** Puts URLs in place of the paths in each marked value, and takes the marks out. */
export function withUrls(html: string, urls: Urls): string {
  const marked = /"(pwm\w+?z)([^"]*)|'(pwm\w+?z)([^']*)|>(pwm\w+?z)([^<]*)|=(pwm\w+?z)([^\s>]*)/g;
  return html
    .replace(marked, (match, ...groups: unknown[]) => {
      const [mark = '', value = ''] = groups
        .slice(0, 8)
        .filter((group) => group !== undefined) as string[];
      const urlOf = (path: string): string | undefined => {
        const plain = path.replace(/&amp;/g, '&').replace(/&#x3D;/g, '=');
        return (own(urls[mark], plain) ?? own(urls[''], plain)) as string | undefined;
      };
      const parts = /(?:(?!&quot;|&#39;|&#x27;)[^\s,()"'])+/g;
      return (
        match[0] + (urlOf(value.trim()) ?? value.replace(parts, (path) => urlOf(path) ?? path))
      );
    })
    .replace(/pwm[\da-f]{10}\d+x\d+z/gi, '')
    .replace(/pwtext\w+_/g, (token) => String(own(urls.texts, token) ?? token));
}

function lookUp(urls: Urls, id: string, path: unknown): unknown {
  const found = own(urls[id], String(path)) ?? own(urls[''], String(path));
  // CSS goes in after the engine has escaped what it prints, as it does in a page.
  const text = own(Object(found), 'pagewrightText') as string | undefined;
  if (text !== undefined) {
    const token = `pwtext${id}${String(path).replace(/\W/g, '')}_`;
    (urls.texts ??= {})[token] = text;
    return token;
  }
  if (found !== undefined) return found;
  throw new Error(
    `"${String(path)}" is not in the bundle. In an imported template, write a path as one plain string.`,
  );
}

/** `asset`, `require`, and the binder that tells them which file calls them. */
function functionsFor(urls: Urls): Data {
  const asset = (path: unknown): unknown => lookUp(urls, '', path);
  const binder = (mark: string, callee: unknown): unknown =>
    callee === asset ? (path: unknown) => lookUp(urls, mark.slice(3, 13), path) : callee;
  return { asset, require: asset, pagewrightAt: Object.assign(binder, { mark: markValue }) };
}

function linked<T>(files: Files<T>, from: string, name: unknown): string {
  const id = own(files[from]?.links, String(name));
  if (id) return id as string;
  throw new Error(
    `"${String(name)}" is not in the bundle. In an imported template, name an include by a plain string.`,
  );
}

export function pug(template: Render, urls: Urls): Render {
  const functions = functionsFor(urls);
  return (data) => template({ ...functions, ...data });
}

interface HelperOptions {
  data: { root: Data };
  fn?: Render;
  loc: { source?: string };
}

/** Handlebars helpers for named blocks, and `asset`. With no argument, each name still reads the user's data. */
export function blockHelpers(
  asset: (path: unknown, options: HelperOptions) => unknown,
): Record<string, (...parameters: never[]) => unknown> {
  const filled = new WeakMap<object, Record<string, Render | undefined>>();
  const blocksOf = ({ data }: HelperOptions): Record<string, Render | undefined> =>
    filled.get(data.root) ?? filled.set(data.root, Object.create(null)).get(data.root)!;
  const helpers = {
    asset,
    partial(name: string, options: HelperOptions): string {
      blocksOf(options)[name] ??= options.fn;
      return '';
    },
    block(this: Data, name: string, options: HelperOptions): string {
      return (blocksOf(options)[name] ?? options.fn)?.(this) ?? '';
    },
  };
  const orData = (name: string, helper: (...parameters: never[]) => unknown) =>
    function (this: Data | undefined, ...parameters: never[]): unknown {
      return parameters.length > 1 ? helper.apply(this, parameters) : own(Object(this), name);
    };
  return Object.fromEntries(
    Object.entries(helpers).map(([name, helper]) => [name, orData(name, helper)]),
  );
}

interface HandlebarsRuntime {
  template(spec: unknown): (data: unknown, options: object) => string;
}

/** `specs` holds the template under '', and its partials under their names. */
export function handlebars(
  runtime: HandlebarsRuntime,
  specs: Data,
  userHelpers: Data,
  urls: Urls,
): Render {
  const partials = Object.fromEntries(
    Object.entries(specs).map(([name, spec]) => [name, runtime.template(spec)]),
  );
  const helpers = {
    ...blockHelpers((path, { loc }) => lookUp(urls, loc.source ?? '', path)),
    ...userHelpers,
  };
  return (data) => partials['']!(data, { partials, helpers });
}

interface NunjucksRuntime {
  Environment: new (loaders: unknown[], settings: object) => { globals: Data; filters: Data };
  Template: new (source: object, env: unknown, path: string, eager: boolean) => { render: Render };
}

export function nunjucks(
  runtime: NunjucksRuntime,
  files: Files<object>,
  main: string,
  filters: Data,
  { settings, globals }: { settings: object; globals: Data },
  urls: Urls,
): Render {
  const env = new runtime.Environment([], settings);
  const empty = {
    root: (...parameters: unknown[]) =>
      (parameters[4] as (error: null, html: string) => void)(null, ''),
  };
  const load = (id: string): { render: Render } =>
    new runtime.Template({ type: 'code', obj: files[id]?.compiled ?? empty }, env, id, true);
  Object.assign(env.globals, functionsFor(urls), globals);
  Object.assign(env.filters, filters);
  Object.assign(env, {
    getTemplate: (
      name: string,
      _eager: boolean,
      from: string,
      mayBeMissing: boolean,
      done: (error: null, template: unknown) => void,
    ) =>
      done(
        null,
        load(mayBeMissing && !own(files[from]?.links, name) ? '' : linked(files, from, name)),
      ),
  });
  return (data) => load(main).render(data);
}

export function eta(
  files: Files<(data: Data, options: object) => string>,
  main: string,
  urls: Urls,
): Render {
  const config = {
    escapeFunction: (value: unknown) => escapeHtml(value, '&quot;'),
    filterFunction: String,
  };
  const functions = functionsFor(urls);
  const run = (id: string, data: Data, options: object): string => {
    const render = (name: string, inner: Data, more: object): string =>
      run(linked(files, id, name), inner, more);
    return files[id]!.compiled.call({ config, functions, render }, data, options);
  };
  return (data = {}) => run(main, data, {});
}

export function ejs(
  files: Files<(data: Data, escape: unknown, include: unknown) => string>,
  main: string,
  urls: Urls,
): Render {
  const escape = (value: unknown): string => escapeHtml(value ?? '', '&#34;');
  const run = (id: string, data: Data): string =>
    files[id]!.compiled(
      Object.assign(Object.create(null), data),
      escape,
      (name: string, more?: Data) => run(linked(files, id, name), { ...data, ...more }),
    );
  const functions = functionsFor(urls);
  return (data) => run(main, { ...functions, ...data });
}
