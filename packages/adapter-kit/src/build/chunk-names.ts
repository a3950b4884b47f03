import type { PluginContext } from 'rollup';

/** Rolldown 1.0, which Vite 8.0 has, gives chunks of one name one reference. 1.5 does not. */
const CONFUSES_NAMESAKES = /^(?:0|1\.[0-4])\./;

/** Names the chunks that one build emits, so that the host can tell them apart. */
export class ChunkNames {
  readonly #taken = new Set<string>();

  nameFor({ meta }: PluginContext, wanted: string): string {
    const { rolldownVersion = '' } = meta as { rolldownVersion?: string };
    if (!CONFUSES_NAMESAKES.test(rolldownVersion)) return wanted;

    let name = wanted;
    for (let count = 2; this.#taken.has(name); count++) name = `${wanted}${count}`;
    this.#taken.add(name);
    return name;
  }
}
