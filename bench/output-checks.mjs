// A build counts only if every page is there, with its text, and all that it names.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { postName } from './blog-site.mjs';
import { pageName } from './site.mjs';

const ASSET_URL = /(?<=[\s",=])[^\s",=]+\.(?:png|s?css|js)(?=[\s">])/g;

function readPage(dist, names) {
  const files = names.map((name) => join(dist, name));
  const file = files.find(existsSync) ?? files[0];
  const html = readFileSync(file, 'utf8');
  const urls = html.match(ASSET_URL) ?? [];
  const missing = urls.find(
    (url) => !existsSync(url.startsWith('/') ? join(dist, url) : resolve(dirname(file), url)),
  );
  return { html, urls, missing };
}

function faultOfPage({ folder, engine, pagesAt = '' }, index) {
  const name = join(pagesAt, pageName(index));
  // With some engines vituum leaves the template's extension in the name.
  const names = [`${name}.html`, `${name}.${engine}.html`];
  const { html, urls, missing } = readPage(join(folder, 'dist'), names);
  const hasEachType = ['.css', '.js', '.png'].every((type) =>
    urls.some((url) => url.endsWith(type)),
  );
  const isWhole = html.includes(`Page ${index} `) && hasEachType && urls.length >= 21;
  return isWhole ? missing : 'parts are missing';
}

function faultOfPost({ folder, bundles }, index) {
  const names = [`${postName(index)}.html`, `${postName(index)}/index.html`];
  const { html, urls, missing } = readPage(join(folder, 'dist'), names);
  const isWhole = html.includes(`<h1>Post ${index} `) && html.includes('<ol>') && urls.length === 2;
  if (!isWhole) return 'parts are missing';
  return bundles ? missing : undefined;
}

export function checkOutput(site) {
  const faultOf = site.engine === 'md' ? faultOfPost : faultOfPage;
  for (let index = 0; index < site.pages; index++) {
    const fault = faultOf(site, index);
    if (fault) {
      throw new Error(`${site.name} wrote page ${index} of ${site.folder} wrongly: ${fault}`);
    }
  }
}
