// Runs in the browser, beside the templates that scripts import. This folder imports nothing from
// outside itself, and is built into a file of its own.
export { ejs } from './ejs.ts';
export { eta } from './eta.ts';
export { blockHelpers, handlebars } from './handlebars.ts';
export { withHiddenMarks } from './hidden-marks.ts';
export { cssDataUrl, styleText } from './inline-css.ts';
export { withUrls } from './marks.ts';
export { nunjucks } from './nunjucks.ts';
export { pug } from './pug.ts';
export { writeInForm } from './url-form.ts';
export type { Urls } from './types.ts';
export { addHidden, BINDER } from './assets.ts';
