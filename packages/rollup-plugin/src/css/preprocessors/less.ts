import { loadPeer, messageOf, paths } from '@pagewright/core';
import type Less from 'less';
import {
  failAt,
  findImport,
  type PreprocessInput,
  type PreprocessorMap,
  type PreprocessResult,
  watchImports,
} from './shared.ts';

const IMPORT_EXTENSIONS = ['.less', '.css'];
const UNQUOTED_IMPORT = /^(@import\s+url\()([\w./~-]+\.css)(?=\))/gm;
const REMOTE_URL = /^(?:https?:)?\/\//;

export async function compileLess(input: PreprocessInput): Promise<PreprocessResult> {
  const { project, file, source, options } = input;
  const less = loadPeer<typeof Less>('less', project.host.root, 'A Less style sheet');
  const importPlugin = createImportPlugin(less, input);
  const userPlugins = (options.plugins ?? []) as Less.Plugin[];
  try {
    const { css, map, imports } = await less.render(source, {
      ...options,
      filename: file,
      plugins: [importPlugin, ...userPlugins],
      sourceMap: { outputSourceFiles: true },
    });
    watchImports(input, imports);
    if (!map) return { css };
    return { css, map: parseMap(map, paths.dirname(file)) };
  } catch (error) {
    return failWithLessError(input, error);
  }
}

/** Lets `@import` name aliases and packages. */
function createImportPlugin(less: typeof Less, input: PreprocessInput): Less.Plugin {
  const fileManager = new less.FileManager();
  const defaultLoadFile = fileManager.loadFile.bind(fileManager);
  fileManager.supports = (specifier) => !REMOTE_URL.test(specifier);
  fileManager.supportsSync = () => false;
  fileManager.loadFile = async (specifier, folder, ...rest) => {
    const file = findImport(input, specifier, paths.resolve(folder), IMPORT_EXTENSIONS);
    const loaded = await defaultLoadFile(file ?? specifier, folder, ...rest);
    // Less's source map tells which partial wrote a path only if that has quotes.
    return { ...loaded, contents: loaded.contents.replace(UNQUOTED_IMPORT, '$1"$2"') };
  };
  return {
    install: (_less, pluginManager) => pluginManager.addFileManager(fileManager),
  };
}

function parseMap(json: string, folder: string): PreprocessorMap {
  const map = JSON.parse(json) as PreprocessorMap;
  const sources = map.sources.map((path) => paths.resolve(folder, path));
  return { ...map, sources };
}

function failWithLessError(input: PreprocessInput, error: unknown): never {
  // Less counts lines from 1, but columns from 0.
  const { filename = input.file, line = 1, column = 0 } = error as Partial<Less.RenderError>;
  const place = { file: paths.slash(filename), line, column: column + 1 };
  return failAt(input, place, messageOf(error));
}
