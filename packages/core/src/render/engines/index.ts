import { findPeer } from '../../load/peers.ts';
import type { Source } from '../../load/source.ts';
import type { CustomEngine, EngineName } from '../../public.ts';
import { isThenable } from '../../utils/collections.ts';
import { compileOnce } from '../compile-cache.ts';
import type { Engine, EngineFactory } from '../engine.ts';
import type { Scope } from '../scope.ts';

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
  markdown: () => import('./markdown/index.ts'),
};

const PACKAGES: Partial<Record<EngineName, string>> = {
  liquid: 'liquidjs',
  markdown: 'markdown-it',
};

/** Loads our own code for each engine that is installed, but not the engine itself. */
export async function importInstalledEngines(root: string): Promise<void> {
  const names = Object.keys(ENGINES) as EngineName[];
  const installed = names.filter((name) => findPeer(PACKAGES[name] ?? name, root));
  await Promise.all(installed.map((name) => ENGINES[name]()));
}

function createHtmlEngine(): Engine {
  return { render: (template, _data, scope) => markedText(template, scope) };
}

/** There is nothing to compile, so this only adds the marks. */
function markedText(template: Source, scope: Scope): string {
  return compileOnce(scope, template, { findCode: () => [] }, (text) => text);
}

function checkIsText(html: unknown): string {
  if (typeof html === 'string') return html;
  throw new Error(`The custom engine must return a string, but gave ${typeof html}.`);
}

/** Makes an engine from a render function in the user's config. */
export function createCustomEngine(renderText: CustomEngine): Engine {
  return {
    mayWait: () => true,
    render(template, data, scope) {
      const html: unknown = renderText(markedText(template, scope), { file: template.file, data });
      return isThenable(html) ? Promise.resolve(html).then(checkIsText) : checkIsText(html);
    },
  };
}
