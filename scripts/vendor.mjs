// Bundles the libraries that users need not install, and writes their licences.
import { readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import license from 'rollup-plugin-license';
import { ROOT } from './run.mjs';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** What bundled libraries load only for features of theirs that Pagewright leaves off. */
const UNUSED = ['@swc/core', 'lightningcss', 'sugarss', 'svgo', 'terser'];
const NOT_BUNDLED = new Set([
  ...Object.keys(manifest.dependencies),
  ...Object.keys(manifest.peerDependencies),
  ...UNUSED,
]);
const LAZY_IMPORT = /(\blazyImport<[^(]+\(\s*)'([^']+)'/g;
const PICKED_NAME = /(?<=<Pick<[^>]*')\w+(?=')/g;
const PICK_QUERY = '?pick=';

export const packageNameOf = (specifier) => /^(?:@[^/]+\/)?[^/]*/.exec(specifier)[0];

export const isExternal = (id) => isBuiltin(id) || NOT_BUNDLED.has(packageNameOf(id));

/**
 * Points each `lazyImport()` of a bundled library at a file in `dist/vendor`, and lists those files
 * in `input`. They are CommonJS, so that they can be loaded on first use without an `await`.
 */
export function lazyImports(input) {
  return {
    name: 'lazy-imports',
    async transform(code, importer) {
      let result = code;
      for (const [call, callStart, specifier] of code.matchAll(LAZY_IMPORT)) {
        if (isExternal(specifier)) continue;
        const name = specifier.replace(/\W/g, '-');
        const resolved = await this.resolve(specifier, importer);
        const picked = callStart.match(PICKED_NAME);
        input[name] = picked ? `${resolved.id}${PICK_QUERY}${picked.join(',')}` : resolved.id;
        result = result.replace(call, `${callStart}'./vendor/${name}.cjs'`);
      }
      return result;
    },
  };
}

/** Bundles only the exports that a call names with `lazyImport<Pick<Library, 'a' | 'b'>>()`. */
export function pickedExports() {
  return {
    name: 'picked-exports',
    resolveId: (id) => (id.includes(PICK_QUERY) ? id : undefined),
    load(id) {
      const [file, names] = id.split(PICK_QUERY);
      return names && `export { ${names} } from ${JSON.stringify(file)};`;
    },
  };
}

/** Adds each package that a build takes code from to `packages`. */
export function gatherLicences(packages) {
  const output = (dependencies) => {
    for (const dependency of dependencies) {
      packages.set(`${dependency.name} ${dependency.version}`, dependency);
    }
  };
  return license({ cwd: ROOT, thirdParty: { multipleVersions: true, output } });
}

export function writeLicences(packages, file) {
  const sections = [...packages.keys()].toSorted().map((title) => {
    const { license: name, licenseText, author } = packages.get(title);
    const text = licenseText?.trim() ?? `By ${author.name}. The package has no licence file.`;
    return `## ${title}\n\nLicence: ${name}\n\n\`\`\`text\n${text}\n\`\`\`\n`;
  });
  const heading = '# Licences of bundled packages\n';
  writeFileSync(file, [heading, ...sections].join('\n'));
}
