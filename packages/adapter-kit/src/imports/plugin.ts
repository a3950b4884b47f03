import { importPattern, WEBPACK_CODE, lazyFunction } from '@pagewright/core';
import type { Plugin } from 'rollup';
import { withHostErrors } from '../errors.ts';
import { ID_PREFIX } from './module-id.ts';
import { type ImportSettings, TemplateLoader } from './template-loader.ts';

const transformRequires = lazyFunction(() => import('./script-requires.ts'), 'transformRequires');
const warnOfLeftRequires = lazyFunction(() => import('./script-requires.ts'), 'warnOfLeftRequires');

const GENERATED_ID = /pagewright\//;
/** What generated code imports: another generated module, or a specifier with our prefix. */
const GENERATED_SPECIFIER = /pagewright(?:-esm:|-pattern:|\/)/;

const REQUIRE_FILTER = { code: WEBPACK_CODE, id: { exclude: /[\\/]node_modules[\\/]/ } };

function mayHaveRequires(code: string, id: string): boolean {
  return !id.startsWith('\0') && WEBPACK_CODE.test(code);
}

/** Lets scripts import templates, and `require()` templates and assets. */
export function templateImports(settings: ImportSettings): Plugin[] {
  const loader = new TemplateLoader(settings);

  const imports: Plugin = {
    name: 'pagewright:imports',
    resolveId: {
      order: 'pre',
      filter: { id: [importPattern(settings.options), GENERATED_SPECIFIER] },
      handler(specifier, importer, { isEntry, custom }) {
        return withHostErrors(loader.root, () => {
          if (specifier.startsWith(ID_PREFIX)) return specifier;
          if (!importer || isEntry || custom?.pagewright) return undefined;
          // Vite's dev server names an HTML file as the importer of whatever a browser asks for.
          if (loader.isTemplate(importer)) return undefined;
          return loader.resolveId(this, specifier, importer);
        });
      },
    },
    load: {
      order: 'pre',
      filter: { id: GENERATED_ID },
      handler(id) {
        return loader.load(this, id);
      },
    },
    transform: {
      order: 'pre',
      filter: REQUIRE_FILTER,
      handler(code, id) {
        if (!mayHaveRequires(code, id)) return undefined;
        return withHostErrors(loader.root, () =>
          transformRequires(this, settings.site(), code, id),
        );
      },
    },
  };
  const leftRequires: Plugin = {
    name: 'pagewright:left-requires',
    transform: {
      order: 'post',
      filter: REQUIRE_FILTER,
      handler(code, id) {
        if (!mayHaveRequires(code, id)) return undefined;
        return warnOfLeftRequires(this, settings.site(), code, id);
      },
    },
  };
  return [imports, leftRequires];
}
