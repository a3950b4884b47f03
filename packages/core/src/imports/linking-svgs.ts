import { placeAt, Problem } from '../errors/problem.ts';
// The SVGs that an imported template names, and that name other files themselves.
import { withFinalLinks } from '../finish/svg-links.ts';
import type { Host } from '../host.ts';
import { parseSvg, type SvgElement } from '../resolve/svg.ts';
import type { ResolvedUrl, SvgLinks } from '../resolve/target.ts';
import { cached } from '../utils/collections.ts';
import type { ModuleCode } from './module-code.ts';

/** A script imports the SVG for its URL, so the host copies it with its paths as they are. */
export function warnOfSvgLinks({ target }: ResolvedUrl, warn: (problem: Problem) => void): void {
  if (target.kind !== 'file' || !target.links) return;
  const { text, urls } = target.links;
  for (const { reference } of urls) {
    const reason = `"${reference.url}" is left as it is: an imported template names this SVG.`;
    const place = placeAt({ file: target.file, text }, reference.start);
    const hint =
      'Move the SVG and its files to the public folder, or use "?embed" in a template that is ' +
      'imported with "?render".';
    warn(new Problem(reason, { place, hint }));
  }
}

function parseWithLinks(file: string, links: SvgLinks, host: Host, code: ModuleCode): SvgElement {
  // A placeholder would not survive being escaped for CSS, so a word stands in until that is done.
  const urls: string[] = [];
  const text = withFinalLinks(links, (link) => {
    const url = code.url(link, host.base);
    return url === undefined ? undefined : `pwlink${urls.push(url) - 1}_`;
  });
  const linkedText = text.replace(/pwlink(\d+)_/g, (word, index) => urls[Number(index)] ?? word);
  return parseSvg(linkedText, file, host.root);
}

/** Gives the SVGs that are to be embedded the URLs of their links, and warns of the others. */
export function linkSvgs(
  references: readonly ResolvedUrl[],
  host: Host,
  code: ModuleCode,
  warn: (problem: Problem) => void,
): void {
  // A sprite is written once for each element, so all its uses must share one.
  const elements = new Map<string, SvgElement>();
  for (const resolved of references) {
    warnOfSvgLinks(resolved, warn);
    const { target } = resolved;
    if ((target.kind !== 'svg' && target.kind !== 'sprite') || !target.links) continue;
    const { file, links } = target;
    for (const link of links.urls) warnOfSvgLinks(link.resolved, warn);
    const svg = cached(elements, file, () => parseWithLinks(file, links, host, code));
    resolved.target = { ...target, svg };
  }
}
