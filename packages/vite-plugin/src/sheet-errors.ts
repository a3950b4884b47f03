// When a sheet names a file that is not there, Vite's CSS plugin fails with the system's error and
// no line, or with a preprocessor's own. No hook is told in time, so its `transform` is wrapped.
import { existsSync } from 'node:fs';
import { toHostError } from '@pagewright/adapter-kit';
import {
  applyAlias,
  Computation,
  hintForMissing,
  messageOf,
  paths,
  Problem,
  type Project,
} from '@pagewright/core';
import type { ResolvedConfig } from 'vite';
import { readSheetWithImports, type WrittenPath, writtenPaths } from './sheet-sources.ts';
import { sourceFileOf } from './virtual-entry.ts';

type Transform = (this: unknown, code: string, id: string, ...rest: unknown[]) => Promise<unknown>;

const CSS_PLUGIN = 'vite:css';
/** Each captures the name of the missing file: from Node, Less and Stylus. */
const MISSING_FILE_MESSAGES = [
  /ENOENT: no such file or directory, open '(.+)'/,
  /'(.+)' wasn't found/,
  /failed to locate @(?:import|require) file (.+)/,
];

/** Gives such errors a place and a hint. Does nothing if Vite's plugin has another shape. */
export function explainMissingFiles(config: ResolvedConfig, getProject: () => Project): void {
  const hook = config.plugins.find(({ name }) => name === CSS_PLUGIN)?.transform;
  if (typeof hook !== 'object') return;

  const transform = hook.handler as Transform;
  const explained: Transform = async function explained(code, id, ...rest) {
    try {
      return await transform.call(this, code, id, ...rest);
    } catch (error) {
      const problem = findMissingFile(getProject(), messageOf(error), code, id);
      throw problem ? toHostError(problem, config.root) : error;
    }
  };
  Object.assign(hook, { handler: explained });
}

function findMissingFile(
  project: Project,
  message: string,
  code: string,
  id: string,
): Problem | undefined {
  const missing = MISSING_FILE_MESSAGES.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
  if (!missing) return undefined;

  const entry = sourceFileOf(id);
  const computation = new Computation();
  const isWholeFile = entry === paths.splitQuery(id)[0] && existsSync(entry);
  const sheets = readSheetWithImports(project, computation, entry, isWholeFile ? undefined : code);
  const suspects = sheets.flatMap(writtenPaths).filter((written) => {
    return spellingsOf(project, written).includes(paths.slash(missing));
  });
  // Two sheets may have the same name for a file, which only one of them finds.
  const culprit = suspects.find((written) => {
    return filesMeantBy(project, written).every((file) => !project.files.kind(computation, file));
  });
  computation.invalidate();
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
