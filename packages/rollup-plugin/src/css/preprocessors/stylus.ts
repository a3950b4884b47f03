import {
  findStylusImport,
  readStylusError,
  rebaseStylusUrl,
  stylusPlugin,
} from '@pagewright/adapter-kit';
import { loadPeer, paths } from '@pagewright/core';
import type Stylus from 'stylus';
import {
  failAt,
  type PreprocessInput,
  type PreprocessorMap,
  type PreprocessResult,
  watchImports,
} from './shared.ts';

type StylusRenderer = ReturnType<typeof Stylus>;

export function compileStylus(input: PreprocessInput): PreprocessResult {
  const renderer = createRenderer(input);
  try {
    const css = renderer.render();
    watchImports(input, renderer.deps());
    return { css, map: readMap(renderer, input.project.host.root) };
  } catch (error) {
    const { place, reason } = readStylusError(error, input.file);
    return failAt(input, place, reason);
  }
}

function createRenderer(input: PreprocessInput): StylusRenderer {
  const { project, computation, file, source, options } = input;
  const { root } = project.host;
  const stylus = loadPeer<typeof Stylus>('stylus', root, 'A Stylus style sheet');
  const { define = {}, ...renderOptions } = options;
  const userPaths = (renderOptions.paths ?? []) as string[];

  const lookUpPlugin = stylusPlugin({
    findImport: (name, importer) => findStylusImport(project, computation, name, importer),
    rewriteUrl: (url, origin) => rebaseStylusUrl(project, computation, url, origin),
  });
  const use = [renderOptions.use ?? [], lookUpPlugin].flat();

  const renderer = stylus(source, {
    ...renderOptions,
    ...({ use } as object),
    filename: file,
    paths: [...userPaths, paths.join(root, 'node_modules')],
  });
  renderer.set('sourcemap', { comment: false, basePath: root });
  for (const [name, value] of Object.entries(define as object)) {
    renderer.define(name, value);
  }
  return renderer;
}

function readMap(renderer: StylusRenderer, root: string): PreprocessorMap {
  // Stylus leaves the map on the renderer, which its types do not say.
  const { sourcemap } = renderer as unknown as { sourcemap: PreprocessorMap };
  const sources = sourcemap.sources.map((path) => paths.resolve(root, path));
  return { ...sourcemap, sources };
}
