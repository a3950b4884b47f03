// Writes each of the named `entries` under exactly its name.
import { Problem } from '../errors/problem.ts';
import type { Entry, JoinOptions } from '../host.ts';
import { replaceCssUrls } from '../markup/css-urls.ts';
import { withoutMapComment } from '../markup/inline-code.ts';
import { withoutQueryAndHash } from '../markup/urls.ts';
import type { NamedEntry } from '../resolve/named-entries.ts';
import type { ClassicTarget } from '../resolve/target.ts';
import { joinOptionsForFile, recordJoinedFiles } from './join.ts';
import type { OutputGraph } from './output-graph.ts';

const WORKER_NAME = /(?:^|[/._-])sw[._-]|worker/i;
const WORKER_CODE = /\b(?:importScripts|skipWaiting|respondWith|clients\.claim|__WB_MANIFEST)\b/;

/** Nothing says that an entry is a worker, so its name and its code have to tell. */
function warnOfCssInWorker(outputGraph: OutputGraph, named: NamedEntry, chunk: string): void {
  const { target, output, source } = named;
  const code = target.kind === 'classic' ? target.code : outputGraph.text(chunk);
  if (!WORKER_NAME.test(output) && !WORKER_CODE.test(code)) return;
  const reason = `The entry "${output}" imports CSS, which has no effect in a worker.`;
  const hint =
    'Import the sheet from a page\'s script. For its text or URL, add "?inline" or "?url".';
  outputGraph.project.warn(new Problem(reason, { place: { file: source }, hint }));
}

function assertIsFree({ output }: OutputGraph, entry: NamedEntry): void {
  const path = entry.output;
  if (output.read(path) === undefined) return;
  const reason = `The entry would be written over ${path}, which the build also makes.`;
  throw new Problem(reason, { place: { file: entry.source } });
}

async function addSheet(outputGraph: OutputGraph, named: NamedEntry, entry: Entry): Promise<void> {
  const { output } = outputGraph;
  const builtPath = output.stylePath(entry);
  // The host's own name pattern may have given the sheet this very name.
  if (builtPath === named.output) return;
  assertIsFree(outputGraph, named);

  const builtCss = await output.styleText(entry);
  // With a relative base, each URL starts from the file that holds it.
  const css = replaceCssUrls(withoutMapComment(builtCss), ({ url }) => {
    const path = url.startsWith('/') ? undefined : output.pathOf(url, builtPath);
    const suffix = url.slice(withoutQueryAndHash(url).length);
    return path && output.url(path, named.output, 'asset') + suffix;
  });
  output.addNamedText(named.output, css, named.source);
}

/** No page links the CSS that the script imports, so the script adds it as it starts. */
function joinOptionsFor(
  outputGraph: OutputGraph,
  named: NamedEntry,
  entry: Entry,
): JoinOptions | undefined {
  const path = named.output;
  const { path: chunk, styles } = outputGraph.output.script(entry);
  if (chunk === undefined) return undefined;
  const options = joinOptionsForFile(outputGraph, chunk);
  const ownStyles = styles.map((style) => ({ path: style }));
  const lazyStyles = new Map(options.lazyStyles);
  lazyStyles.set(chunk, [...ownStyles, ...(lazyStyles.get(chunk) ?? [])]);
  const hasCss = [...lazyStyles.values()].flat().length > 0;
  if (hasCss) warnOfCssInWorker(outputGraph, named, chunk);
  recordJoinedFiles(outputGraph, path, chunk, styles);
  return { ...options, lazyStyles, file: path };
}

async function addBundledScript(
  outputGraph: OutputGraph,
  named: NamedEntry,
  entry: Entry,
): Promise<void> {
  const { output } = outputGraph;
  assertIsFree(outputGraph, named);
  const options = joinOptionsFor(outputGraph, named, entry);
  if (options) {
    await output.addJoined(entry, options);
    return;
  }

  if (output.script(entry).styles.length > 0) {
    throw new Problem(`The entry "${named.output}" has no code, and only imports CSS.`, {
      place: { file: named.source },
      hint: 'Make the style sheet itself the entry.',
    });
  }
  output.addNamedText(named.output, '', named.source);
}

async function addClassicScript(
  outputGraph: OutputGraph,
  named: NamedEntry,
  { code, file, prelude }: ClassicTarget,
): Promise<void> {
  const path = named.output;
  assertIsFree(outputGraph, named);
  const preludeOptions = prelude && joinOptionsFor(outputGraph, named, prelude);
  await outputGraph.output.addClassic({ code, file, path }, preludeOptions);
}

export function addNamedEntry(outputGraph: OutputGraph, named: NamedEntry): Promise<void> {
  const { target } = named;
  if (target.kind === 'classic') return addClassicScript(outputGraph, named, target);
  const { entry } = target as { entry: Entry };
  if (entry.kind === 'style') return addSheet(outputGraph, named, entry);
  return addBundledScript(outputGraph, named, entry);
}
