// The errors for includes: of a file that is missing, in a circle, or nested without end.
import { type Place, placeOf, Problem } from '../errors/problem.ts';
import { hintForMissing } from '../errors/suggest.ts';
import type { Source } from '../load/source.ts';
import { relative } from '../utils/paths.ts';

export const MAX_DEPTH = 200;

/** Where the name of an include stands in one of `sources`. A name in quotes is the likeliest. */
export function findPlaceOfName(name: string, sources: readonly Source[]): Place | undefined {
  const spellings = [`"${name}"`, `'${name}'`, `> ${name}`, ` ${name}`, name];
  for (const source of sources) {
    for (const spelling of spellings) {
      const place = placeOf(spelling, [source]);
      if (place) return place;
    }
  }
  return undefined;
}

export function missingProblem(name: string, triedPaths: string[], root: string): Problem {
  const hint = hintForMissing(triedPaths, root);
  return new Problem(`Cannot find "${name}".`, { hint });
}

/** The error for `?render` in a place where no file can be rendered by its own engine. */
export function misplacedRenderProblem(name: string, isForScript = false): Problem {
  if (isForScript) {
    return new Problem(`A template that is imported as a function cannot render "${name}".`, {
      hint: 'Import that file with "?render" in the script, and pass its HTML as data.',
    });
  }
  return new Problem(`"${name}" cannot be rendered here.`, {
    hint: 'Only a plain include takes "?render". Remove the query.',
  });
}

/** Gives "a -> b -> a" for a `chain` of files that has come back to `repeated`. */
export function describeCycle(chain: readonly Source[], repeated: Source, root: string): string {
  const start = chain.lastIndexOf(repeated);
  const cycle = [...chain.slice(start), repeated];
  const paths = cycle.map(({ file }) => relative(root, file));
  return paths.join(' -> ');
}

/** The name that a file is likely included by: no folder, leading underscore or extension. */
export function likelyIncludeName({ file }: Source): string {
  return file.replace(/^.*\/_?|\.\w+$/g, '');
}

/** The error for an include of `source` that cannot go on top of the files in `stack`. */
export function nestingProblem(
  stack: readonly Source[],
  source: Source,
  { root, place, isStatic }: { root: string; place: Place; isStatic: boolean },
): Problem {
  if (!stack.includes(source)) {
    return new Problem(`Includes are nested more than ${MAX_DEPTH} deep.`, { place });
  }
  const cycle = describeCycle(stack, source, root);
  const hint = isStatic ? undefined : `A template may include itself, to a depth of ${MAX_DEPTH}.`;
  return new Problem(`Circular include: ${cycle}.`, { place, hint });
}
