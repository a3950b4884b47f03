// Types for templates that scripts import. Add `/// <reference types="pagewright/client" />` to the
// project.

declare module '*.pug' {
  /** Renders the template, which was compiled at build time. */
  const render: (data?: object) => string;
  export default render;
}

declare module '*.jade' {
  export { default } from '*.pug';
}

declare module '*.hbs' {
  export { default } from '*.pug';
}

declare module '*.handlebars' {
  export { default } from '*.pug';
}

declare module '*.njk' {
  export { default } from '*.pug';
}

declare module '*.nunjucks' {
  export { default } from '*.pug';
}

declare module '*.eta' {
  export { default } from '*.pug';
}

declare module '*.ejs' {
  export { default } from '*.pug';
}

declare module '*?pug-compile' {
  export { default } from '*.pug';
}

declare module '*?render' {
  /** The template's HTML, rendered at build time. */
  const html: string;
  export default html;
}

declare module '*&render' {
  export { default } from '*?render';
}

declare module '*?pug-render' {
  export { default } from '*?render';
}

declare module '*.html' {
  export { default } from '*?render';
}

declare module '*.htm' {
  export { default } from '*?render';
}

// The names come from the folder's files, which a declaration cannot list.
declare module '*?templates';
