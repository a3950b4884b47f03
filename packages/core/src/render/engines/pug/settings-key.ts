import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { resolvePeer } from '../../../load/peers.ts';
import type { Project } from '../../../project.ts';
import { digest } from '../../../utils/hash.ts';
import { dirname, join, slash } from '../../../utils/paths.ts';

interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
}

/** Looks where Node does. `require.resolve` is slower, and `exports` may hide the file from it. */
function findManifest(name: string, folder: string): string | undefined {
  const file = join(folder, `node_modules/${name}/package.json`);
  if (existsSync(file)) return slash(realpathSync.native(file));
  const parent = dirname(folder);
  return parent === folder ? undefined : findManifest(name, parent);
}

/** Pug's stages, and what they use, are updated within their ranges while Pug's version stays. */
function packageVersions(root: string): string[] {
  const files = new Set([resolvePeer('pug/package.json', root, 'A Pug template')]);
  const versions: string[] = [];
  for (const file of files) {
    const { name, version, dependencies = {} } = JSON.parse(readFileSync(file, 'utf8')) as Manifest;
    versions.push(`${name}@${version}`);
    if (!name.includes('pug')) continue;

    for (const dependency of Object.keys(dependencies)) {
      const manifest = findManifest(dependency, dirname(file));

      if (manifest) files.add(manifest);
    }
  }
  return versions;
}

/** JSON that also tells apart the values that JSON drops or refuses. */
function serialize(settings: unknown): string {
  const indexes = new Map<object, number>();
  return JSON.stringify(settings, (_key, value: unknown) => {
    if (value === null) return value;
    if (typeof value !== 'object' || value instanceof RegExp) {
      return `${typeof value} ${String(value)}`;
    }
    if (indexes.has(value)) return indexes.get(value);
    indexes.set(value, indexes.size);
    return value instanceof Map || value instanceof Set ? [...value] : value;
  });
}

/** A digest of all that shapes compiled code, apart from the templates. */
export function settingsKeyOf({ options, host, attributeSources }: Project): string {
  const versions = packageVersions(host.root);
  const { engines, extensions } = options;
  const settings = [PAGEWRIGHT_BUILD, versions, engines?.pug, extensions, attributeSources];
  return digest(serialize(settings));
}
