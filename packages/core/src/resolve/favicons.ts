import type { FaviconOptions } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import type { ImageTransformer, ImageTransform, SharpModule } from './images.ts';
import type { Resolver } from './resolver.ts';

/** The paths of the generated icons, in the cache folder. */
export interface Favicons {
  ico: string;
  apple: string;
  /** The icons for the web manifest. */
  icons: [size: number, file: string][];
}

const ICO_SIZES = [16, 32, 48];
const APPLE_SIZE = 180;
const MANIFEST_SIZES = [192, 512];
const TRANSPARENT = '#0000';

const ICO_HEADER_LENGTH = 6;
const ICO_ENTRY_LENGTH = 16;

function toSquarePng(
  sharp: SharpModule,
  bytes: Buffer,
  size: number,
  background?: string,
): Promise<Buffer> {
  const upright = sharp(bytes).rotate();
  const square = upright.resize(size, size, {
    fit: 'contain',
    background: background ?? TRANSPARENT,
  });
  const image = background ? square.flatten({ background }) : square;
  return image.png().toBuffer();
}

function icoHeader(imageCount: number): Buffer {
  const header = Buffer.alloc(ICO_HEADER_LENGTH);
  header.writeUInt16LE(1, 2); // The type: an icon, not a cursor.
  header.writeUInt16LE(imageCount, 4);
  return header;
}

function icoEntry(size: number, byteLength: number, offset: number): Buffer {
  const entry = Buffer.alloc(ICO_ENTRY_LENGTH);
  entry.writeUInt8(size, 0); // Width.
  entry.writeUInt8(size, 1); // Height.
  entry.writeUInt16LE(1, 4); // Colour planes.
  entry.writeUInt16LE(32, 6); // Bits for each pixel.
  entry.writeUInt32LE(byteLength, 8);
  entry.writeUInt32LE(offset, 12);
  return entry;
}

/** An ICO is a header, an entry for each image, and then the images, which may be PNGs. */
async function toIco(sharp: SharpModule, bytes: Buffer): Promise<Buffer> {
  const pendingPngs = ICO_SIZES.map((size) => toSquarePng(sharp, bytes, size));
  const pngs = await Promise.all(pendingPngs);

  const entries: Buffer[] = [];
  let offset = ICO_HEADER_LENGTH + ICO_ENTRY_LENGTH * pngs.length;
  for (const [index, png] of pngs.entries()) {
    entries.push(icoEntry(ICO_SIZES[index]!, png.length, offset));
    offset += png.length;
  }
  return Buffer.concat([icoHeader(pngs.length), ...entries, ...pngs]);
}

const ICO_TRANSFORM: ImageTransform = {
  fileName: 'favicon.ico',
  cacheKey: 'ico',
  run: toIco,
};

function squareTransform(fileName: string, size: number, background?: string): ImageTransform {
  return {
    fileName,
    cacheKey: ['square', size, background],
    run: (sharp, bytes) => toSquarePng(sharp, bytes, size, background),
  };
}

async function makeFavicons(
  images: ImageTransformer,
  computation: Computation,
  file: string,
  { background = '#fff' }: FaviconOptions,
): Promise<Favicons> {
  async function makeIcon(transform: ImageTransform): Promise<string> {
    const image = await images.transform(computation, file, transform);
    return image.file;
  }
  async function makeManifestIcon(size: number): Promise<[number, string]> {
    const transform = squareTransform(`icon-${size}.png`, size);
    return [size, await makeIcon(transform)];
  }

  // It gets a background, as iOS shows black where an icon is transparent.
  const appleTransform = squareTransform('apple-touch-icon.png', APPLE_SIZE, background);
  const [ico, apple, icons] = await Promise.all([
    makeIcon(ICO_TRANSFORM),
    makeIcon(appleTransform),
    Promise.all(MANIFEST_SIZES.map(makeManifestIcon)),
  ]);
  return { ico, apple, icons };
}

export function faviconsOf(
  { cache, images }: Resolver,
  computation: Computation,
  file: string,
  options: FaviconOptions,
): Promise<Favicons> {
  return cache.memo(computation, `favicons:${file}`, (own) =>
    makeFavicons(images, own, file, options),
  );
}
