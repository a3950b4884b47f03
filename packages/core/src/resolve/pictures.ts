// Reads what must be known of a bitmap before it is resized.
import type { SharpModule } from './images.ts';

/** A bitmap as a browser shows it: upright, and one frame high. */
export interface Picture {
  width: number;
  height: number;
  /** Its EXIF data turns or mirrors it. */
  isTurned: boolean;
  isAnimated: boolean;
  /** False for an animation of which sharp sees only the first frame. */
  canResize: boolean;
  hasAlpha: boolean;
}

/** An animated PNG has an `acTL` chunk before its pixels. */
function isAnimatedPng(bytes: Buffer): boolean {
  const firstChunk = 8;
  const chunkOverhead = 12;
  let offset = firstChunk;
  while (offset + chunkOverhead <= bytes.length) {
    const type = bytes.toString('latin1', offset + 4, offset + 8);
    if (type === 'acTL' || type === 'IDAT') return type === 'acTL';
    offset += chunkOverhead + bytes.readUInt32BE(offset);
  }
  return false;
}

function isAnimatedAvif(bytes: Buffer): boolean {
  return bytes.toString('latin1', 4, 12) === 'ftypavis';
}

/** Reads only the header. */
export async function readPicture(sharp: SharpModule, bytes: Buffer): Promise<Picture> {
  const metadata = await sharp(bytes).metadata();
  const { autoOrient, format, hasAlpha, orientation = 1, pages = 1 } = metadata;
  const hasHiddenFrames = format === 'png' ? isAnimatedPng(bytes) : isAnimatedAvif(bytes);
  return {
    width: autoOrient.width,
    height: autoOrient.height,
    isTurned: orientation > 1,
    isAnimated: pages > 1 && (format === 'gif' || format === 'webp'),
    canResize: !hasHiddenFrames,
    hasAlpha,
  };
}

/** Reads every pixel, as many pictures have an alpha channel that they do not use. */
export async function isOpaque(sharp: SharpModule, bytes: Buffer): Promise<boolean> {
  const stats = await sharp(bytes).stats();
  return stats.isOpaque;
}
