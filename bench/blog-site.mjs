// Writes the benchmark's blog: Markdown posts of about 3 kB with front matter, under one Nunjucks
// layout that links a style sheet and a script. Hugo gets the same layout in its own language.
import { generator, lines, startProject, times } from './writing.mjs';

const FOLDERS = 50;
const SECTIONS = 3;
const DAY_MS = 24 * 60 * 60 * 1000;

export const postName = (index) => `posts/${index % FOLDERS}/post-${index}`;

function layout({ menu, footer }, title, content) {
  return lines(
    '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
    `<title>${title}</title>`,
    '<link rel="stylesheet" href="/src/blog.css">',
    '<script type="module" src="/src/blog.js"></script>\n</head>\n<body>',
    `<header>${menu}</header>`,
    `<article><h1>${title}</h1>${content}</article>`,
    `<footer>${footer}</footer>\n</body>\n</html>`,
  );
}

function section({ below, words }) {
  const link = `[${words(2)}](https://example.org/notes/${below(100)})`;
  return lines(
    `\n## ${words(3)}\n`,
    `${words(58)} ${link} **${words(2)}** ${words(2)}.\n`,
    times(3, (index) => `${index + 1}. ${words(6)}`),
    `\n${words(60)}.`,
  );
}

function post(random, index) {
  const date = new Date(Date.UTC(2021, 0, 1) + random.below(1800) * DAY_MS);
  const frontMatter = lines(
    `---\ntitle: Post ${index} ${random.words(3)}`,
    `date: ${date.toISOString().slice(0, 10)}`,
    `tags: [journal, ${random.words(1)}]`,
    'layout: post.njk\n---',
  );
  return frontMatter + times(SECTIONS, () => section(random)).join('');
}

export function writeBlog(folder, count) {
  const random = generator();
  const write = startProject(folder);
  const links = times(
    8,
    (index) => `<a href="https://example.org/${index}">${random.words(1)}</a>`,
  );
  const shared = { menu: links.join(' '), footer: random.words(20) };

  write('blog.css', 'article { max-width: 40em; }\n');
  write('blog.js', "document.documentElement.classList.add('scripted');\n");
  write('layouts/post.njk', layout(shared, '{{ title }}', '{{ content | safe }}'));
  write('hugo-layouts/_default/single.html', layout(shared, '{{ .Title }}', '{{ .Content }}'));
  for (let index = 0; index < count; index++) {
    write(`pages/${postName(index)}.md`, post(random, index));
  }
}
