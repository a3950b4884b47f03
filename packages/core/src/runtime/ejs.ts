import { addHidden, createAssetFunctions } from './assets.ts';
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
  const functions = createAssetFunctions(urls);

  function renderFile(id: string, data: TemplateLocals): string {
    function include(name: string, includeData?: TemplateLocals): string {
      const includedId = getIncludedId(files, id, name);
      return renderFile(includedId, { ...data, ...includeData });
    }
    const locals = addHidden(Object.assign(Object.create(null), data), functions);
    return files[id]!.compiled(locals, escapeAsEjs, include);
  }
  return (data) => renderFile(mainId, { ...data });
}
