// To a browser, and to plain Vite, the query of a script's or a sheet's URL is a part of its identity.
import { Problem } from '../errors/problem.ts';
import { readScript } from '../load/script.ts';
import type { Reference } from '../scan/references.ts';
import type { Computation } from '../tracking/computation.ts';
import { cached } from '../utils/collections.ts';
import { digest } from '../utils/hash.ts';
import { extension, isAbsolute } from '../utils/paths.ts';
import { addEntry, type CodeContext, markAsModule } from './code-entries.ts';
import type { ResolveRequest } from './request.ts';
import type { ResolvedUrl, Target } from './target.ts';

/** It is there to get past a cache. */
const VERSION_QUERY =
  /^\?(?:(?:v|ver|version|rev|t|ts|h|hash|id|cb|build)=[^&]*|[\d.]*|[\da-f]{6,})$/i;
/** Plain Vite would put the query in the file's id, where a plugin may be waiting for it. */
export function warnOfUnseenQuery(
  { bundler }: CodeContext,
  { role, referrer, warn }: ResolveRequest,
  query: string,
): void {
  const isBundled = role === 'style' || role === 'module';
  if (!isBundled || query === '' || VERSION_QUERY.test(query) || !bundler.takesQueries?.()) return;
  const reason = `"${query}" stays on the URL. Unlike in plain Vite, other plugins do not see it.`;
  const hint = 'If it is for a plugin, import the file from a module. For a version, write "?v=".';
  warn(new Problem(reason, { place: referrer.place(), hint }));
}

/** Gives a module that one page names with several queries a copy for each but the first. */
export class ModuleCopies {
  readonly #context: CodeContext;
  readonly #computation: Computation;
  readonly #firstSuffixes = new Map<string, string>();

  constructor(context: CodeContext, computation: Computation) {
    this.#context = context;
    this.#computation = computation;
  }

  targetFor({ attribute }: Reference, { target, suffix }: ResolvedUrl): Target {
    if (target.kind !== 'module' || attribute?.name !== 'src') return target;
    const { id } = target.entry;
    if (cached(this.#firstSuffixes, id, () => suffix) === suffix) return target;
    const { project } = this.#context;
    const isFile = isAbsolute(id) && project.files.kind(this.#computation, id) === 'file';
    if (!isFile) return target;

    const code = markAsModule(readScript(project, this.#computation, id));
    // The id is a path beside the file, so that relative imports start from its folder.
    const copyId = `${id}.${digest(suffix + code, 8)}${extension(id)}`;
    return addEntry(this.#context, 'module', copyId, { code });
  }
}
