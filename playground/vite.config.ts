import pagewright from 'pagewright/vite';
import { defineConfig } from 'vite';
import options from './pagewright.options.mjs';

export default defineConfig({
  resolve: { alias: { '@': `${import.meta.dirname}/src` } },
  plugins: [pagewright(options)],
});
