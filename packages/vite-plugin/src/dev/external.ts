import { externalUrlOf } from '@pagewright/adapter-kit';
import { toArray } from '@pagewright/core';
import type { ExternalOption } from 'rollup';
import type { DevEnvironment } from 'vite';
import type { ViteSession } from '../session.ts';
import { resolveAsScan } from './scan-resolve.ts';

function matchesOption(
  option: ExternalOption | undefined,
  id: string,
  importer: string,
  isResolved: boolean,
): boolean {
  if (typeof option === 'function') {
    return !id.startsWith('\0') && !!option(id, importer, isResolved);
  }
  return toArray(option).some((rule) => {
    return typeof rule === 'string' ? rule === id : id.search(rule) >= 0;
  });
}

/** Vite's dev server ignores the option `external`, so this applies it as a build would. */
export async function devExternalUrl(
  session: ViteSession,
  environment: DevEnvironment,
  url: string,
  importer: string,
): Promise<string | undefined> {
  if (!session.mayHaveExternals) return undefined;
  const option = environment.config.build.rollupOptions.external as ExternalOption | undefined;
  if (matchesOption(option, url, importer, false)) return url;

  const resolved = await resolveAsScan(environment, url, importer);
  const id = resolved?.id ?? url;
  const external = !!resolved?.external || matchesOption(option, id, importer, true);
  return externalUrlOf(url, importer, { id, external });
}
