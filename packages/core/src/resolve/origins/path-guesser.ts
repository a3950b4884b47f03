// Most paths are written in just one of a page's files, or lead to the same file from all of them.
// Their origin is then plain from the sources, and the page needs no tracing render.
import { baseFoldersOf, readSource, type Source } from '../../load/source.ts';
import { decodePercents, isExternal, withoutQueryAndHash } from '../../markup/urls.ts';
import { type Project } from '../../project.ts';
import type { Origin } from '../../render/marks.ts';
import type { RenderedPage } from '../../render/renderer.ts';
import type { Reference } from '../../scan/references.ts';
import type { Computation } from '../../tracking/computation.ts';
import { isRelative } from '../../utils/paths.ts';
import type { PageLinks } from '../page-links.ts';
import type { ResolveCache } from '../resolve-cache.ts';
import type { Guess } from './guess.ts';
import { containsLiteral, offsetOfLiteral, offsetsOfPath } from './literals.ts';

export interface OriginsContext {
  project: Project;
  links: PageLinks;
  cache: Pick<ResolveCache, 'memo'>;
}

/** What the partials of a page say about one path. It is the same for all pages in a folder. */
interface PathFacts {
  /** The partials that hold the path, each with the file that it names from there. */
  holders: { origin: Origin; file: string | undefined }[];
  besideTemplate: string | undefined;
  /** The different files that the path names, from any of the page's files. */
  files: string[];
}

const TEMPLATE_OR_COMPUTED: Guess = {};

function findMention(source: Source, spellings: readonly string[]): Origin | undefined {
  for (const spelling of spellings) {
    const [firstOffset] = offsetsOfPath(source.text, spelling);
    if (firstOffset === undefined) continue;
    const start = offsetOfLiteral(source, spelling) ?? firstOffset;
    return { source, start, end: start + spelling.length, isPathOnly: true };
  }
  return undefined;
}

/** Tells from the sources of one page which of them wrote each path. */
export class PathGuesser {
  readonly #context: OriginsContext;
  readonly #computation: Computation;
  readonly #template: Source;
  readonly #partials: readonly Source[];
  #keyPrefix: string | undefined;

  constructor(
    context: OriginsContext,
    computation: Computation,
    { template, sources }: RenderedPage,
  ) {
    this.#context = context;
    this.#computation = computation;
    this.#template = template;
    this.#partials = sources.slice(1);
  }

  /** `rawUrl` is the reference as it stands in the page. */
  guess({ url, role }: Reference, rawUrl: string): Guess {
    if (isExternal(url)) return TEMPLATE_OR_COMPUTED;
    const path = withoutQueryAndHash(url);
    if (path === '') return TEMPLATE_OR_COMPUTED;
    if (path.startsWith('/')) {
      return role === 'link' ? this.#guessRootLink(path) : TEMPLATE_OR_COMPUTED;
    }

    const spellings = [withoutQueryAndHash(rawUrl), path, decodePercents(path)];
    const facts = this.#memo(spellings[0]!, (computation) => this.#gather(computation, spellings));
    const { holders, besideTemplate, files } = facts;
    const origin = holders[0]?.origin;
    if (files.length > 1) {
      const namesakes = { files, holders: holders.map((holder) => holder.origin) };
      if (origin) return { origin, isUnsure: true, namesakes };
      return { isUnsure: !besideTemplate };
    }

    const isInTemplate = (): boolean =>
      spellings.some((text) => offsetsOfPath(this.#template.text, text).length > 0);
    // Whichever file wrote it, the look-up ends beside the template.
    if (besideTemplate) return origin && !isInTemplate() ? { origin } : TEMPLATE_OR_COMPUTED;
    if (files.length === 1) return this.#guessBesidePartial(facts, spellings);

    // The host may still find a script with no extension. Anything else is likely an error.
    if (!origin) return TEMPLATE_OR_COMPUTED;
    const isShared = holders.length > 1 || isInTemplate();
    const isUnsure = isShared && role !== 'link' && isRelative(path);
    return { origin: isInTemplate() ? undefined : origin, isUnsure };
  }

  /** A file that writes the path out, and does not have it in its folder, has made a mistake. */
  #guessBesidePartial({ holders }: PathFacts, spellings: readonly string[]): Guess {
    const finder = holders.find(({ file }) => file);
    const mayBeMistake =
      holders.some(({ file }) => !file) ||
      spellings.some((text) => containsLiteral(this.#template, text));
    return { origin: finder?.origin, isUnsure: mayBeMistake };
  }

  /** A page's URL gets the base if a template computed it, and not if one wrote it out. */
  #guessRootLink(path: string): Guess {
    if (this.#context.links.outputAt(this.#computation, path) === undefined) {
      return TEMPLATE_OR_COMPUTED;
    }
    const holder = this.#memo(path, (computation) =>
      this.#readPartials(computation).find((partial) => containsLiteral(partial, path)),
    );
    const origin = holder && findMention(holder, [path]);
    return { origin, isUnsure: !!origin || containsLiteral(this.#template, path) };
  }

  #memo<T>(path: string, compute: (computation: Computation) => T): T {
    this.#keyPrefix ??= this.#createKeyPrefix();
    return this.#context.cache.memo(this.#computation, this.#keyPrefix + path, compute);
  }

  #createKeyPrefix(): string {
    const folders = baseFoldersOf(this.#context.project, this.#computation, this.#template.file);
    const ids = this.#partials.map(({ id }) => id);
    return `origin:${folders.join()}:${ids.join('')}:`;
  }

  /** Reading them again makes them inputs of `computation`. */
  #readPartials(computation: Computation): Source[] {
    return this.#partials.map(({ file }) => readSource(this.#context.project, computation, file));
  }

  #gather(computation: Computation, spellings: readonly string[]): PathFacts {
    const { project } = this.#context;
    const path = spellings.at(-1)!.replaceAll('\\', '/');

    function findBeside(source: Source): string | undefined {
      for (const folder of baseFoldersOf(project, computation, source.file)) {
        const file = project.files.find(computation, folder, path);
        if (file) return project.files.realPath(computation, file);
      }
      return undefined;
    }

    const partials = this.#readPartials(computation);
    const mentions = partials.map((partial) => findMention(partial, spellings));
    const besideTemplate = findBeside(this.#template);
    // A computed path starts from the template, so the other folders cannot matter then.
    const isSettled = !!besideTemplate && !mentions.some(Boolean);
    const found = isSettled ? [] : partials.map(findBeside);
    const holders = mentions.flatMap((origin, index) =>
      origin ? [{ origin, file: found[index] }] : [],
    );
    const files = new Set([besideTemplate, ...holders.map(({ file }) => file), ...found]);
    files.delete(undefined);
    return { holders, besideTemplate, files: [...files] as string[] };
  }
}
