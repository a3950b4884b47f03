// The option `images`: makes the variants of the picture that a plain `img` shows.
import { toProblem } from '../errors/problem.ts';
import type { Project } from '../project.ts';
import type { ImageOptions } from '../public.ts';
import { extension } from '../utils/paths.ts';
import { matches } from '../utils/regexp.ts';
import {
  type AssetContext,
  type AssetReference,
  resolveAsset,
  shouldInlineAsset,
} from './assets.ts';
import { type Image, variantTransform } from './images.ts';
import { isOpaque, type Picture, readPicture } from './pictures.ts';
import type { Candidates, ResolvedUrl } from './target.ts';

const BITMAP_FILE = /\.(?:jpe?g|png|webp|avif|gif|tiff?)$/i;
const DEFAULT_WIDTHS = [400, 800, 1200, 1600];
const ANIMATED_FORMATS = ['gif', 'webp'];
/** The longest side that a format can hold, in pixels. */
const MAX_SIDES: Record<string, number> = { webp: 16_383, avif: 16_384 };

/** Whether the option is on, and takes this file. */
export function isResponsiveFile({ options: { images } }: Project, file: string): boolean {
  if (!images || !BITMAP_FILE.test(file)) return false;
  return !images.test || matches(images.test, file);
}

/** Any query, a flag too, says that the author has chosen what becomes of the picture. */
export function isResponsive(project: Project, asset: AssetReference): boolean {
  const { query, inline } = asset.parsedUrl;
  if (!asset.usage.takesSrcset || query || inline !== undefined) return false;
  return isResponsiveFile(project, asset.file);
}

/** In ascending order. The picture's own width stands in for those that it cannot fill. */
function widthsFor(picture: Picture, { widths = DEFAULT_WIDTHS }: ImageOptions): number[] {
  const fillable = new Set(widths.map((width) => Math.min(width, picture.width)));
  return [...fillable].toSorted((a, b) => a - b);
}

function fitsFormat(picture: Picture, options: ImageOptions, format: string): boolean {
  const width = widthsFor(picture, options).at(-1) ?? picture.width;
  const height = Math.round((picture.height * width) / picture.width);
  return Math.max(width, height) <= (MAX_SIDES[format] ?? Infinity);
}

function isJpeg(format: string): boolean {
  return format === 'jpeg' || format === 'jpg';
}

/** Gives nothing if the picture keeps its format, as it does where it would lose by the change. */
async function newFormatFor(
  { project, images }: AssetContext,
  { file, computation }: AssetReference,
  picture: Picture,
): Promise<string | undefined> {
  const options = project.options.images!;
  const { format } = options;
  const ownFormat = extension(file).slice(1);
  if (!format || format === ownFormat) return undefined;
  if (picture.isAnimated && !ANIMATED_FORMATS.includes(format)) return undefined;
  if (!fitsFormat(picture, options, format)) return undefined;
  if (!isJpeg(format)) return format;
  if (isJpeg(ownFormat)) return undefined;
  const isTransparent = picture.hasAlpha && !(await images.inspect(computation, file, isOpaque));
  return isTransparent ? undefined : format;
}

/** Where the host can wait for a request, the variant is only named here. */
async function variantOf(
  { images, bundler }: AssetContext,
  { file, computation, usage }: AssetReference,
  width: number,
  format: string | undefined,
): Promise<Image> {
  const transform = variantTransform(file, width, { format, quality: undefined });
  const make = (): Promise<Image> => images.transform(computation, file, transform);
  if (!bundler.deferFile) return make();

  const futureFile = images.cacheFileOf(computation, file, transform);
  bundler.deferFile(futureFile, async () => {
    const image = await make().catch((error: unknown) => {
      throw toProblem(error, usage.referrer.place());
    });
    return image.file;
  });
  return { file: futureFile, width };
}

/** The option `inline` comes first. The host's own size limit does not, as Rollup has none. */
function isInlinedByOption(project: Project, { file, computation }: AssetReference): boolean {
  if (project.options.inline.assets === undefined) return false;
  return shouldInlineAsset(project, computation, file);
}

/** The target is the widest variant, for the `src`. */
export async function resolveResponsiveImage(
  context: AssetContext,
  asset: AssetReference,
): Promise<ResolvedUrl> {
  const { project, images } = context;
  const { file, computation, parsedUrl } = asset;
  const options = project.options.images!;
  const picture = await images.inspect(computation, file, readPicture);
  const size = { width: picture.width, height: picture.height };
  if (!picture.canResize || isInlinedByOption(project, asset)) {
    return { ...(await resolveAsset(context, asset)), responsive: size };
  }

  const format = await newFormatFor(context, asset, picture);
  function imageAt(width: number): Image | Promise<Image> {
    // To encode a picture again as it is would only cost quality.
    const isUnchanged = width === picture.width && !format && !picture.isTurned;
    return isUnchanged ? { file, width } : variantOf(context, asset, width, format);
  }

  const variants = await Promise.all(widthsFor(picture, options).map(imageAt));
  const widest = variants.at(-1) ?? (await imageAt(picture.width));
  const srcset: Candidates = { kind: 'candidates', images: variants, source: file };
  return {
    target: { kind: 'file', file: widest.file, source: file },
    suffix: parsedUrl.hash,
    inline: false,
    responsive: variants.length > 0 ? { ...size, srcset } : size,
  };
}
