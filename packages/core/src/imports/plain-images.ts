import { type Place, Problem } from '../errors/problem.ts';
import type { Origin, ReferenceSlot } from '../render/marks.ts';
import type { Scope } from '../render/scope.ts';
import { isResponsiveFile } from '../resolve/responsive-images.ts';
import type { ResolvedUrl } from '../resolve/target.ts';

/** The tags of a template function are made in the browser, where the option `images` is not. */
export function plainImageWarning(
  { project, markedSlots }: Scope,
  { tag, attribute, source }: ReferenceSlot & Origin,
  { path, getPlace }: { path: string; getPlace(): Place },
  { target }: ResolvedUrl,
): Problem | undefined {
  if (tag !== 'img' || attribute !== 'src' || path.includes('?')) return undefined;
  if (target.kind !== 'file' && target.kind !== 'data') return undefined;
  if (!isResponsiveFile(project, target.file)) return undefined;
  // A slot does not know its tag's other attributes, so any `srcset` of the file counts.
  const hasSrcset = markedSlots.some((it) => it.source === source && it.attribute === 'srcset');
  if (hasSrcset) return undefined;

  const reason = `The option "images" does not reach "${path}" in a template that is imported as a function.`;
  const hint = `Import it with "?render", write srcset="${path}?w=400;800", or leave the file out with "images.test".`;
  return new Problem(reason, { place: getPlace(), hint });
}
