import { Problem } from '../errors/problem.ts';
import { didYouMean } from '../errors/suggest.ts';
import { IMAGE_FORMATS, MAX_IMAGE_WIDTH } from '../options/schema.ts';

/** What a query such as `?w=400;800&format=webp` asks for. */
export interface ImageQuery {
  /** `undefined` keeps the original's width. */
  widths: (number | undefined)[];
  format: string | undefined;
  quality: number | undefined;
  /** The parameters that are not this plugin's, with their `?`. */
  remainingQuery: string;
}

const IMAGE_FILE = /\.(?:jpe?g|png|webp|avif|gif|tiff?|svg)$/i;
const DIGITS = /^\d+$/;
const MAX_QUALITY = 100;

function parseWholeNumber(name: string, text: string, max: number): number {
  const value = Number(text);
  if (DIGITS.test(text) && value >= 1 && value <= max) return value;
  throw new Problem(`"${name}" must be a whole number from 1 to ${max}, not "${text}".`);
}

function parseWidths(text: string | undefined): ImageQuery['widths'] {
  if (text === undefined) return [undefined];
  return text.split(';').map((width) => parseWholeNumber('w', width, MAX_IMAGE_WIDTH));
}

function parseQuality(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  return parseWholeNumber('quality', text, MAX_QUALITY);
}

function checkFormat(format: string | undefined): void {
  if (format === undefined || IMAGE_FORMATS.includes(format)) return;
  const hint = didYouMean(format, IMAGE_FORMATS) ?? `The formats are ${IMAGE_FORMATS.join(', ')}.`;
  throw new Problem(`"${format}" is not an image format.`, { hint });
}

/** Removes a parameter, and gives its value. */
function takeParameter(parameters: URLSearchParams, name: string): string | undefined {
  const value = parameters.get(name);
  parameters.delete(name);
  return value ?? undefined;
}

/** Gives nothing for a file that is no image, or a query that asks for no change. */
export function parseImageQuery(file: string, query: string): ImageQuery | undefined {
  if (!query || !IMAGE_FILE.test(file)) return undefined;
  const parameters = new URLSearchParams(query);
  const widths = takeParameter(parameters, 'w');
  const format = takeParameter(parameters, 'format');
  const quality = takeParameter(parameters, 'quality');
  if (widths === undefined && format === undefined && quality === undefined) return undefined;

  checkFormat(format);
  return {
    widths: parseWidths(widths),
    format,
    quality: parseQuality(quality),
    remainingQuery: parameters.size > 0 ? `?${parameters.toString()}` : '',
  };
}
