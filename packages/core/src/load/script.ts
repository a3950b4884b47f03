import { decode } from '../formats/decode.ts';
import type { Project } from '../project.ts';
import type { Computation } from '../tracking/computation.ts';

const UTF16_BOMS = ['fffe', 'feff'];
const LEADING_BOM = /^\uFEFF/;

/**
 * Bytes that are not UTF-8 are no error here, as old libraries have Latin-1 in their comments
 * and a browser reads past it.
 */
export function readScript({ files }: Project, computation: Computation, file: string): string {
  const bytes = files.bytes(computation, file);
  const firstBytes = bytes.toString('hex', 0, 2);
  if (UTF16_BOMS.includes(firstBytes)) return decode(bytes, file);
  return bytes.toString().replace(LEADING_BOM, '');
}
