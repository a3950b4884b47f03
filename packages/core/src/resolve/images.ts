import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type Sharp from 'sharp';
import { messageOf, Problem } from '../errors/problem.ts';
import { didYouMean } from '../errors/suggest.ts';
import { loadPeer } from '../load/peers.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { cached, limiter } from '../utils/collections.ts';
import { createDebug } from '../utils/debug.ts';
import { readCacheEntry, writeAtomically, writeCacheEntry } from '../utils/disk-cache.ts';
import { digest } from '../utils/hash.ts';
import { basename, extension, join, relative, stem } from '../utils/paths.ts';

const debug = createDebug('cache');

const FORMATS = ['webp', 'avif', 'jpeg', 'jpg', 'png', 'gif', 'tiff'];

export interface ImageQuery {
  widths: (number | undefined)[];
  format: string | undefined;
  quality: number | undefined;
  /** The parameters that are not the plugin's. */
  rest: string;
}

export interface Image {
  /** In the cache folder. */
  file: string;
  width: number;
}

export type SharpModule = typeof Sharp;

function wholeNumber(name: string, text: string, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
  throw new Problem(`"${name}" must be a whole number from 1 to ${most}, not "${text}".`);
}

/** Gives nothing for a file that is no picture, or a query that asks for no change. */
export function parseImageQuery(file: string, query: string): ImageQuery | undefined {
  if (!query || !/\.(?:jpe?g|png|webp|avif|gif|tiff?|svg)$/i.test(file)) return undefined;
  const parameters = new URLSearchParams(query);
  const [width, format, quality] = ['w', 'format', 'quality'].map((name) => {
    const value = parameters.get(name) ?? undefined;
    parameters.delete(name);
    return value;
  });
  if ((width ?? format ?? quality) === undefined) return undefined;
  if (format !== undefined && !FORMATS.includes(format)) {
    const hint = didYouMean(format, FORMATS) ?? `The formats are ${FORMATS.join(', ')}.`;
    throw new Problem(`"${format}" is not an image format.`, { hint });
  }
  return {
    widths: width?.split(';').map((text) => wholeNumber('w', text, 16_383)) ?? [undefined],
    format,
    quality: quality === undefined ? undefined : wholeNumber('quality', quality, 100),
    rest: parameters.size > 0 ? `?${parameters.toString()}` : '',
  };
}

/** Makes pictures from pictures with sharp, each once, and keeps them on disk. */
export class Images {
  readonly #project: Project;
  readonly #limit = limiter(Math.min(4, availableParallelism()));
  readonly #underWay = new Map<string, Promise<Image>>();
  #asked = 0;
  #made = 0;

  constructor(project: Project) {
    this.#project = project;
  }

  /** `recipe` says all that `make` does, apart from the picture itself. */
  derive(
    computation: Computation,
    file: string,
    name: string,
    recipe: unknown,
    make: (sharp: SharpModule, bytes: Buffer) => Promise<Buffer>,
  ): Promise<Image> {
    const { graph, files, cacheFolder } = this.#project;
    const content = graph.memo(computation, `digest:${file}`, (own) =>
      digest(files.bytes(own, file)),
    );
    const path = join(
      cacheFolder,
      'images',
      digest(JSON.stringify([content, recipe, PAGEWRIGHT_BUILD])),
      name,
    );
    return cached(this.#underWay, path, () =>
      this.#limitedly(() => this.#make(computation, file, path, make)).finally(() =>
        this.#underWay.delete(path),
      ),
    );
  }

  async #limitedly(work: () => Promise<Image>): Promise<Image> {
    this.#asked++;
    try {
      return await this.#limit(work);
    } finally {
      this.#project.host.progress?.(
        ++this.#made < this.#asked ? `Images: ${this.#made} of ${this.#asked}` : '',
      );
    }
  }

  async #make(
    computation: Computation,
    source: string,
    file: string,
    make: (sharp: SharpModule, bytes: Buffer) => Promise<Buffer>,
  ): Promise<Image> {
    const { files, host } = this.#project;
    const [width, seal] = readCacheEntry(`${file}.seal`)?.split(' ') ?? [];
    if (seal && existsSync(file) && seal === digest(readFileSync(file))) {
      debug?.(`${relative(host.root, source)}: ${basename(file)} is taken from the cache`);
      return { file, width: Number(width) };
    }

    const sharp = loadPeer<SharpModule>('sharp', host.root, 'Changing an image');
    const bytes = await make(sharp, files.bytes(computation, source)).catch((cause: unknown) => {
      const reason = messageOf(cause).split('\n')[0];
      throw new Problem(`${relative(host.root, source)} cannot be read as an image: ${reason}`, {
        cause,
      });
    });
    const made = file.endsWith('.ico') ? 0 : (await sharp(bytes).metadata()).width;
    writeAtomically(file, bytes);
    writeCacheEntry(`${file}.seal`, `${made} ${digest(bytes)}`);
    debug?.(`${relative(host.root, source)}: ${basename(file)} is made, and stored`);
    return { file, width: made };
  }

  /** One picture for each width. Widths beyond the original's give the original's, once. */
  async variants(
    computation: Computation,
    file: string,
    { widths, format, quality }: ImageQuery,
  ): Promise<Image[]> {
    const own = extension(file).slice(1);
    const type = format ?? (own === 'svg' ? 'png' : own);
    const all = widths.map((width) =>
      this.derive(
        computation,
        file,
        `${stem(file)}${width ? `-${width}` : ''}.${type}`,
        [width, type, quality],
        (sharp, bytes) =>
          sharp(bytes, { animated: type === 'gif' || type === 'webp' })
            .rotate()
            .resize({ ...(width && { width }), withoutEnlargement: own !== 'svg' })
            .toFormat(type as 'webp', quality ? { quality } : {})
            .toBuffer(),
      ),
    );
    return (await Promise.all(all)).filter(
      (image, at, list) => list.findIndex(({ width }) => width === image.width) === at,
    );
  }
}
