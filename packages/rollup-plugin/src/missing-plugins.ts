import { withHostErrorsSync } from '@pagewright/adapter-kit';
import {
  hasTypes,
  installCommand,
  isExternal,
  packagePaths,
  paths,
  Problem,
} from '@pagewright/core';
import type { Plugin, RollupError } from 'rollup';
import { isRolldown } from './rolldown/api.ts';
import type { RollupSession } from './session.ts';

/** Rollup plugins that build CSS. Such a plugin and Pagewright would get each other's output. */
const CSS_PLUGINS = new Set(['postcss', 'styles', 'import-css', 'scss', 'sass', 'css']);

const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;

/**
 * Names the plugin that a script needs, where Rollup would give a bare syntax error or write a
 * broken page.
 */
export function missingPluginHints(session: RollupSession): Plugin {
  let pluginNames = new Set<string>();

  return {
    name: 'pagewright:missing-plugins',
    buildStart({ plugins }) {
      pluginNames = new Set(plugins.map(({ name }) => name));
      refuseCssPlugins(pluginNames);
    },
    onLog(_level, { code, exporter: specifier = '', id: importer = '' }) {
      if (code === 'EMPTY_BUNDLE') return false;
      if (code !== 'UNRESOLVED_IMPORT') return undefined;
      if (hasScriptInput(session) || isExternal(specifier)) return undefined;

      // Rollup would only warn, and leave the import in the page's script, where no browser can
      // resolve it.
      const canResolvePackages = isRolldown(this) || pluginNames.has('node-resolve');
      const problem = new Problem(`Cannot resolve the import "${specifier}".`, {
        place: { file: importer },
        hint: hintForUnresolvedImport(session, canResolvePackages, specifier, importer),
      });
      return throwAsHostError(problem);
    },
    buildEnd(error) {
      // Rolldown reads TypeScript, JSON and CommonJS itself.
      if (!error || isRolldown(this)) return;
      const hint = hintForError(error, pluginNames, session.root);
      if (hint) error.message += `\n${hint}`;
    },
  };
}

function refuseCssPlugins(pluginNames: ReadonlySet<string>): void {
  for (const name of pluginNames) {
    if (!CSS_PLUGINS.has(name)) continue;
    const problem = new Problem(`The plugin "${name}" builds CSS, which Pagewright does itself.`, {
      hint: 'Remove it, and move its settings to the option "css".',
    });
    throwAsHostError(problem);
  }
}

function hasScriptInput(session: RollupSession): boolean {
  return session.inputs.files.some(({ file }) => SCRIPT_FILE.test(file));
}

function hintForUnresolvedImport(
  session: RollupSession,
  canResolvePackages: boolean,
  specifier: string,
  importer: string,
): string {
  const { project } = session.site;
  const { computation } = session.build;
  const folder = paths.dirname(importer);
  const candidates = packagePaths(project, computation, specifier, [folder], ['main']);
  const isInstalled = candidates.length > 0;
  if (isInstalled && !canResolvePackages) {
    return hintToAdd('@rollup/plugin-node-resolve', session.root);
  }
  return 'Install the package, or name it in the import map of the page or in "external".';
}

function hintForError(
  { code, id = '', exporter }: RollupError,
  pluginNames: ReadonlySet<string>,
  root: string,
): string | undefined {
  const [file] = paths.splitQuery(id);
  if (code === 'PARSE_ERROR') return hintForParseError(file, root);

  const mayBeCommonJs = code === 'MISSING_EXPORT' && exporter && !pluginNames.has('commonjs');
  if (!mayBeCommonJs) return undefined;
  return `If that module is CommonJS: ${hintToAdd('@rollup/plugin-commonjs', root)}`;
}

function hintForParseError(file: string, root: string): string | undefined {
  if (hasTypes(file)) {
    return (
      'TypeScript and JSX need a plugin, such as rollup-plugin-esbuild or ' +
      `@rollup/plugin-typescript. ${hintToAdd('rollup-plugin-esbuild', root)}`
    );
  }
  if (file.endsWith('.json')) return hintToAdd('@rollup/plugin-json', root);
  if (file.endsWith('.md')) return 'Import it with "?render" to get its HTML as a string.';
  return undefined;
}

function hintToAdd(packageName: string, root: string): string {
  return `Add ${packageName} to the Rollup config: ${installCommand(packageName, root)}`;
}

function throwAsHostError(problem: Problem): never {
  return withHostErrorsSync(() => {
    throw problem;
  });
}
