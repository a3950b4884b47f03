// Vite's CSS plugin takes whatever an alias leads to for a file, even a URL on another host.
import {
  aliasedWebUrl,
  expandWebAliases,
  isExternal,
  type Project,
  replaceCssUrls,
} from '@pagewright/core';
import type { ResolvedConfig } from 'vite';
import { wrapCssTransform } from './css-transform.ts';

/** What is left of such a URL once Vite has made a path of it. The groups are its two halves. */
const URL_AS_PATH = /^[^:?#]*?(?:^|\/)(https?:)\/\/?(.*)/s;

function restoreUrl({ host }: Project, path: string): string | undefined {
  const [, scheme, rest] = URL_AS_PATH.exec(path) ?? [];
  const url = `${scheme}//${rest}`;
  const isFromAlias = host.aliases.some(({ replacement }) => scheme && url.startsWith(replacement));
  return isFromAlias ? url : aliasedWebUrl(host, path);
}

/** A sheet's own URLs are written out before Vite sees them, and its partials' are put right after. */
export function keepWebAliases(config: ResolvedConfig, getProject: () => Project): void {
  const hasWebAlias = config.resolve.alias.some(({ replacement }) => isExternal(replacement));
  if (!hasWebAlias) return;
  wrapCssTransform(config, async (transform, context, code) => {
    const project = getProject();
    const result = await transform(context, expandWebAliases(project.host, code));
    if (typeof result?.code !== 'string') return result;
    return { ...result, code: replaceCssUrls(result.code, ({ url }) => restoreUrl(project, url)) };
  });
}
