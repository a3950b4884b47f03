// How each tool is set up to build the benchmark site. Each minifies what it does by default.

/** Kept out of the workspace: they are installed in a scratch folder when the benchmark runs. */
export const PACKAGES = [
  'vite@8',
  'rollup@4',
  'sass-embedded@1',
  'pug@3',
  'handlebars@4',
  'nunjucks@3',
  'vituum@2',
  '@vituum/vite-plugin-pug@1',
  '@vituum/vite-plugin-handlebars@1',
  '@vituum/vite-plugin-nunjucks@2',
  'html-bundler-webpack-plugin@4',
  // The plugin does not load with later releases.
  'webpack@5.102',
  'webpack-cli@7',
  'css-loader@7',
  'sass-loader@16',
  'markdown-it@15',
  '@11ty/eleventy@3',
];

const ENGINE_NAMES = { pug: 'pug', hbs: 'handlebars', njk: 'nunjucks' };
const VITE = 'vite/bin/vite.js';

const VITUUM_OPTIONS = { hbs: "{ partials: { directory: 'src/partials', extname: false } }" };
const WEBPACK_OPTIONS = { hbs: "{ partials: ['src/partials'] }", njk: "{ views: ['.'] }" };

/** `config` takes the engine, and for Pagewright its options as source. */
export const CONTENDERS = {
  'Pagewright, Vite': {
    command: [VITE, 'build'],
    config: (_engine, options = '') => ({
      'vite.config.js': `import pagewright from 'pagewright/vite';\nexport default { plugins: [pagewright(${options})] };`,
    }),
  },
  'Pagewright, Rollup': {
    command: ['rollup/dist/bin/rollup', '-c'],
    config: (_engine, options = '') => ({
      'rollup.config.js': `import pagewright from 'pagewright/rollup';\nexport default { output: { dir: 'dist' }, plugins: [pagewright(${options})] };`,
    }),
  },
  'html-bundler-webpack-plugin': {
    isPeer: true,
    command: ['webpack/bin/webpack.js'],
    config: (engine) => ({
      'webpack.config.js': `import HtmlBundlerPlugin from 'html-bundler-webpack-plugin';
export default {
  mode: 'production',
  performance: false,
  plugins: [
    new HtmlBundlerPlugin({
      entry: 'src/pages',
      test: /\\.${engine}$/,
      preprocessor: '${ENGINE_NAMES[engine]}',
      preprocessorOptions: ${WEBPACK_OPTIONS[engine] ?? '{}'},
      loaderOptions: { root: import.meta.dirname },
      js: { filename: 'assets/[name]-[contenthash:8].js' },
      css: { filename: 'assets/[name]-[contenthash:8].css' },
    }),
  ],
  module: {
    rules: [
      { test: /\\.scss$/, use: ['css-loader', 'sass-loader'] },
      { test: /\\.png$/, type: 'asset/resource', generator: { filename: 'assets/[name]-[hash:8][ext]' } },
    ],
  },
};`,
    }),
  },
  vituum: {
    isPeer: true,
    command: [VITE, 'build'],
    config: (engine) => ({
      'vite.config.js': `import vituum from 'vituum';
import engine from '@vituum/vite-plugin-${ENGINE_NAMES[engine]}';
export default { plugins: [vituum({ input: [] }), engine(${VITUUM_OPTIONS[engine] ?? ''})] };`,
    }),
  },
  'Vite alone, on rendered HTML': {
    engine: 'html',
    pagesAt: 'src/pages',
    command: [VITE, 'build'],
    config: () => ({
      'vite.config.js': `import { readdirSync } from 'node:fs';
const input = readdirSync('src/pages', { recursive: true }).filter((file) => file.endsWith('.html')).map((file) => 'src/pages/' + file);
export default { build: { rolldownOptions: { input } } };`,
    }),
  },
};

/** These build only the blog. They bundle nothing, and leave its sheet and script as written. */
export const GENERATORS = {
  Eleventy: {
    command: ['@11ty/eleventy/cmd.cjs', '--quiet'],
    config: () => ({
      'eleventy.config.js':
        "export const config = { dir: { input: 'src/pages', includes: '../layouts', output: 'dist' } };",
    }),
  },
  Hugo: {
    program: 'hugo',
    command: ['--quiet'],
    config: () => ({
      'config.toml': `contentDir = 'src/pages'
layoutDir = 'src/hugo-layouts'
publishDir = 'dist'
disableKinds = ['home', 'section', 'taxonomy', 'term', 'RSS', 'sitemap']`,
    }),
  },
};
