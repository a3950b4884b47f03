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

interface LoadedEngine {
  engine: Engine;
  /** Holds what was read to create the engine, such as the modules of helpers. */
  computation: Computation;
}

async function createEngine(
  project: Project,
  computation: Computation,
  option: EngineName | CustomEngine,
): Promise<LoadedEngine> {
  if (typeof option !== 'string') return { engine: createCustomEngine(option), computation };
  const { create } = await ENGINES[option]();
  const engine = await create(project, computation);
  // HTML and Markdown run no code.
  const runsCode = option !== 'html' && option !== 'markdown';
  return { engine: runsCode ? refusePrintedPromises(engine) : engine, computation };
}

/** Gives the engine for a file, and makes it the current engine of `scope`. */
export async function loadEngine(scope: Scope, { file }: Source): Promise<Engine> {
  const { project } = scope;
  const fileExtension = extension(file);
  const option = project.options.extensions.get(fileExtension);
  if (!option) {
    throw new Problem(`No engine is set for "${fileExtension}" files.`, {
      place: { file },
      hint: `Name one in the options: extensions: { '${fileExtension}': 'html' }`,
    });
  }

  const name = typeof option === 'string' ? option : fileExtension;
  const loading = project.graph.memo(scope.computation, `engine:${name}`, (computation) =>
    createEngine(project, computation, option),
  );
  try {
    const { engine, computation } = await loading;
    scope.engine = { name, computation };
    return engine;
  } catch (error) {
    throw toProblem(error, { file });
  }
}
