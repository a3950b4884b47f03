import { readFileSync } from 'node:fs';
import { paths, type Place, placeOf, Problem, type ScriptUser } from '@pagewright/core';

/** An import of a name that some page's import map has. */
export interface MappedImport {
  name: string;
  importer: string;
}

function placeOfImport({ name, importer }: MappedImport): Place {
  const [file] = paths.splitQuery(importer);
  try {
    const source = { file, text: readFileSync(file, 'utf8') };
    return placeOf(`'${name}'`, [source]) ?? placeOf(`"${name}"`, [source]) ?? { file };
  } catch {
    // A virtual module has no file to read.
    return { file: file.replace('\0', '') };
  }
}

function hintFor({ name }: MappedImport, { label, canMap }: ScriptUser): string {
  if (canMap) return `Add "${name}" to the import map of ${label}.`;
  return `Only a page's modules can use its import map. Keep this module out of ${label}.`;
}

export function sharedModuleWarning(
  mappedImport: MappedImport,
  mapping: ScriptUser,
  lacking: ScriptUser,
): Problem {
  const reason =
    `"${mappedImport.name}" is bundled, though ${mapping.label} has it in its import map: ` +
    `${lacking.label} loads this module too, and does not map it.`;
  const hint = hintFor(mappedImport, lacking);
  return new Problem(reason, { place: placeOfImport(mappedImport), hint });
}

/** For a name that was bundled although all who load the module map it. */
export function bundledAnywayWarning(mappedImport: MappedImport, mapping: ScriptUser): Problem {
  const { name } = mappedImport;
  const reason = `"${name}" is bundled, though ${mapping.label} has it in its import map.`;
  const hint =
    'A browser cannot map a require(), nor an import in a module that a plugin loads ahead of ' +
    'its page. If this module is part of a package, add that package to the import map too.';
  return new Problem(reason, { place: placeOfImport(mappedImport), hint });
}

export function unmappedNameProblem(mappedImport: MappedImport, lacking: ScriptUser): Problem {
  const reason =
    `Cannot resolve the import "${mappedImport.name}" for ${lacking.label}, ` +
    'which loads this module and has no import map for that name.';
  const hint = hintFor(mappedImport, lacking);
  return new Problem(reason, { place: placeOfImport(mappedImport), hint });
}
