import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { join } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import nodeResolve from '@rollup/plugin-node-resolve';
import pagewrightForRollup from 'pagewright/rollup';
import pagewrightForVite from 'pagewright/vite';
import * as rolldown from 'rolldown';
import * as rollup from 'rollup';
import esbuild from 'rollup-plugin-esbuild';
import * as vite from 'vite';
import { inspect, makeSite, writeFiles } from './site.js';

export const HOSTS = ['vite', 'rollup'];

const aliasesOf = ({ alias = {} }, root) =>
  Object.fromEntries(Object.entries(alias).map(([key, path]) => [key, join(root, path)]));

function viteConfig(setup, root, log) {
  const { base = '/', options, plugins = [], css, out = 'dist' } = setup;
  const record = (message) => void log.push(message);
  const logger = {
    ...vite.createLogger('silent'),
    info: setup.onInfo ?? (() => {}),
    warn: record,
    warnOnce: record,
    error: record,
  };
  const own = {
    root,
    base,
    css,
    configFile: false,
    logLevel: 'warn',
    customLogger: logger,
    resolve: { alias: aliasesOf(setup, root) },
    // Rolldown's hashes depend on the working directory, which for a user is the project.
    build: {
      rollupOptions: vite.rolldownVersion ? { cwd: root } : {},
      assetsInlineLimit: 0,
      outDir: out,
      cssMinify: false,
      sourcemap: setup.sourcemap,
    },
    plugins: setup.viteAlone ? plugins : [pagewrightForVite(options), ...plugins],
  };
  return vite.mergeConfig(own, setup.vite ?? {});
}

function rollupConfig(setup, root, log) {
  const {
    base = '/',
    options,
    plugins = [],
    css,
    out = 'dist',
    bare,
    rollup: { output, ...more } = {},
  } = setup;
  const usual = bare
    ? []
    : [nodeResolve({ browser: true }), esbuild({ include: /\.ts$/ }), commonjs()];
  return {
    ...more,
    output: [output]
      .flat()
      .map((it) => ({ sourcemap: setup.sourcemap, ...it, dir: join(root, it?.dir ?? out) })),
    onLog: (level, { message }) => (level === 'warn' ? log.push(message) : setup.onInfo?.(message)),
    plugins: [
      pagewrightForRollup({ root, base, css, alias: aliasesOf(setup, root), ...options }),
      ...usual,
      ...plugins,
    ],
  };
}

/** Rolldown takes Rollup's settings, and needs no plugin for packages, TypeScript or CommonJS. */
function rolldownConfig(setup, root, log) {
  return { cwd: root, ...rollupConfig({ ...setup, bare: true }, root, log) };
}

/**
 * Builds a site. `setup` has its `files` or its `root`, the plugin's `options`, settings that both
 * hosts take (`base`, `alias`, `css`, `plugins`, `sourcemap`), and each host's own under `vite` and
 * `rollup`. The host may also be 'rolldown'. `viteAlone` leaves Pagewright out.
 */
export async function build(host, setup) {
  const root = setup.root ?? makeSite(setup.files);
  const warnings = [];
  if (host === 'vite') {
    await vite.build(viteConfig(setup, root, warnings));
  } else if (host === 'rolldown') {
    const config = rolldownConfig(setup, root, warnings);
    for (const output of config.output) await rolldown.build({ ...config, output });
  } else {
    const config = rollupConfig(setup, root, warnings);
    const bundle = await rollup.rollup(config);
    await Promise.all(config.output.map((output) => bundle.write(output))).finally(() =>
      bundle.close(),
    );
  }
  return { ...inspect(root, setup.base, setup.out), warnings };
}

/** The message of a build that must fail. */
export async function failure(host, setup) {
  const error = await build(host, setup).then(
    () => undefined,
    (thrown) => thrown,
  );
  if (!error) throw new Error('The build should have failed.');
  return error.message;
}

function startWatcher(host, setup, root) {
  if (host === 'rollup') return rollup.watch(rollupConfig(setup, root, []));
  if (host === 'rolldown') return rolldown.watch(rolldownConfig(setup, root, []));
  return vite.build(vite.mergeConfig(viteConfig(setup, root, []), { build: { watch: {} } }));
}

/**
 * Starts a watch mode. `state.error` is the last build's, and `state.builds` counts those that have
 * ended.
 */
export async function watch(host, setup) {
  const root = setup.root ?? makeSite(setup.files);
  const watcher = await startWatcher(host, setup, root);
  const state = { builds: 0, error: undefined, isBusy: true };
  watcher.on('event', (event) => {
    if (event.code === 'START') Object.assign(state, { isBusy: true, error: undefined });
    if (event.code === 'ERROR') state.error = event.error;
    if (event.code === 'END') Object.assign(state, { isBusy: false, builds: state.builds + 1 });
  });
  return {
    ...inspect(root, setup.base),
    state,
    edit: (files) => writeFiles(root, files),
    close: () => watcher.close(),
  };
}

export async function listen(handler) {
  const server = createHttpServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => new Promise((done) => server.close(done).closeAllConnections());
  return { server, origin: `http://127.0.0.1:${server.address().port}`, close };
}

async function freePort() {
  const { server, close } = await listen();
  const { port } = server.address();
  await close();
  return port;
}

function client(origin, base = '/') {
  const url = (path = '') => origin + (base === './' ? '/' : base) + path;
  const get = (path, headers) => fetch(url(path), { headers: { accept: 'text/html', ...headers } });
  return { origin, url, get, text: async (path) => (await get(path)).text() };
}

/** Starts Vite's dev server, on its own or, with `server.middlewareMode`, inside another. */
export async function dev(setup) {
  const root = setup.root ?? makeSite(setup.files);
  const log = [];
  const port = await freePort();
  const server = await vite.createServer(
    vite.mergeConfig({ server: { host: '127.0.0.1', port } }, viteConfig(setup, root, log)),
  );
  const outer = server.config.server.middlewareMode
    ? await listen((request, response) =>
        server.middlewares(request, response, () => response.writeHead(418).end()),
      )
    : undefined;
  if (!outer) await server.listen();
  // The watcher misses what is written before it has read the folders.
  const watched = () => Object.values(server.watcher.getWatched()).flat().length;
  for (
    let before = -1;
    before <= 0 || before !== watched();
    await new Promise((done) => setTimeout(done, 40))
  ) {
    before = watched();
  }
  return {
    ...client(outer?.origin ?? `http://127.0.0.1:${server.httpServer.address().port}`, setup.base),
    root,
    log,
    server,
    edit: (files) => writeFiles(root, files),
    close: () => Promise.all([server.close(), outer?.close()]),
  };
}

export async function preview(setup) {
  const { root } = await build('vite', setup);
  const config = vite.mergeConfig(viteConfig(setup, root, []), {
    preview: { host: '127.0.0.1', port: await freePort() },
  });
  const server = await vite.preview(config);
  return {
    ...client(`http://127.0.0.1:${server.httpServer.address().port}`, setup.base),
    close: () => server.close(),
  };
}
