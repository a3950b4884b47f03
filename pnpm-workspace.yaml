packages:
  - packages/*
  - playground
  - e2e

# Lets `pnpm test` and `pnpm demo` set a fresh clone up by themselves.
verifyDepsBeforeRun: install

# The root's peers are the user's to install. Each workspace names the ones that it needs.
autoInstallPeers: false

# These ship their binaries in optional packages, so their install scripts are not needed.
allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  core-js: false
  sharp: false
  # Its script only prints advice.
  svelte-preprocess: false
