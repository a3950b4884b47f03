// Builds the examples in the docs. CONTRIBUTING.md says how one is written.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { build, HOSTS } from '../support/hosts.js';
import { inspect, makeSite, png } from '../support/site.js';

const ROOT = join(import.meta.dirname, '../..');
const DOCS = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
];
const COMMANDS = { vite: ['vite/bin/vite.js', 'build'], rollup: ['rollup/dist/bin/rollup', '-c'] };

const textOf = (doc) => readFileSync(join(ROOT, doc), 'utf8');

function exampleIn(section) {
  const blocks = [...section.matchAll(/^`([^`\n]+)`\n\n```\w+\n(.*?)^```/gms)].map(
    ([, path, code]) => [path, code],
  );
  const pictures = [...section.matchAll(/`(src\/\S+\.png)`/g)].map(([, path]) => [path, png(1000)]);
  const call = /^```js\n(pagewright\(.*?)^```/ms.exec(section)?.[1];
  return {
    files: Object.fromEntries([
      ...pictures,
      ...blocks.filter(([path]) => !path.startsWith('dist/')),
    ]),
    results: blocks.filter(([path]) => path.startsWith('dist/')),
    options: call && new Function('pagewright', `return ${call}`)((options) => options),
  };
}

const examples = DOCS.flatMap((doc) =>
  textOf(doc)
    .split(/(?<=\n\n)## /)
    .map((section) => [`${doc}: ${section.split('\n', 1)[0]}`, exampleIn(section)]),
).filter(([, { files, results }]) => results.length + Object.keys(files).length > 0);

/** Line breaks beside a tag are the docs' own. */
const compact = (html) => html.replace(/(?<=>)\s*\n\s*(?=<)/g, '').trim();

const patternOf = (shown) =>
  new RegExp(
    `^${compact(shown)
      .split(/\[hash\]|…/)
      .map((text) => text.replace(/[^\w\s]/g, '\\$&'))
      .join('.+')}$`,
  );

function buildByCommand(host, files) {
  const root = makeSite(files);
  const [bin, flag] = COMMANDS[host];
  execFileSync(process.execPath, [join(ROOT, 'e2e/node_modules', bin), flag], {
    cwd: root,
    stdio: 'pipe',
  });
  return inspect(root);
}

describe.each(HOSTS)('%s', (host) => {
  // An example with a config file is for the hosts that it has one for.
  const suited = examples.filter(([, { files }]) => {
    const configured = HOSTS.filter((name) => files[`${name}.config.mjs`]);
    return configured.length === 0 || configured.includes(host);
  });
  test.each(suited)('%s', async (_name, { files, options, results }) => {
    const site = files[`${host}.config.mjs`]
      ? buildByCommand(host, files)
      : await build(host, { files, options });
    expect(results).not.toEqual([]);
    for (const [path, shown] of results) {
      expect(compact(site.read(path.slice('dist/'.length)))).toMatch(patternOf(shown));
    }
  });
});

const anchorsOf = (doc) =>
  [...textOf(doc).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(DOCS)('the links in %s lead somewhere', (doc) => {
  const prose = textOf(doc).replace(/^```.*?^```/gms, '');
  const dead = [...prose.matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(doc), path) : doc;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});
