// Each engine with no Pagewright, and how its templates include a file and call a function.
import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ejs from 'ejs';
import { Eta } from 'eta';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import nunjucks from 'nunjucks';
import pug from 'pug';
import * as tempura from 'tempura';
import Twig from 'twig';

const read = (file) => readFileSync(file, 'utf8');
const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

/** As a block, a helper is given the block's HTML. */
const asHelpers = (functions) =>
  mapValues(
    functions,
    (run) =>
      function (value) {
        return run(value.fn ? value.fn(this) : value);
      },
  );

function renderHandlebars(file, data, functions) {
  const handlebars = Handlebars.create();
  handlebars.registerHelper(asHelpers(functions));
  const text = read(file);
  for (const [, name] of text.matchAll(/\{\{> "(.*?)"/g)) {
    const partial = () => renderHandlebars(join(dirname(file), name), data, functions);
    handlebars.registerPartial(name, partial);
  }
  return handlebars.compile(text)(data);
}

function renderTempura(file, data, functions) {
  const include = ({ src }) => renderTempura(join(dirname(file), src), data, functions);
  const locals = { ...data, ...functions };
  return tempura.compile(read(file), { blocks: { include }, props: Object.keys(locals) })(locals);
}

/**
 * `capture` passes what a file renders to a function, where the engine can. `call` passes it a
 * variable. `options` gives Pagewright the functions.
 */
export const ENGINES_ALONE = {
  pug: {
    separator: '\n',
    text: (html) => `| ${html}`,
    include: (path) => `include ${path}`,
    call: (name, variable) => `!= ${name}(${variable})`,
    options: (functions) => ({ data: functions }),
    render: (file, data, functions) => pug.renderFile(file, { ...data, ...functions }),
  },
  hbs: {
    include: (path) => `{{> "${path}"}}`,
    capture: (name, path) => `{{#${name}}}{{> "${path}"}}{{/${name}}}`,
    call: (name, variable) => `{{{${name} ${variable}}}}`,
    options: (functions) => ({ engines: { handlebars: { helpers: asHelpers(functions) } } }),
    render: renderHandlebars,
  },
  njk: {
    include: (path) => `{% include "${path}" %}`,
    capture: (name, path) =>
      `{% set it %}{% include "${path}" %}{% endset %}{{ it | ${name} | safe }}`,
    call: (name, variable) => `{{ ${variable} | ${name} | safe }}`,
    options: (filters) => ({ engines: { nunjucks: { filters } } }),
    render(file, data, functions, root = dirname(file)) {
      const env = new nunjucks.Environment(new nunjucks.FileSystemLoader(root));
      for (const [name, run] of Object.entries(functions)) env.addFilter(name, run);
      return env.render(file, data);
    },
  },
  liquid: {
    include: (path) => `{% render "${path}" %}`,
    capture: (name, path) =>
      `{% capture it %}{% render "${path}" %}{% endcapture %}{{ it | ${name} | raw }}`,
    call: (name, variable) => `{{ ${variable} | ${name} | raw }}`,
    options: (filters) => ({ engines: { liquid: { filters } } }),
    render(file, data, functions, root = dirname(file)) {
      const liquid = new Liquid({ root });
      for (const [name, run] of Object.entries(functions)) liquid.registerFilter(name, run);
      return liquid.renderFileSync(file, data);
    },
  },
  twig: {
    include: (path) => `{% include "${path}" %}`,
    capture: (name, path) =>
      `{% set it %}{% include "${path}" %}{% endset %}{{ it | ${name} | raw }}`,
    call: (name, variable) => `{{ ${variable} | ${name} | raw }}`,
    options: (filters) => ({ engines: { twig: { filters } } }),
    render(file, data, functions) {
      const twig = Twig.factory();
      for (const [name, run] of Object.entries(functions)) twig.extendFilter(name, run);
      return String(twig.twig({ path: file, async: false, rethrow: true }).render(data));
    },
  },
  ejs: {
    include: (path) => `<%- include("${path}") %>`,
    capture: (name, path) => `<%- ${name}(include("${path}")) %>`,
    call: (name, variable) => `<%- ${name}(${variable}) %>`,
    options: (functions) => ({ data: functions }),
    render: (file, data, functions) =>
      ejs.render(read(file), { ...data, ...functions }, { filename: file }),
  },
  eta: {
    include: (path) => `<%~ include("${path}", it) %>`,
    capture: (name, path) => `<%~ it.${name}(include("${path}", it)) %>`,
    call: (name, variable) => `<%~ it.${name}(it.${variable}) %>`,
    options: (functions) => ({ data: functions }),
    render(file, data, functions, views = dirname(file)) {
      return new Eta({ views }).render(`./${relative(views, file)}`, { ...data, ...functions });
    },
  },
  tempura: {
    include: (path) => `{{#include src="${path}" }}`,
    call: (name, variable) => `{{{ ${name}(${variable}) }}}`,
    options: (functions) => ({ data: functions }),
    render: renderTempura,
  },
};
