import { posix } from 'node:path';

const LEADING_SLASHES = /^\/+/;
const LEADING_DOT_SEGMENT = /^\.(?:\/|$)/;
const LEADING_PARENT_SEGMENT = /^\.\.(?:\/|$)/;
const WINDOWS_DRIVE = /^[a-z]:/i;

/** A user's name for an output, as a path from the output folder. Nothing if it would leave it. */
export function toOutputPath(name: string): string | undefined {
  const relativeName = name.replaceAll('\\', '/').replace(LEADING_SLASHES, '');
  const path = posix.normalize(relativeName).replace(LEADING_DOT_SEGMENT, '');
  const leavesFolder =
    LEADING_PARENT_SEGMENT.test(path) || WINDOWS_DRIVE.test(path) || path.includes('\0');
  return leavesFolder ? undefined : path;
}
