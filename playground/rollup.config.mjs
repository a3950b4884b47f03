import pagewright from 'pagewright/rollup';
import esbuild from 'rollup-plugin-esbuild';
import options from './pagewright.options.mjs';

export default {
  output: { dir: 'dist-rollup' },
  plugins: [pagewright({ ...options, alias: { '@': './src' } }), esbuild({ minify: true })],
};
