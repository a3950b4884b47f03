import { createAssetFunctions } from './assets.ts';
import { getIncludedId } from './includes.ts';
import type { LinkedFiles, RenderFunction, TemplateLocals, Urls } from './types.ts';
import { escapeHtml } from './utils.ts';

type PrecompiledEta = (data: TemplateLocals, options: object) => string;

export function eta(
  files: LinkedFiles<PrecompiledEta>,
  mainId: string,
  urls: Urls,
): RenderFunction {
  const config = {
    escapeFunction: (value: unknown) => escapeHtml(value, '&quot;'),
    filterFunction: String,
  };
  const functions = createAssetFunctions(urls);

  function renderFile(id: string, data: TemplateLocals, options: object): string {
    function include(name: string, includeData: TemplateLocals, includeOptions: object): string {
      const includedId = getIncludedId(files, id, name);
      return renderFile(includedId, includeData, includeOptions);
    }
    // A compiled template expects an instance of Eta as `this`. These are the members that it uses.
    const instance = { config, functions, render: include };
    return files[id]!.compiled.call(instance, data, options);
  }
  return (data = {}) => renderFile(mainId, data, {});
}
