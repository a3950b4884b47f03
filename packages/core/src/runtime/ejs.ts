import { createAssetFunctions } from './assets.ts';
import { getIncludedId } from './includes.ts';
import type { LinkedFiles, RenderFunction, TemplateLocals, Urls } from './types.ts';
import { escapeHtml } from './utils.ts';

type PrecompiledEjs = (data: TemplateLocals, escape: unknown, include: unknown) => string;

function escapeAsEjs(value: unknown): string {
  return escapeHtml(value ?? '', '&#34;');
}

export function ejs(
  files: LinkedFiles<PrecompiledEjs>,
  mainId: string,
  urls: Urls,
): RenderFunction {
  function renderFile(id: string, data: TemplateLocals): string {
    function include(name: string, includeData?: TemplateLocals): string {
      const includedId = getIncludedId(files, id, name);
      return renderFile(includedId, { ...data, ...includeData });
    }
    const locals = Object.assign(Object.create(null), data);
    return files[id]!.compiled(locals, escapeAsEjs, include);
  }
  const functions = createAssetFunctions(urls);
  return (data) => renderFile(mainId, { ...functions, ...data });
}
