// Has Liquid report its steps, in the renders that have them. See `tracing/steps.ts`.
import type * as LiquidJs from 'liquidjs';
import { withoutMarks } from '../marks.ts';
import { searchesText, type Steps } from '../tracing/steps.ts';

type StepsOf = (context: LiquidJs.Context) => Steps | undefined;
type Run = (this: unknown, ...parameters: unknown[]) => unknown;

/** Liquid runs a generator that a filter gives, to get its value. */
function isGenerator(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Generator]';
}

function* reportWhenDone(steps: Steps, label: string, work: unknown): Generator<unknown, unknown> {
  return steps.result(label, yield work);
}

/** A filter has the context in `this`, and an operator gets it last. */
function reporting(label: string, run: Run, stepsOf: StepsOf): Run {
  return function (...parameters) {
    const result = run.apply(this, parameters);
    const context = (this as { context?: unknown } | undefined)?.context ?? parameters.at(-1);
    const steps = stepsOf(context as LiquidJs.Context);
    if (!steps) return result;
    if (searchesText(label)) steps.key(parameters[1]);
    return isGenerator(result) ? reportWhenDone(steps, label, result) : steps.result(label, result);
  };
}

/** Call this before the user's filters are added, whose calls are on the tape. */
export function reportSteps(liquid: LiquidJs.Liquid, stepsOf: StepsOf): void {
  const { options, filters, renderer } = liquid;
  const operators = Object.entries(options.operators as Record<string, Run>);
  const reportingOperators = operators.map(([name, run]) => [name, reporting(name, run, stepsOf)]);
  options.operators = Object.fromEntries(reportingOperators);

  for (const [name, run] of Object.entries(filters)) {
    if (typeof run === 'function') filters[name] = reporting(name, run as Run, stepsOf);
  }

  // A tag such as `case` compares by itself, and only the branch that it renders shows the result.
  const renderTemplates = renderer.renderTemplates.bind(renderer);
  renderer.renderTemplates = (templates, context, emitter) => {
    const { input = '', begin } = templates[0]?.token ?? {};
    stepsOf(context)?.key(withoutMarks(input.slice(0, begin)).length);
    return renderTemplates(templates, context, emitter);
  };
}
