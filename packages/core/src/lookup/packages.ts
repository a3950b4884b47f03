import type { Package } from 'resolve.exports';
import { parseJson } from '../formats/json.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { resolveExports } from '../utils/libraries.ts';
import { dirname, join } from '../utils/paths.ts';

/** Which of a package's entry points suit a use. Each name is both a field and an export condition. */
export const STYLE_FIELDS = ['style', 'sass', 'less'];
export const BROWSER_FIELDS = ['browser', 'main'];

function exported(manifest: Package, subpath: string, conditions: readonly string[]): string[] {
  return conditions.flatMap((condition) => {
    try {
      return (
        resolveExports().exports(manifest, `.${subpath}`, {
          conditions: [condition],
          unsafe: true,
        }) ?? []
      );
    } catch {
      return [];
    }
  });
}

/** The paths that a bare name may stand for in an installed package, best first. They need not exist. */
export function packagePaths(
  { files, graph }: Project,
  parent: Computation,
  specifier: string,
  from: string,
  fields: readonly string[] = [],
): readonly string[] {
  const [, name, subpath = ''] = /^~?((?:@[^/]+\/)?[^/.][^/]*)(\/.*)?$/.exec(specifier) ?? [];
  if (!name) return [];
  return graph.memo(parent, `package:${fields.join()}:${specifier}:${from}`, (computation) => {
    for (let folder = from; dirname(folder) !== folder; folder = dirname(folder)) {
      const home = join(folder, 'node_modules', name);
      if (files.kind(computation, home) !== 'folder') continue;
      const file = files.find(computation, home, 'package.json');
      const manifest = (
        file ? parseJson({ file, text: files.text(computation, file) }) : { name }
      ) as Package;
      const plain: unknown[] = subpath ? [subpath] : fields.map((field) => manifest[field]);
      return [
        ...exported(manifest, subpath, [...fields, 'default']),
        ...plain,
        ...(subpath ? [] : ['index']),
      ]
        .filter((path) => typeof path === 'string')
        .map((path) => join(home, path));
    }
    return [];
  });
}
