import type { Data } from '../../../public.ts';
import { type RenderedInclude, renderInclude } from '../../rendered-includes.ts';
import { scopeOf } from './environments.ts';
import type { NunjucksRenderFunctions } from './types.ts';

interface Frame {
  variables: Data;
  parent?: Frame;
}

/** The variables of loops, macros and `set`. An inner one wins. */
function variablesOf(frame: Frame | undefined): Data {
  return frame ? { ...variablesOf(frame.parent), ...frame.variables } : {};
}

/** The functions of a template that stands for an include with `?render`. */
export function renderedFunctions(include: RenderedInclude): NunjucksRenderFunctions {
  return {
    root(env, context, frame, _runtime, done) {
      const variables = (context as { getVariables(): Data }).getVariables();
      const parameters = variablesOf(frame as Frame);
      let html: string;
      try {
        html = renderInclude(scopeOf(env), { ...include, variables, parameters });
      } catch (error) {
        done(error);
        return;
      }
      done(null, html);
    },
  };
}
