import type { CustomEngine, EngineName } from '../../public.ts';
import { compileOnce } from '../compile-cache.ts';
import type { Engine, EngineFactory } from '../engine.ts';

/** An engine's code is loaded when a template first needs it. */
export const ENGINES: Record<EngineName, () => Promise<{ create: EngineFactory }>> = {
  html: async () => ({ create: createHtmlEngine }),
  pug: () => import('./pug/index.ts'),
  handlebars: () => import('./handlebars/index.ts'),
  nunjucks: () => import('./nunjucks/index.ts'),
  eta: () => import('./eta.ts'),
  ejs: () => import('./ejs.ts'),
  liquid: () => import('./liquid.ts'),
  twig: () => import('./twig/index.ts'),
  tempura: () => import('./tempura.ts'),
  markdown: () => import('./markdown.ts'),
};

function createHtmlEngine(): Engine {
  return createCustomEngine((html) => html);
}

/** Makes an engine from a render function, such as one in the user's config. */
export function createCustomEngine(renderText: CustomEngine): Engine {
  return {
    async render(template, data, scope) {
      // There is nothing to compile, so this only adds the marks.
      const markedText = compileOnce(scope, template, { findCode: () => [] }, (text) => text);
      const html: unknown = await renderText(markedText, { file: template.file, data });
      if (typeof html !== 'string') {
        throw new Error(`The custom engine must return a string, but gave ${typeof html}.`);
      }
      return html;
    },
  };
}
