import { Reader } from '../files/graph.ts';
import { dirname } from '../files/paths.ts';
import type { Use } from './assets.ts';
import type { Authorship } from './authorship.ts';
import type { Query, Resolver } from './resolver.ts';
import type { Resolution } from './target.ts';

interface Answer {
  resolution: Resolution | undefined;
  reader: Reader;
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
    { role, canEmbed, isImg, canExpand }: Use,
    author: () => Authorship,
  ): string {
    const use = `${role}${+canEmbed}${+isImg}${+canExpand}`;
    if (url.startsWith('/')) return use + url;
    const { files, hasOthers } = author();
    return `${use}${url}\0${hasOthers}${files.map(dirname).join('\0')}`;
  }

  recall(reader: Reader, key: string): Answer | undefined {
    const answer = this.#answers.get(key);
    if (answer) this.#resolver.project.graph.link(reader, answer.reader);
    return answer;
  }

  async resolve(key: string, query: Query): Promise<Resolution | undefined> {
    const { author, page, warn } = query;
    const { project, life } = this.#resolver;
    const reader = new Reader(
      () => this.#answers.get(key)?.reader === reader && this.#answers.delete(key),
    );
    project.graph.link(query.reader, reader);
    project.graph.link(reader, life);
    // A file that is a link to another has that one's neighbours, not those of its folder.
    let isParticular =
      !!query.isOptional ||
      (!query.url.startsWith('/') &&
        author.files.some((file) => project.files.isLink(reader, file)));
    const particular =
      <A extends unknown[], T>(ask: (...parameters: A) => T) =>
      (...parameters: A): T => ((isParticular = true), ask(...parameters));
    const resolution = await this.#resolver.resolve({
      ...query,
      reader,
      page: particular(page),
      warn: particular(warn),
      author: {
        ...author,
        others: author.hasOthers ? particular(author.others) : author.others,
        isLiteral: particular(author.isLiteral),
        isWritten: particular(author.isWritten),
      },
    });
    if (isParticular || reader.stale || this.#answers.has(key))
      project.graph.absorb(query.reader, reader);
    else this.#answers.set(key, { resolution, reader });
    return resolution;
  }
}
