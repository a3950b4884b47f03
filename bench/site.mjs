// Writes the benchmark site. Each page is its own template, with its own text, over one layout. All
// pages share a style sheet, a script and 40 pictures, and every tenth has a sheet and a script of
// its own. Paths start at the root, the one form that every contender takes.
import { encodePng } from '../e2e/support/png.js';
import { generator, lines, startProject, times } from './writing.mjs';

const PICTURES = 40;
const MODULES = 20;

const html = {
  start: (title, more) =>
    `<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8"><title>${title}</title><link rel="stylesheet" href="/src/styles/main.scss"><script type="module" src="/src/scripts/main.js"></script>${more}</head><body>`,
  end: '</body></html>\n',
  own: (path) =>
    path
      ? `<link rel="stylesheet" href="${path}.scss"><script type="module" src="${path}.js"></script>`
      : '',
  card: (title, small, large) =>
    `<article class="card"><img src="${small}" srcset="${small} 1x, ${large} 2x" alt="${title}"><h2>${title}</h2></article>`,
  text: ({ paragraphs }) => paragraphs.map((text) => `<p>${text}</p>`).join('\n'),
  nav: ({ links }) =>
    `<nav><img src="/src/images/photo-1.png" alt="logo"><ul>${links.map(([href, text]) => `<li><a href="${href}">${text}</a></li>`).join('')}</ul></nav>`,
  footer: ({ columns }) =>
    `<footer>${columns.map(([head, items]) => `<div class="column"><h3>${head}</h3><ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul></div>`).join('')}</footer>`,
};

const ENGINES = {
  html: {
    partials: () => ({}),
    page: (page, shared) =>
      lines(
        `${html.start(page.title, html.own(page.own))}${html.nav(shared)}<main><h1>${page.title}</h1>`,
        page.cards.map((card) => html.card(...card)),
        `${html.text(page)}</main>${html.footer(shared)}${html.end}`,
      ),
  },
  pug: {
    partials: ({ links, columns }) => ({
      layout: lines(
        'include mixins\ndoctype html\nblock vars',
        "html(lang='en')\n  head\n    meta(charset='utf-8')\n    title= title",
        "    link(rel='stylesheet' href='/src/styles/main.scss')",
        "    script(type='module' src='/src/scripts/main.js')\n    block head",
        '  body\n    include nav\n    main\n      h1= title\n      block content\n    include footer',
      ),
      mixins: lines(
        'mixin card(title, small, large)\n  article.card',
        '    img(src=small srcset=`${small} 1x, ${large} 2x` alt=title)\n    h2= title',
      ),
      nav: lines(
        "nav\n  img(src='/src/images/photo-1.png' alt='logo')\n  ul",
        links.map(([href, text]) => `    li: a(href='${href}') ${text}`),
      ),
      footer: lines(
        'footer',
        columns.flatMap(([head, items]) => [
          `  .column\n    h3 ${head}\n    ul`,
          ...items.map((item) => `      li ${item}`),
        ]),
      ),
    }),
    page: ({ title, own, cards, paragraphs }) =>
      lines(
        `extends ../../partials/layout\nblock vars\n  - const title = '${title}'`,
        own
          ? `block head\n  link(rel='stylesheet' href='${own}.scss')\n  script(type='module' src='${own}.js')`
          : [],
        'block content',
        cards.map((card) => `  +card('${card.join("', '")}')`),
        paragraphs.map((text) => `  p ${text}`),
      ),
  },
  hbs: {
    partials: (shared) => ({
      layout: `${html.start('{{title}}', `{{#if own}}${html.own('{{own}}')}{{/if}}`)}{{> nav}}<main><h1>{{title}}</h1>{{> @partial-block}}</main>{{> footer}}${html.end}`,
      card: html.card('{{title}}', '{{small}}', '{{large}}'),
      nav: html.nav(shared),
      footer: html.footer(shared),
    }),
    page: (page) =>
      lines(
        `{{#> layout title="${page.title}"${page.own ? ` own="${page.own}"` : ''}}}`,
        page.cards.map(
          ([title, small, large]) =>
            `{{> card title="${title}" small="${small}" large="${large}"}}`,
        ),
        `${html.text(page)}\n{{/layout}}`,
      ),
  },
  njk: {
    partials: (shared) => ({
      layout: `${html.start('{{ title }}', '{% block head %}{% endblock %}')}{% include "./nav.njk" %}<main><h1>{{ title }}</h1>{% block content %}{% endblock %}</main>{% include "./footer.njk" %}${html.end}`,
      macros: `{% macro card(title, small, large) %}${html.card('{{ title }}', '{{ small }}', '{{ large }}')}{% endmacro %}`,
      nav: html.nav(shared),
      footer: html.footer(shared),
    }),
    page: (page) =>
      lines(
        '{% extends "src/partials/layout.njk" %}\n{% from "src/partials/macros.njk" import card %}',
        `{% set title = "${page.title}" %}\n{% block head %}${html.own(page.own)}{% endblock %}\n{% block content %}`,
        page.cards.map((card) => `{{ card("${card.join('", "')}") }}`),
        `${html.text(page)}\n{% endblock %}`,
      ),
  },
};

/** The name of a page, with no extension. */
export const pageName = (index) => `section-${index % 10}/page-${index}`;

export function writeSite(folder, engine, count) {
  const { below, words } = generator();
  const picture = () => `/src/images/photo-${below(PICTURES)}.png`;
  const write = startProject(folder);

  times(PICTURES, (index) =>
    write(
      `images/photo-${index}.png`,
      encodePng(48, 48, () => below(256)),
    ),
  );
  write('styles/_theme.scss', '$ink: #223;\n$gap: 4px;\n');
  write(
    'styles/main.scss',
    lines(
      "@use 'theme';\nbody { color: theme.$ink; background: url('/src/images/photo-0.png'); }",
      '@for $i from 1 through 200 { .gap-#{$i} { margin: theme.$gap * $i; } }',
    ),
  );
  times(MODULES, (index) =>
    write(`scripts/lib/part-${index}.js`, `export const part${index} = (n) => n * ${index + 1};\n`),
  );
  write(
    'scripts/main.js',
    lines(
      times(MODULES, (index) => `import { part${index} } from './lib/part-${index}.js';`),
      `document.body.dataset.sum = ${times(MODULES, (index) => `part${index}(document.images.length)`).join(' + ')};`,
    ),
  );

  const shared = {
    links: times(12, (index) => [`https://example.com/${index}`, words(2)]),
    columns: times(4, () => [words(1), times(5, () => words(2))]),
  };
  for (const [name, text] of Object.entries(ENGINES[engine].partials(shared))) {
    write(`partials/${name}.${engine}`, text);
  }
  times(count, (index) => {
    const own = index % 10 === 0 ? `extras/extra-${index}` : '';
    if (own) {
      write(
        `${own}.js`,
        `import { part3 } from '../scripts/lib/part-3.js';\ndocument.body.dataset.own = part3(${index});\n`,
      );
      write(
        `${own}.scss`,
        `@use '../styles/theme';\n.card { padding: theme.$gap * ${index + 1}; }\n`,
      );
    }
    const page = {
      own: own && `/src/${own}`,
      title: `Page ${index} ${words(2)}`,
      cards: times(6, () => [words(3), picture(), picture()]),
      paragraphs: times(12, () => words(50)),
    };
    write(`pages/${pageName(index)}.${engine}`, ENGINES[engine].page(page, shared));
  });
}
