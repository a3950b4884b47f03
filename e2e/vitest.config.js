export default {
  test: {
    include: ['builds/*.test.js'],
    testTimeout: 60_000,
    // The tests are of the built package, run by Node itself.
    server: { deps: { external: [/\/dist\//] } },
    globalSetup: 'support/clean.js',
    isolate: false,
    maxWorkers: 2,
  },
};
