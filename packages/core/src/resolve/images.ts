import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type Sharp from 'sharp';
import { messageOf, Problem } from '../errors/problem.ts';
import { loadPeer } from '../load/peers.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';
import { cached, createLimiter } from '../utils/collections.ts';
import { createDebug } from '../utils/debug.ts';
import {
  readCacheEntry,
  spareCacheFolder,
  writeAtomically,
  writeCacheEntry,
} from '../utils/disk-cache.ts';
import { digest } from '../utils/hash.ts';
import { basename, dirname, extension, join, relative, stem } from '../utils/paths.ts';
import { markAsUsed } from '../utils/prune-cache.ts';
import type { ImageQuery } from './image-query.ts';

const debug = createDebug('cache');

/** What sharp says of a result that is wider or higher than its format allows. */
const TOO_LARGE = /too large for the (\w+) format/;

export type SharpModule = typeof Sharp;

type SharpTask<T> = (sharp: SharpModule, bytes: Buffer) => Promise<T>;

export interface Image {
  /** In the cache folder, unless it is the source itself. */
  file: string;
  width: number;
}

/** How to make one image from another. */
export interface ImageTransform {
  fileName: string;
  /** Holds all that the result of `run` depends on, apart from the source image. */
  cacheKey: unknown;
  run: SharpTask<Buffer>;
}

/** Beside each cached image is a file that holds its width and its checksum. */
function metaFileOf(file: string): string {
  return `${file}.meta`;
}

/** Gives nothing for an image that is missing, damaged or unreadable. */
function readCachedImage(file: string): Image | undefined {
  // First, so that another process does not prune what is about to be used.
  markAsUsed(dirname(file));
  const meta = readCacheEntry(metaFileOf(file));
  if (!meta) return undefined;
  const [width, checksum] = meta.split(' ');
  try {
    return checksum === digest(readFileSync(file)) ? { file, width: Number(width) } : undefined;
  } catch {
    return undefined;
  }
}

function writeCachedImage(image: Image, bytes: Buffer): Image {
  writeAtomically(image.file, bytes);
  writeCacheEntry(metaFileOf(image.file), `${image.width} ${digest(bytes)}`);
  return image;
}

/** The place of a cache's file when the cache cannot be written. */
function spareFileOf(file: string): string {
  const entryName = basename(dirname(file));
  return join(spareCacheFolder(), `${entryName}/${basename(file)}`);
}

async function measureWidth(sharp: SharpModule, file: string, bytes: Buffer): Promise<number> {
  // sharp cannot read an ICO.
  if (file.endsWith('.ico')) return 0;
  const { width } = await sharp(bytes).metadata();
  return width;
}

export function variantTransform(
  file: string,
  width: number | undefined,
  query: Pick<ImageQuery, 'format' | 'quality'>,
): ImageTransform {
  const sourceFormat = extension(file).slice(1);
  const isSvg = sourceFormat === 'svg';
  const format = query.format ?? (isSvg ? 'png' : sourceFormat);
  const { quality } = query;
  const widthSuffix = width ? `-${width}` : '';
  return {
    fileName: `${stem(file)}${widthSuffix}.${format}`,
    cacheKey: [width, format, quality],
    run(sharp, bytes) {
      const animated = format === 'gif' || format === 'webp';
      const upright = sharp(bytes, { animated }).rotate();
      const resized = upright.resize({ width, withoutEnlargement: !isSvg });
      return resized.toFormat(format as 'webp', { quality }).toBuffer();
    },
  };
}

function distinctByWidth(images: Image[]): Image[] {
  const byWidth = new Map<number, Image>();
  for (const image of images) {
    if (!byWidth.has(image.width)) byWidth.set(image.width, image);
  }
  return [...byWidth.values()];
}

/** Transforms images with sharp. Each result is made once, and kept on the disk. */
export class ImageTransformer {
  readonly #project: Project;
  readonly #limit = createLimiter(Math.min(4, availableParallelism()));
  /** The transforms that are under way, by their output file. */
  readonly #pending = new Map<string, Promise<Image>>();
  #sharp: SharpModule | undefined;
  #usesSpareFolder = false;
  #queuedCount = 0;
  #finishedCount = 0;

  constructor(project: Project) {
    this.#project = project;
  }

  transform(computation: Computation, source: string, transform: ImageTransform): Promise<Image> {
    const file = this.cacheFileOf(computation, source, transform);
    return cached(this.#pending, file, () => {
      const image = this.#enqueue(() => this.#readOrMake(computation, source, file, transform));
      return image.finally(() => this.#pending.delete(file));
    });
  }

  /** One image for each width. Widths beyond the original's give the original's, once. */
  async variants(computation: Computation, source: string, query: ImageQuery): Promise<Image[]> {
    const pendingImages = query.widths.map((width) => {
      const transform = variantTransform(source, width, query);
      return this.transform(computation, source, transform);
    });
    return distinctByWidth(await Promise.all(pendingImages));
  }

  /** Gives what `read` finds out about an image. */
  inspect<T>(computation: Computation, source: string, read: SharpTask<T>): Promise<T> {
    const { files } = this.#project;
    return this.#limit(() => this.#run(source, files.bytes(computation, source), read));
  }

  /** Where the result of a transform is kept, once it is made. */
  cacheFileOf(parent: Computation, source: string, transform: ImageTransform): string {
    const { graph, files } = this.#project;
    const sourceHash = graph.memo(parent, `digest:${source}`, (computation) => {
      return digest(files.bytes(computation, source));
    });
    return this.#cacheFileByHash(sourceHash, transform);
  }

  #cacheFileByHash(sourceHash: string, transform: ImageTransform): string {
    // These are the versions of sharp, libvips and each codec.
    const { versions } = this.#loadSharp();
    const key = JSON.stringify([sourceHash, transform.cacheKey, versions, PAGEWRIGHT_BUILD]);
    return join(this.#project.cacheFolder, 'images', digest(key), transform.fileName);
  }

  async #enqueue(task: () => Promise<Image>): Promise<Image> {
    this.#queuedCount++;
    try {
      return await this.#limit(task);
    } finally {
      this.#finishedCount++;
      this.#project.host.progress?.('Images', this.#finishedCount, this.#queuedCount);
    }
  }

  async #readOrMake(
    computation: Computation,
    source: string,
    file: string,
    transform: ImageTransform,
  ): Promise<Image> {
    const { files, host } = this.#project;
    let cachedImage = readCachedImage(file);
    if (this.#usesSpareFolder) cachedImage ??= readCachedImage(spareFileOf(file));
    if (cachedImage) {
      debug?.(`${relative(host.root, source)}: ${basename(file)} is taken from the cache`);
      return cachedImage;
    }

    const sourceBytes = files.bytes(computation, source);
    const bytes = await this.#run(source, sourceBytes, transform.run);
    const width = await measureWidth(this.#loadSharp(), file, bytes);
    debug?.(`${relative(host.root, source)}: ${basename(file)} is made, and stored`);
    // The source may have been edited while the transform waited for its turn.
    const currentFile = this.#cacheFileByHash(digest(sourceBytes), transform);
    return this.#store({ file: currentFile, width }, bytes);
  }

  async #run<T>(source: string, bytes: Buffer, task: SharpTask<T>): Promise<T> {
    const sharp = this.#loadSharp();
    try {
      // sharp throws at once for an empty file, and rejects for other faults.
      return await task(sharp, bytes);
    } catch (cause) {
      const sourceName = relative(this.#project.host.root, source);
      const [reason] = messageOf(cause).split('\n');
      const [, format] = TOO_LARGE.exec(reason!) ?? [];
      if (format) {
        const hint = 'Choose a smaller width, or another format.';
        throw new Problem(`${sourceName} is too large for the ${format} format.`, { hint, cause });
      }
      throw new Problem(`${sourceName} cannot be read as an image: ${reason}`, { cause });
    }
  }

  #store(image: Image, bytes: Buffer): Image {
    try {
      return writeCachedImage(image, bytes);
    } catch (error) {
      debug?.(`The cache cannot be written, so a temporary folder is used: ${messageOf(error)}`);
      this.#usesSpareFolder = true;
      return writeCachedImage({ ...image, file: spareFileOf(image.file) }, bytes);
    }
  }

  #loadSharp(): SharpModule {
    this.#sharp ??= loadPeer<SharpModule>('sharp', this.#project.host.root, 'Changing an image');
    return this.#sharp;
  }
}
