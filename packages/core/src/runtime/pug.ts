import { addHidden, createAssetFunctions } from './assets.ts';
import type { RenderFunction, Urls } from './types.ts';

export function pug(template: RenderFunction, urls: Urls): RenderFunction {
  const functions = createAssetFunctions(urls);
  return (data) => template(addHidden({ ...data }, functions));
}
