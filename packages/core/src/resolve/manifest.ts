import { placeOf, Problem, toProblem } from '../errors/problem.ts';
import { parseJson } from '../formats/json.ts';
import { type Referrer, fileReferrer } from '../lookup/referrer.ts';
import type { Project } from '../project.ts';
import type { Data } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { isRecord } from '../utils/collections.ts';
import type { ResolvedUrl, Target } from './target.ts';

/** The objects in the list under `key`. A value of any other shape is passed over. */
function objectsAt(parent: Data, key: string): Data[] {
  const list = parent[key];
  return Array.isArray(list) ? list.filter(isRecord) : [];
}

export function manifestShortcuts(manifest: Data): Data[] {
  return objectsAt(manifest, 'shortcuts');
}

/** The members of a web manifest that name an image by `src`. */
export function manifestImages(manifest: Data): Data[] {
  const icons = objectsAt(manifest, 'icons');
  const screenshots = objectsAt(manifest, 'screenshots');
  const shortcutIcons = manifestShortcuts(manifest).flatMap((shortcut) =>
    objectsAt(shortcut, 'icons'),
  );
  return [...icons, ...screenshots, ...shortcutIcons];
}

export async function resolveManifest(
  { files }: Project,
  computation: Computation,
  file: string,
  resolveImage: (url: string, referrer: Referrer) => Promise<ResolvedUrl | undefined>,
): Promise<Target> {
  const source = { file, text: files.text(computation, file) };
  const manifest = parseJson(source);
  if (!isRecord(manifest)) {
    const place = { ...source, line: 1 };
    throw new Problem('A web manifest must hold an object.', { place });
  }

  const images = new Map<string, ResolvedUrl>();
  for (const { src } of manifestImages(manifest)) {
    if (typeof src !== 'string') continue;
    const referrer = fileReferrer(file, () => placeOf(src, [source]) ?? source);
    try {
      const image = await resolveImage(src, referrer);
      if (image) images.set(src, image);
    } catch (error) {
      throw toProblem(error, referrer.place());
    }
  }
  return { kind: 'manifest', file, manifest, images };
}
