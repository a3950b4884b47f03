import { findChromium } from '../scripts/chromium.mjs';

// Vite allows one preview of a project at a time unless it is told otherwise, and here there are two.
const serve = (port) => `--bypass-lock --host 127.0.0.1 --strictPort --port ${port}`;
const PLAYGROUND = {
  dev: { port: 5281, command: 'vite' },
  vite: { port: 5282, command: 'vite build && vite preview', folder: 'dist' },
  rollup: {
    port: 5283,
    command: 'rollup -c && vite preview --outDir dist-rollup',
    folder: 'dist-rollup',
  },
};

export default {
  testDir: 'browser',
  reporter: 'list',
  workers: 2,
  timeout: 60_000,
  forbidOnly: !!process.env.CI,
  expect: { timeout: 10_000 },
  use: {
    launchOptions: {
      executablePath: findChromium(),
      args: [
        '--disable-background-networking',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    },
  },
  projects: [
    { name: 'sites', testIgnore: 'playground.spec.js' },
    ...Object.entries(PLAYGROUND).map(([name, { port, folder }]) => ({
      name,
      testMatch: 'playground.spec.js',
      metadata: { folder },
      use: { baseURL: `http://127.0.0.1:${port}` },
    })),
  ],
  webServer: Object.values(PLAYGROUND).map(({ port, command }) => ({
    command: `${command} ${serve(port)}`,
    cwd: '../playground',
    url: `http://127.0.0.1:${port}/robots.txt`,
  })),
};
