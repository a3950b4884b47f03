import { Problem, toProblem } from '../errors/problem.ts';
import type { Source } from '../load/source.ts';
import type { Project } from '../project.ts';
import type { CustomEngine, EngineName } from '../public.ts';
import type { Computation } from '../tracking/computation.ts';
import { extension } from '../utils/paths.ts';
import type { Engine } from './engine.ts';
import { createCustomEngine, ENGINES } from './engines/index.ts';
import { refusePrintedPromises } from './printed-promises.ts';
import type { Scope } from './scope.ts';

export interface LoadedEngine {
  name: string;
  engine: Engine;
  /** Holds what was read to create the engine, such as the modules of helpers. */
  computation: Computation;
  /** The engine's `render` with no check for printed promises, which the page's engine makes. */
  renderPart: Engine['render'];
}

/** The result of each load that has finished, as most templates cannot wait for a promise. */
const finishedLoads = new WeakMap<Promise<LoadedEngine>, LoadedEngine>();

async function createEngine(
  project: Project,
  computation: Computation,
  option: EngineName | CustomEngine,
): Promise<Omit<LoadedEngine, 'name'>> {
  const isCustom = typeof option !== 'string';
  const create = isCustom ? () => createCustomEngine(option) : (await ENGINES[option]()).create;
  const engine = await create(project, computation);
  const renderPart = engine.render.bind(engine);
  // HTML and Markdown run no code.
  const runsCode = !isCustom && option !== 'html' && option !== 'markdown';
  return { engine: runsCode ? refusePrintedPromises(engine) : engine, computation, renderPart };
}

/** The engine for a file. It is a promise only until that engine has loaded. */
export function engineFor(scope: Scope, file: string): LoadedEngine | Promise<LoadedEngine> {
  const { project } = scope;
  const fileExtension = extension(file);
  const option = project.options.extensions.get(fileExtension);
  if (!option) {
    throw new Problem(`No engine is set for "${fileExtension}" files.`, {
      hint: `Name one in the options: extensions: { '${fileExtension}': 'html' }`,
    });
  }

  const name = typeof option === 'string' ? option : fileExtension;
  const loading = project.graph.memo(scope.computation, `engine:${name}`, async (computation) => ({
    name,
    ...(await createEngine(project, computation, option)),
  }));
  function remember(loaded: LoadedEngine): LoadedEngine {
    finishedLoads.set(loading, loaded);
    return loaded;
  }
  function fail(error: unknown): never {
    throw toProblem(error, { file });
  }
  return finishedLoads.get(loading) ?? loading.then(remember, fail);
}

/** Gives the engine for a file, and makes it the current engine of `scope`. */
export async function loadEngine(scope: Scope, { file }: Source): Promise<Engine> {
  try {
    const { name, engine, computation } = await engineFor(scope, file);
    scope.engine = { name, computation };
    return engine;
  } catch (error) {
    throw toProblem(error, { file });
  }
}
