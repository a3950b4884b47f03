import type { FaviconOptions } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import type { Images, SharpModule } from './images.ts';

/** Files in the cache folder. */
export interface Favicons {
  ico: string;
  apple: string;
  /** By size. */
  icons: [number, string][];
}

const ICO_SIZES = [16, 32, 48];
const MANIFEST_SIZES = [192, 512];

function square(
  sharp: SharpModule,
  bytes: Buffer,
  size: number,
  background?: string,
): Promise<Buffer> {
  const image = sharp(bytes)
    .rotate()
    .resize(size, size, { fit: 'contain', background: background ?? '#0000' });
  return (background ? image.flatten({ background }) : image).png().toBuffer();
}

/** An ICO is a six-byte header, a sixteen-byte entry for each picture, and then the pictures, which may be PNGs. */
async function ico(sharp: SharpModule, bytes: Buffer): Promise<Buffer> {
  const pictures = await Promise.all(ICO_SIZES.map((size) => square(sharp, bytes, size)));
  const header = Buffer.alloc(6 + 16 * pictures.length);
  header.writeUInt16LE(1, 2);
  header.writeUInt16LE(pictures.length, 4);
  let offset = header.length;
  for (const [index, { length }] of pictures.entries()) {
    const entry = header.subarray(6 + 16 * index);
    entry.set([ICO_SIZES[index]!, ICO_SIZES[index]!, 0, 0, 1, 0, 32, 0]);
    entry.writeUInt32LE(length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += length;
  }
  return Buffer.concat([header, ...pictures]);
}

export async function makeFavicons(
  images: Images,
  computation: Computation,
  file: string,
  { background = '#fff' }: FaviconOptions,
): Promise<Favicons> {
  const png = async (name: string, size: number, behind?: string): Promise<string> =>
    (
      await images.derive(computation, file, name, ['square', size, behind], (sharp, bytes) =>
        square(sharp, bytes, size, behind),
      )
    ).file;
  const [icoImage, apple, icons] = await Promise.all([
    images.derive(computation, file, 'favicon.ico', 'ico', ico),
    // iOS shows black where an icon is transparent.
    png('apple-touch-icon.png', 180, background),
    Promise.all(
      MANIFEST_SIZES.map(async (size): Promise<[number, string]> => [
        size,
        await png(`icon-${size}.png`, size),
      ]),
    ),
  ]);
  return { ico: icoImage.file, apple, icons };
}
