import { importPattern } from '@pagewright/core';
import type { Plugin } from 'rollup';
import { withHostErrors } from '../errors.ts';
import { ID_PREFIX } from './module-id.ts';
import { type ImportSettings, TemplateLoader } from './template-loader.ts';

const GENERATED_ID = /pagewright\//;
/** What generated code imports: another generated module, or a `pagewright-esm:` specifier. */
const GENERATED_SPECIFIER = /pagewright(?:-esm:|\/)/;

/** Lets scripts import templates. */
export function templateImports(settings: ImportSettings): Plugin {
  const loader = new TemplateLoader(settings);

  return {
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
  };
}
