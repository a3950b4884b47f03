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
import type { Session } from './session.ts';

/** The names of the Rollup plugins that build CSS, which would each be given the other's result. */
const CSS_PLUGINS = new Set(['postcss', 'styles', 'import-css', 'scss', 'sass', 'css']);

/** Names the plugin that a script needs, where Rollup would give a bare syntax error or write a broken page. */
export function missingPlugins(session: Session): Plugin {
  const { root } = session;
  const add = (name: string): string =>
    `Add ${name} to the Rollup config: ${installCommand(name, root)}`;
  let names = new Set<string>();

  function hintFor({ code, id = '', exporter }: RollupError): string | undefined {
    const [file] = paths.splitQuery(id);
    if (code === 'PARSE_ERROR' && hasTypes(file)) {
      return `TypeScript and JSX need a plugin, such as rollup-plugin-esbuild or @rollup/plugin-typescript. ${add('rollup-plugin-esbuild')}`;
    }
    if (code === 'PARSE_ERROR' && file.endsWith('.json')) return add('@rollup/plugin-json');
    if (code === 'PARSE_ERROR' && file.endsWith('.md')) {
      return 'Import it with "?render" to get its HTML as a string.';
    }
    const mayBeCommonJs = code === 'MISSING_EXPORT' && exporter && !names.has('commonjs');
    return mayBeCommonJs
      ? `If that module is CommonJS: ${add('@rollup/plugin-commonjs')}`
      : undefined;
  }

  return {
    name: 'pagewright:missing-plugins',
    buildStart({ plugins }) {
      names = new Set(plugins.map(({ name }) => name));
      const other = [...names].find((name) => CSS_PLUGINS.has(name));
      if (!other) return;
      withHostErrorsSync(() => {
        throw new Problem(`The plugin "${other}" builds CSS, which Pagewright does itself.`, {
          hint: 'Remove it, and move its settings to the option "css".',
        });
      });
    },
    // Rollup would leave the import in the page's script, where no browser can resolve it.
    onLog(_level, { code, exporter = '', id = '' }) {
      if (code === 'EMPTY_BUNDLE') return false;
      const hasOwnScripts = session.inputs.some(({ file }) => /\.[cm]?[jt]sx?$/.test(file));
      if (code !== 'UNRESOLVED_IMPORT' || hasOwnScripts || isExternal(exporter)) return undefined;
      const { project } = session.site;
      const isInstalled =
        packagePaths(project, session.build.computation, exporter, paths.dirname(id), ['main'])
          .length > 0;
      const hint =
        isInstalled && !names.has('node-resolve')
          ? add('@rollup/plugin-node-resolve')
          : 'Install the package, or list it in "external" if an import map provides it.';
      return withHostErrorsSync(() => {
        throw new Problem(`Cannot resolve the import "${exporter}".`, {
          place: { file: id },
          hint,
        });
      });
    },
    buildEnd(error) {
      const hint = error && hintFor(error);
      if (hint) error.message += `\n${hint}`;
    },
  };
}
