import { lazyFunction } from '../utils/lazy-function.ts';

export const templateModule = lazyFunction(() => import('./template-module.ts'), 'templateModule');
