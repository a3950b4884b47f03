import type { Project } from '../project.ts';
import type { UrlForm } from '../runtime/url-form.ts';

/** The form of a URL that is written with the option `site` in front, if that is set. */
export function siteForm({ options, host }: Project): UrlForm | undefined {
  if (!options.site) return undefined;
  // When the host has no base, the site's root is wherever the option says.
  const hasBase = host.base !== '/' && host.base.startsWith('/');
  const root = hasBase ? new URL(options.site).origin : options.site;
  return { slash: '/', isRooted: false, origin: root.replace(/\/?$/, '/') };
}
