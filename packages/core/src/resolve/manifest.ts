import { placeOf, Problem, toProblem } from '../errors/problem.ts';
import { parseJson } from '../formats/json.ts';
import { type Referrer, fileReferrer } from '../lookup/referrer.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { isRecord } from '../utils/collections.ts';
import { urlMembersOf } from './manifest-members.ts';
import type { ResolvedUrl, Target } from './target.ts';

export async function resolveManifest(
  { files }: Project,
  computation: Computation,
  file: string,
  resolveImage: (
    url: string,
    referrer: Referrer,
    isOptional: boolean,
  ) => Promise<ResolvedUrl | undefined>,
): Promise<Target> {
  const source = { file, text: files.text(computation, file) };
  const manifest = parseJson(source);
  if (!isRecord(manifest)) {
    const place = { ...source, line: 1 };
    throw new Problem('A web manifest must hold an object.', { place });
  }

  const images = new Map<string, ResolvedUrl>();
  for (const { url: src, kind } of urlMembersOf(manifest)) {
    if (kind === 'address') continue;
    const referrer = fileReferrer(file, () => placeOf(src, [source]) ?? source);
    try {
      const image = await resolveImage(src, referrer, kind === 'file');
      if (image) images.set(src, image);
    } catch (error) {
      throw toProblem(error, referrer.place());
    }
  }
  return { kind: 'manifest', file, manifest, images };
}
