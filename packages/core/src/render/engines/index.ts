import type { CustomEngine, EngineName } from '../../public.ts';
import type { Engine, EngineFactory } from '../engine.ts';

/** An engine's code is loaded when a template first needs it. */
export const ENGINES: Record<EngineName, () => Promise<{ create: EngineFactory }>> = {
  html: async () => ({ create: () => customEngine((source) => source) }),
  pug: () => import('./pug/index.ts'),
  handlebars: () => import('./handlebars/index.ts'),
  nunjucks: () => import('./nunjucks/index.ts'),
  eta: () => import('./eta.ts'),
  ejs: () => import('./ejs.ts'),
  liquid: () => import('./liquid.ts'),
  twig: () => import('./twig.ts'),
  tempura: () => import('./tempura.ts'),
  markdown: () => import('./markdown.ts'),
};

export function customEngine(run: CustomEngine): Engine {
  return {
    async render(template, data, scope) {
      const text = scope.compile(template, { delimiters: [] }, (marked) => marked);
      const html: unknown = await run(text, { file: template.file, data });
      if (typeof html === 'string') return html;
      throw new Error(`The custom engine must return a string, but gave ${typeof html}.`);
    },
  };
}
