// When a sheet names a file that is not there, Vite's CSS plugin fails with the system's error and
// no line, or with a preprocessor's own.
import { toHostError } from '@pagewright/adapter-kit';
import {
  applyAlias,
  type Computation,
  hintForMissing,
  messageOf,
  paths,
  Problem,
  type Project,
  isInPackage,
  sourceFileOf,
} from '@pagewright/core';
import type { ResolvedConfig } from 'vite';
import { wrapCssTransform } from './css-transform.ts';
import { findMovedMistake, type SheetModule } from './moved-mistakes.ts';
import { readOnce } from './read-once.ts';
import {
  readSheetsOfModule,
  resolveBeside,
  type WrittenPath,
  writtenPaths,
  type OriginalUrl,
} from './sources.ts';

/** Each captures the name of the missing file: from Node, Less and Stylus. */
const MISSING_FILE_MESSAGES = [
  /ENOENT: no such file or directory, open '(.+)'/,
  /'(.+)' wasn't found/,
  /failed to locate @(?:import|require) file (.+)/,
];

/** Gives such errors a place and a hint. */
export function explainMissingFiles(config: ResolvedConfig, getProject: () => Project): void {
  wrapCssTransform(config, async (transform, context, code, id) => {
    try {
      return await transform(context);
    } catch (error) {
      const problem =
        readOnce((computation) =>
          findMissingFile(getProject(), computation, error, { code, id }),
        ) ?? (await findMovedMistake(config, getProject(), error, { code, id }));
      throw problem ? toHostError(problem, config.root) : inTemplate(error, id);
    }
  });
}

/** The id of a `style` element's content names no file. Its lines are those of its template. */
function inTemplate(error: unknown, id: string): unknown {
  const [path] = paths.splitQuery(id);
  const file = sourceFileOf(id);
  if (file === path || !(error instanceof Error)) return error;
  const { loc } = error as { loc?: { file?: string } };
  if (loc?.file === path) loc.file = file;
  const message = error.message.replaceAll(path, () => file);
  return Object.assign(error, { message, stack: error.stack?.replaceAll(path, () => file) });
}

function findMissingFile(
  project: Project,
  computation: Computation,
  error: unknown,
  { code, id }: SheetModule,
): Problem | undefined {
  const message = messageOf(error);
  const missing = MISSING_FILE_MESSAGES.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
  if (!missing) return undefined;

  const sheets = readSheetsOfModule(project, computation, code, id);
  const writtenUrls = sheets.flatMap(writtenPaths);
  // Vite makes a partial's import of CSS start from the entry sheet.
  const missingPaths = [paths.slash(missing), resolveBeside(sourceFileOf(id), missing)];
  const suspects = writtenUrls.filter((written) => {
    return spellingsOf(project, written).some((spelling) => missingPaths.includes(spelling));
  });
  // Two sheets may have the same name for a file, which only one of them finds.
  const culprit = suspects.find((written) => {
    return filesMeantBy(project, written).every((file) => !project.files.kind(computation, file));
  });
  return culprit && missingPathProblem(project, culprit);
}

/** What an error may call a path. Less and Stylus add their extension. */
function spellingsOf(project: Project, written: WrittenPath): string[] {
  const extension = paths.extension(written.place.file);
  const names = [written.path, written.path + extension];
  return [...names, ...filesMeantBy(project, written)];
}

export function filesMeantBy({ host }: Project, { path, place, isImport }: WrittenPath): string[] {
  const isFromRoot = path.startsWith('/');
  const file = paths.join(isFromRoot ? host.root : paths.dirname(place.file), path);
  const files = applyAlias(host, path)?.paths ?? [file];
  if (!isImport || paths.extension(path)) return files;
  return files.map((stem) => stem + paths.extension(place.file));
}

export function missingPathProblem(project: Project, written: WrittenPath): Problem {
  const hint = hintForMissing(filesMeantBy(project, written), project.host.root);
  return new Problem(`Cannot find "${written.path}".`, { place: written.place, hint });
}

export function failsIfMissing({ options }: Project, original: OriginalUrl | undefined): boolean {
  // A URL that is in no sheet on the disk was made by a plugin.
  if (!original) return false;
  // A package's mistakes are not the user's to mend, and a bracket may yet be a call.
  if (isInPackage(original.place.file) || original.path.includes('(')) return false;
  return options.missing !== 'warn';
}
