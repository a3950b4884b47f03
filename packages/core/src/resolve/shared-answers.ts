import { Computation } from '../files/graph.ts';
import { dirname } from '../files/paths.ts';
import type { AssetUsage } from './assets.ts';
import type { Referrer } from './authorship.ts';
import type { ResolveRequest, Resolver } from './resolver.ts';
import type { ResolvedUrl } from './target.ts';

interface Answer {
  resolvedUrl: ResolvedUrl | undefined;
  computation: Computation;
}

/**
 * Most references are repeats: a layout's, or one picture on many pages. An answer is kept for the next page, unless
 * finding it took anything that is particular to the page that asked.
 */
export class SharedAnswers {
  readonly #resolver: Resolver;
  readonly #answers = new Map<string, Answer>();

  constructor(resolver: Resolver) {
    this.#resolver = resolver;
  }

  /** `author` is asked only about a path that depends on where it is written. */
  static keyOf(
    url: string,
    { role, canEmbed, isImg, canExpand }: AssetUsage,
    referrer: () => Referrer,
  ): string {
    const use = `${role}${+canEmbed}${+isImg}${+canExpand}`;
    if (url.startsWith('/')) return use + url;
    const { files, hasOthers } = referrer();
    return `${use}${url}\0${hasOthers}${files.map(dirname).join('\0')}`;
  }

  recall(computation: Computation, key: string): Answer | undefined {
    const answer = this.#answers.get(key);
    if (answer) this.#resolver.project.graph.addInput(computation, answer.computation);
    return answer;
  }

  async resolve(key: string, query: ResolveRequest): Promise<ResolvedUrl | undefined> {
    const { referrer, page, warn } = query;
    const { project, life } = this.#resolver;
    const computation = new Computation(
      () => this.#answers.get(key)?.computation === computation && this.#answers.delete(key),
    );
    project.graph.addInput(query.computation, computation);
    project.graph.addInput(computation, life);
    // A file that is a link to another has that one's neighbours, not those of its folder.
    let dependsOnPage =
      !!query.isOptional ||
      (!query.url.startsWith('/') &&
        referrer.files.some((file) => project.files.isSymlink(computation, file)));
    const particular =
      <A extends unknown[], T>(ask: (...parameters: A) => T) =>
      (...parameters: A): T => ((dependsOnPage = true), ask(...parameters));
    const resolvedUrl = await this.#resolver.resolve({
      ...query,
      computation,
      page: particular(page),
      warn: particular(warn),
      referrer: {
        ...referrer,
        others: referrer.hasOthers ? particular(referrer.others) : referrer.others,
        isLiteral: particular(referrer.isLiteral),
        isWritten: particular(referrer.isWritten),
      },
    });
    if (dependsOnPage || computation.isStale || this.#answers.has(key))
      project.graph.mergeInto(query.computation, computation);
    else this.#answers.set(key, { resolvedUrl, computation });
    return resolvedUrl;
  }
}
