import * as core from '@pagewright/core';
import { paths, type Place, type Problem, type ResolvedUrl } from '@pagewright/core';
import type { Declaration, Root } from 'postcss';
import type { Session } from '../session.ts';

/** A compiled style sheet whose `url()`s are tokens, until it is known where the CSS will be. */
export interface Sheet {
  id: string;
  root: Root;
  urls: ResolvedUrl[];
}

const TOKEN = /__pagewright_url_(\d+)__/g;

/** The files that wrote a declaration's value and the declaration itself, by the preprocessor's source map. */
function authorsOf({ source, prop, raws }: Declaration): Place[] {
  if (!source?.start) return [];
  const { input, start } = source;
  const origins = [start.column + prop.length + (raws.between?.length ?? 2), start.column].flatMap(
    (column) => input.origin(start.line, column) || [],
  );
  const places = origins.flatMap(({ file, line, column, source: text }) =>
    file ? { file: paths.slash(file), line, column, text } : [],
  );
  return [
    ...places,
    ...(input.file ? [{ file: paths.slash(input.file), ...start, text: input.css }] : []),
  ];
}

/** Resolves a sheet's `url()`s: from the partial that wrote each, then from the sheet. */
export async function resolveUrls(
  { site, build: { resolver, computation } }: Session,
  compiled: Root,
  id: string,
): Promise<Sheet> {
  const declarations: Declaration[] = [];
  const hasUrls = (declaration: Declaration): boolean =>
    /url\(|image-set\(/i.test(declaration.value);
  // The compiled sheet is kept for the next build, so the tokens go into a copy.
  const root = compiled.clone();
  root.walkDecls((declaration) => void (hasUrls(declaration) && declarations.push(declaration)));
  const urls: ResolvedUrl[] = [];
  const problems: Problem[] = [];
  const warn = (problem: Problem): void => site.warn([problem]);

  for (const declaration of declarations) {
    const tokens = new Map<string, string>();
    for (const { url } of core
      .cssUrls(declaration.value)
      .filter((it) => !core.isExternal(it.url) && !/^%23|[$({]/.test(it.url))) {
      const places = authorsOf(declaration);
      const holders = places.flatMap(({ file, text }) =>
        text === undefined ? [] : { file, text },
      );
      const place = (): Place => core.placeOf(url, holders) ?? places[0] ?? { file: id };
      const referrer = {
        ...core.fileReferrer(id, place),
        files: [...new Set([...places.map(({ file }) => file), id])],
      };
      try {
        const resolvedUrl = await resolver.resolve(
          core.assetRequest({ url, referrer, computation, warn }),
        );
        if (resolvedUrl) tokens.set(url, `__pagewright_url_${urls.push(resolvedUrl) - 1}__`);
      } catch (error) {
        // A package's mistakes are not the user's to mend.
        (core.isInPackage(place().file) ? warn : (it: Problem) => problems.push(it))(
          core.toProblem(error, place()),
        );
      }
    }
    declaration.value = core.replaceCssUrls(declaration.value, ({ url }) => tokens.get(url));
  }
  core.throwAll(problems);
  return { id, root, urls };
}

export function fillUrls(
  text: string,
  { urls }: Sheet,
  urlOf: (resolvedUrl: ResolvedUrl) => string,
): string {
  return text.replace(TOKEN, (_, index: string) => urlOf(urls[Number(index)]!));
}
