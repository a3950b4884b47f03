import { svelte as svelteForVite } from '@sveltejs/vite-plugin-svelte';
import svelteForRollup from 'rollup-plugin-svelte';
import { doc } from './site.js';

/** The Pug starts on line 3. */
export const component = (pug, script = '', scriptAttributes = '') =>
  `<script${scriptAttributes}>${script}</script>\n<template lang="pug">\n` +
  `${pug.replace(/^(?=.)/gm, '  ')}\n</template>\n`;

/** A site that mounts `src/App.svelte`. `settings` are those of the host's Svelte plugin. */
export function svelteSite(host, files, settings) {
  const plugin =
    host === 'rollup'
      ? svelteForRollup({ onwarn() {}, ...settings })
      : svelteForVite({ configFile: false, onwarn() {}, ...settings });
  const main = `import { mount } from 'svelte';
import App from './App.svelte';
mount(App, { target: document.body });`;
  return {
    plugins: [plugin],
    files: {
      'src/pages/index.html': doc('<script type="module" src="../main.js"></script>'),
      'src/main.js': main,
      ...files,
    },
  };
}
