// What the source of the workspace's packages may import.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';

const PACKAGES = join(import.meta.dirname, '../..');
const IMPORT =
  /^(?:import|export)( type)?\b[^;'=(]*?from '([^']+)'|\b(?:import|lazyImport<[^(]+)\(\s*'([^']+)'/gm;

/** A part of core may import only from those before it. */
const LAYERS =
  `utils runtime errors formats markup tracking public public.ts host.ts options project.ts load
scan lookup find render resolve finish imports site.ts build.ts index.ts pug-parts.ts`.split(/\s+/);

const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(PACKAGES, folder, 'package.json'), 'utf8'));

function importsOf(name) {
  const folder = join(PACKAGES, name, 'src');
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files.flatMap((file) => {
    const code = readFileSync(join(folder, file), 'utf8');
    return [...code.matchAll(IMPORT)].map(([, type, imported, lazy]) => ({
      file: file.replaceAll('\\', '/'),
      specifier: imported ?? lazy,
      isType: !!type,
    }));
  });
}

test('no import in core runs against its layers', () => {
  const layerOf = (path) => LAYERS.indexOf(path.split('/')[0]);
  const relative = importsOf('core').filter(({ specifier }) => specifier.startsWith('.'));
  const wrong = relative.filter(({ file, specifier }) => {
    const layer = layerOf(posix.join(posix.dirname(file), specifier));
    return layer < 0 || layer > layerOf(file);
  });
  expect(relative.length).toBeGreaterThan(100);
  expect(wrong).toEqual([]);
});

test.each(readdirSync(PACKAGES))('%s declares what it imports', (name) => {
  const { dependencies = {}, devDependencies = {} } = manifestOf(name);
  const undeclared = importsOf(name).filter(({ specifier, isType }) => {
    if (specifier.startsWith('.') || isBuiltin(specifier)) return false;
    const [imported] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier);
    const hasTypes = imported in devDependencies || `@types/${imported}` in devDependencies;
    return !(imported in dependencies) && !(isType && hasTypes);
  });
  expect(undeclared).toEqual([]);
});

// An install from git builds the package with npm, which reads the root's manifest alone.
test.each(readdirSync(PACKAGES))(
  'the root has each dependency of %s, in the same range',
  (name) => {
    const root = manifestOf('..');
    const own = Object.entries(manifestOf(name).dependencies ?? {});
    const libraries = own.filter(([, range]) => !range.startsWith('workspace:'));
    expect({ ...root.dependencies, ...root.devDependencies }).toMatchObject(
      Object.fromEntries(libraries),
    );
  },
);
