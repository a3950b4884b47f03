import type { Data } from '../public.ts';
import { mergeData } from '../utils/merge-data.ts';
import type { Scope } from './scope.ts';

/** Whether the user has given the current engine an `env` that a variable would hide. */
function hasOwnEnv({ project, engine }: Scope): boolean {
  const optionsByEngine: Record<string, Data | undefined> = { ...project.options.engines };
  const options = optionsByEngine[engine!.name];
  // Pug's `globals` is a list of names. That of Nunjucks or Liquid is a record.
  const globals = options?.globals ?? {};
  return Array.isArray(globals) ? globals.includes('env') : 'env' in (globals as object);
}

/** A copy of `data` for the current engine, with the host's `env` unless the user has one. */
export function withEnv(data: Data, scope: Scope): Data {
  if (hasOwnEnv(scope)) return mergeData(data);
  return mergeData({ env: scope.isolation.copy(scope.project.host.env) }, data);
}
