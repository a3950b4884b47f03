import type { Project } from '../../project.ts';
import type { Trace } from '../../render/tracing/trace.ts';
import { type CarriedOrigins, carryOrigins } from './carry.ts';
import type { Namesake } from './namesakes.ts';
import type { OriginsInput } from './page-origins.ts';
import { findSortedNamesakes } from './sorted.ts';
import type { ScannedPage } from './values.ts';

export async function originsByTrace(
  project: Project,
  trace: Trace,
  page: ScannedPage,
  { rendered, output }: OriginsInput,
  namesakes: readonly Namesake[],
): Promise<CarriedOrigins> {
  const context = { renderedHtml: rendered.html, output };
  const carry = (from: Trace): CarriedOrigins => carryOrigins(project, from, page, context);
  const { origins, doubtful, sorted } = carry(trace);

  const writerAt = (offset: number): string =>
    (origins.get(offset)?.source ?? rendered.template).file;
  const tracedPage = { html: page.markup.html, trace, writerAt, carry };
  const moved = await findSortedNamesakes(namesakes, tracedPage);
  return { origins, doubtful, sorted: [...sorted, ...moved] };
}
