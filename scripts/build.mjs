// Builds the published package, `dist`, from the workspace's packages.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'rolldown';
import { isolatedDeclarationSync } from 'rolldown/experimental';
import {
  gatherLicences,
  isExternal,
  lazyImports,
  pickedExports,
  writeLicences,
} from './vendor.mjs';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');
const source = (name, file) => join(root, 'packages', name, 'src', file);

/**
 * Every build waits for Node to parse the plugin, and this output takes a fifth less time. Lines
 * and the names of functions stay, so that a stack trace can be read.
 */
const COMPACT_OUTPUT = {
  comments: { jsdoc: false },
  minify: {
    compress: { keepNames: { function: true, class: true } },
    mangle: { keepNames: true },
    codegen: { removeWhitespace: false, asciiOnly: true },
  },
};

function sourceDigest() {
  const hash = createHash('sha256');
  for (const name of ['core', 'adapter-kit']) {
    const files = readdirSync(source(name, '.'), { recursive: true }).filter((file) =>
      file.endsWith('.ts'),
    );
    for (const file of files.toSorted()) hash.update(readFileSync(source(name, file)));
  }
  return hash.digest('hex').slice(0, 16);
}

/** Users see the types of these files alone, and need no other package's types. */
function writeTypes() {
  const files = {
    index: source('core', 'public.ts'),
    vite: source('vite-plugin', 'index.ts'),
    rollup: source('rollup-plugin', 'index.ts'),
    svelte: source('svelte-preprocessor', 'index.ts'),
    'rollup-options': source('rollup-plugin', 'options.ts'),
  };
  mkdirSync(join(dist, 'public'));
  for (const file of readdirSync(source('core', 'public'))) {
    files[`public/${basename(file, '.ts')}`] = source('core', `public/${file}`);
  }
  for (const [name, file] of Object.entries(files)) {
    const { code, errors } = isolatedDeclarationSync(file, readFileSync(file, 'utf8'));
    if (errors.length > 0) {
      throw new Error(errors.map(({ message }) => `${file}: ${message}`).join('\n'));
    }
    const types = code
      .replaceAll('@pagewright/core', './index.js')
      .replaceAll('"./options.ts', '"./rollup-options.ts')
      .replaceAll(/(?<=from "\..*)\.ts"/g, '.js"');
    writeFileSync(join(dist, `${name}.d.ts`), types);
  }
}

rmSync(dist, { recursive: true, force: true });
const vendorInput = {};
const bundledPackages = new Map();
const bundleForNode = (options) =>
  build({
    cwd: root,
    platform: 'node',
    external: isExternal,
    plugins: [lazyImports(vendorInput), gatherLicences(bundledPackages)],
    // Or a package's index would bring in the files that are to be loaded on first use.
    treeshake: { moduleSideEffects: false },
    transform: { define: { PAGEWRIGHT_BUILD: JSON.stringify(sourceDigest()) } },
    output: { ...COMPACT_OUTPUT, dir: dist },
    ...options,
  });
await bundleForNode({
  input: {
    vite: source('vite-plugin', 'entry.ts'),
    rollup: source('rollup-plugin', 'entry.ts'),
  },
});
// These are on their own, as sharing chunks with them would give the plugins more files to load.
await bundleForNode({ input: { worker: source('core', 'render/ahead/worker.ts') } });
await bundleForNode({
  input: { svelte: source('svelte-preprocessor', 'index.ts') },
  checks: { ineffectiveDynamicImport: false },
});
await build({
  cwd: root,
  input: vendorInput,
  platform: 'node',
  external: isExternal,
  plugins: [pickedExports(), gatherLicences(bundledPackages)],
  output: {
    ...COMPACT_OUTPUT,
    dir: join(dist, 'vendor'),
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name]-[hash].cjs',
  },
});
await build({
  cwd: root,
  input: { index: source('core', 'public.ts'), runtime: source('core', 'runtime/index.ts') },
  output: { dir: dist },
});
writeTypes();
writeLicences(bundledPackages, join(dist, 'THIRD-PARTY-LICENSES.md'));
