import { placeOf, Problem, toProblem } from '../errors/problem.ts';
import { parseJson } from '../formats/json.ts';
import { type Referrer, fileReferrer } from '../lookup/referrer.ts';
import type { Project } from '../project.ts';
import type { Data } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { isRecord } from '../utils/collections.ts';
import type { ResolvedUrl, Target } from './target.ts';

const listAt = (holder: Data, key: string): Data[] =>
  Array.isArray(holder[key]) ? holder[key].filter(isRecord) : [];

export const shortcutsOf = (manifest: Data): Data[] => listAt(manifest, 'shortcuts');

/** The members of a web manifest that name a picture by `src`. */
export const imagesOf = (manifest: Data): Data[] => [
  ...listAt(manifest, 'icons'),
  ...listAt(manifest, 'screenshots'),
  ...shortcutsOf(manifest).flatMap((shortcut) => listAt(shortcut, 'icons')),
];

export async function resolveManifest(
  { files }: Project,
  computation: Computation,
  file: string,
  resolveImage: (url: string, referrer: Referrer) => Promise<ResolvedUrl | undefined>,
): Promise<Target> {
  const source = { file, text: files.text(computation, file) };
  const manifest = parseJson(source);
  if (!isRecord(manifest)) {
    throw new Problem('A web manifest must hold an object.', { place: { ...source, line: 1 } });
  }
  const images = new Map<string, ResolvedUrl>();
  for (const { src } of imagesOf(manifest)) {
    if (typeof src !== 'string') continue;
    const referrer = fileReferrer(file, () => placeOf(src, [source]) ?? source);
    const image = await resolveImage(src, referrer).catch((error: unknown) =>
      Promise.reject(toProblem(error, referrer.place())),
    );
    if (image) images.set(src, image);
  }
  return { kind: 'manifest', file, manifest, images };
}
