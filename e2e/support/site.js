import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { parse } from 'parse5';

export { png } from './png.js';

export const SITES = join(import.meta.dirname, '../.sites');

export const doc = (head = '', body = '') =>
  `<!DOCTYPE html>\n<html><head><meta charset="utf-8">${head}</head><body>${body}</body></html>\n`;

export const inPages = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, content]) => [`src/pages/${path}`, content]),
  );

/** `null` deletes a file. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    if (content === null) rmSync(join(folder, path), { recursive: true });
    else writeFileSync(join(folder, path), content);
  }
}

/**
 * Every site lies in a folder whose name has a space and parentheses, which globs and URLs must
 * survive.
 */
export function makeSite(files) {
  mkdirSync(SITES, { recursive: true });
  const root = mkdtempSync(join(SITES, 'site (copy) '));
  writeFiles(root, { 'package.json': '{ "type": "module" }', ...files });
  return root;
}

export function listFiles(folder) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return names
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .toSorted();
}

/** Each file's bytes, for comparing two builds. */
export const contentsOf = (folder) =>
  Object.fromEntries(
    listFiles(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]),
  );

/**
 * The elements of a page, as a browser would parse it, each as its name, its text and its
 * attributes.
 */
export function elementsOf(html, name) {
  const all = (node) =>
    (node.content ?? node).childNodes?.flatMap((child) => [child, ...all(child)]) ?? [];
  return all(parse(html, { scriptingEnabled: false }))
    .filter(({ tagName }) => tagName && (!name || tagName === name))
    .map((node) => ({
      tag: node.tagName,
      text: all(node)
        .map(({ value }) => value ?? '')
        .join(''),
      ...Object.fromEntries(node.attrs.map((attribute) => [attribute.name, attribute.value])),
    }));
}

/** A finished build, to ask questions of. */
export function inspect(root, base = '/', out = 'dist') {
  const dist = join(root, out);
  const read = (path = 'index.html') => readFileSync(join(dist, path), 'utf8');
  const pathAt = (url, from = 'index.html') => {
    const path = decodeURIComponent(url.replace(/[?#].*/, ''));
    if (base === './') return posix.join(posix.dirname(from), path);
    if (!path.startsWith(base)) throw new Error(`${url} does not start with ${base}`);
    return path.slice(base.length);
  };
  const bytesAt = (url, from) =>
    url.startsWith('data:')
      ? Buffer.from(url.split(',')[1], 'base64')
      : readFileSync(join(dist, pathAt(url, from)));
  const widthAt = (url, from) => bytesAt(url, from).readUInt32BE(16);
  const elements = (name, page) => elementsOf(read(page), name);
  const sheets = (page) =>
    elements('link', page)
      .filter(({ rel }) => rel === 'stylesheet')
      .map(({ href }) => pathAt(href, page));
  return {
    root,
    dist,
    read,
    pathAt,
    bytesAt,
    widthAt,
    elements,
    sheets,
    files: (pattern = /./) => listFiles(dist).filter((name) => pattern.test(name)),
    /** The width of each `img`'s picture. */
    widths: (page) => elements('img', page).map(({ src }) => widthAt(src, page)),
    /** The width of each `url()`'s picture in a CSS file. */
    cssWidths: (path) =>
      [...read(path).matchAll(/url\(["']?([^"')]+)/g)].map(([, url]) => widthAt(url, path)),
    /** The linked CSS of a page, in order, with no spaces. */
    css: (page) =>
      sheets(page)
        .map((path) => read(path).replace(/\s|;(?=\s*})|\/\*.*?\*\//g, ''))
        .join(''),
  };
}
